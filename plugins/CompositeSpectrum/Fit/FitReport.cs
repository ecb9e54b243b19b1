using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>The warnings, table and figures of the fits.</summary>
internal sealed class FitReport(FittedSite[] fits)
{
    // A spectrum should reach the first. Until the second, it should also have fallen to half its height.
    private const double LeastEndHz = 15;
    private const double AmpleEndHz = 50;

    private const double PoorRmsLog10 = 0.15;
    private const int DrawnPoints = 300;

    public void Warn(RunContext context)
    {
        context.WarnOf(
            fits.Where(fit => EndsEarly(fit.Given)).Select(fit => fit.Given.Site),
            $"A spectrum ends under {LeastEndHz} Hz, or while it is still high. "
                + "Peaks beyond its end are missed, which makes the PGA factor too low"
        );
        context.WarnOf(
            fits.Where(fit => fit.RmsLog10 > PoorRmsLog10).Select(fit => fit.Given.Site),
            $"A fit misses its spectrum by over {PoorRmsLog10} in log10. Look at its figure"
        );
    }

    public Result ToResult(Table? listedSites, RunContext context)
    {
        double meanRms = fits.Average(fit => fit.RmsLog10);
        string sites = Words.Count(fits.Length, "site");

        var result = new Result();
        result.Spectra["spectra"] = new Spectra(fits.Select(fit => fit.Given.Map((f, _) => fit.Curve.At(f))));
        result.Summary["sites"] = fits.Length;
        result.Summary["rms_log10"] = meanRms;
        result.Tables["sites"] = SiteTable(listedSites, context);
        result.Notes.Add($"Fitted {sites}, which are missed by {Numeral.Format(meanRms, 2)} in log10 on average.");
        result.Headline = result.Notes[^1];
        foreach (var fit in fits.Take(SpectrumFigure.MaxSites))
            result.Figures[$"parts_{fit.Given.Site}"] = PartsFigure(fit.Given, fit.Curve);
        return result;
    }

    private static bool EndsEarly(Spectrum spectrum)
    {
        double endHz = spectrum.Frequencies[^1];
        bool isStillHigh = spectrum.Amplitudes[^1] > spectrum.Amplitudes.Max() / 2;
        return endHz < LeastEndHz || (endHz < AmpleEndHz && isStillHigh);
    }

    private Table SiteTable(Table? listedSites, RunContext context)
    {
        var sites = SiteNames.Layer(
            [.. fits.Select(fit => (fit.Given.Site, fit.Given.Position))],
            listedSites,
            context
        );
        return sites.With([
            .. CompositeTable.Columns([.. fits.Select(fit => fit.Curve)]),
            new Column("error", fits.Select(fit => fit.Error)),
            new Column("rms_log10", fits.Select(fit => fit.RmsLog10)),
            .. FitOrigin.Columns([.. fits.Select(fit => fit.Given)]),
        ]);
    }

    private static Figure PartsFigure(Spectrum given, Composite curve)
    {
        var drawn = Frequencies.LogSpaced(given.Frequencies[0], given.Frequencies[^1], DrawnPoints).Values;
        double floor = given.Amplitudes.Min() / 3;

        List<Series> lines =
        [
            new("Given", given.Frequencies, given.Amplitudes),
            new("Fit", drawn, [.. drawn.Select(curve.At)]),
            PartLine("Base", curve.BaseSquare, drawn, floor),
        ];
        for (int number = 1; number <= curve.Peaks.Length; number++)
        {
            var peak = curve.Peaks[number - 1];
            lines.Add(PartLine($"Peak {number}, at {Numeral.Format(peak.F)} Hz", peak.Square, drawn, floor));
        }

        return SpectrumFigure.Of($"{given.Site}: the spectrum and its parts", "Amplification", lines);
    }

    /// <summary>A part is drawn only above the floor, so that its tails do not stretch the axis.</summary>
    private static Series PartLine(
        string label,
        Func<double, double> square,
        ImmutableArray<double> drawn,
        double floor
    )
    {
        var heights = drawn.Select(f => Math.Sqrt(square(f)));
        return new Series(
            label,
            drawn,
            [.. heights.Select(height => height > floor ? height : double.NaN)],
            Mark.Dashed
        );
    }
}
