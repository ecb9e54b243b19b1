using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Microtremor;

/// <summary>The tables, note and figures of hvsr.</summary>
internal sealed class HvsrReport(List<SiteRatio> sites)
{
    private int ClearPeakCount => sites.Count(site => site.HasClearPeak);

    public Result ToResult(Table? listedSites, RunContext context)
    {
        var result = new Result
        {
            Spectra = { ["spectra"] = new Spectra(sites.Select(site => site.Mean)) },
            Tables = { ["sites"] = SiteTable(listedSites, context), ["windows"] = WindowTable() },
            Summary = { ["sites"] = sites.Count, ["clear_peaks"] = ClearPeakCount },
            Notes = { Describe() },
            Headline = Describe(),
        };
        if (sites is [var only])
        {
            result.Summary["f0"] = PeakFrequency(only);
            result.Summary["peak"] = PeakHeight(only);
            result.Summary["windows"] = only.Windows.Count;
        }

        foreach (var site in sites.Take(SpectrumFigure.MaxSites))
            result.Figures[$"hv_{site.Name}"] = FigureOf(site);
        return result;
    }

    private Table SiteTable(Table? listedSites, RunContext context)
    {
        Column[] columns =
        [
            InHertz("f0", sites.Select(PeakFrequency)),
            new("peak", sites.Select(PeakHeight)),
            InHertz("clear_f0", sites.Select(site => site.HasClearPeak ? PeakFrequency(site) : double.NaN)),
            InHertz("f0_scatter", sites.Select(site => site.Checks?.FrequencyDeviation ?? double.NaN)),
            new("windows", sites.Select(site => site.Windows.Count)),
            new("reliable", sites.Select(site => site.Checks is { IsReliable: true } ? "yes" : "no")),
            new("clear", sites.Select(site => site.HasClearPeak ? "yes" : "no")),
            new("failed_reliability", sites.Select(site => site.Checks?.FailedReliability)),
            new("failed_clarity", sites.Select(FailedClarity)),
            new("sesame_clear", sites.Select(site => site.Checks is { IsClear: true } ? "yes" : "no")),
            new("why_not_clear", sites.Select(site => site.PeakFault)),
        ];

        var places = sites.ConvertAll(site => (site.Name, site.Mean.Position));
        var layer = SiteNames.Layer(places, listedSites, context);
        return layer.With(columns).WithLegend(new Legend("H/V peak frequency", "f0"));
    }

    private Table WindowTable()
    {
        List<WindowRow> rows = [];
        foreach (var site in sites)
        {
            for (int i = 0; i < site.Windows.Count; i++)
                rows.Add(new WindowRow(site.Name, site.Windows[i], site.WindowPeaks?[i]));
        }

        return new Table([
            new Column("site", rows.Select(row => row.Site)),
            new Column("recording", rows.Select(row => row.Window.Recording)),
            new Column("start_seconds", rows.Select(row => row.Window.Start)),
            new Column("relative_variance", rows.Select(row => row.Window.Noise)),
            new Column("f0", rows.Select(row => row.PeakFrequency ?? double.NaN)),
        ]);
    }

    private string Describe()
    {
        if (sites is [var only] && only.Peak is { } peak)
            return $"{only.Name}: the peak is {Describe(peak)}, from {Words.Count(only.Windows.Count, "window")}.";

        return $"H/V at {Words.Count(sites.Count, "site")}, of which {ClearPeakCount} have a clear peak.";
    }

    private static string Describe(Peak peak) =>
        $"{Numeral.Format(peak.Height)} at {Numeral.Format(peak.Frequency)} Hz";

    private static Figure FigureOf(SiteRatio site)
    {
        List<Series> curves = [SpectrumFigure.Curve($"Mean of {Words.Count(site.Windows.Count, "window")}", site.Mean)];
        if (site.Peak is { } peak)
            curves.Add(new Series($"Peak: {Describe(peak)}", [peak.Frequency], [peak.Height], Mark.Squares));

        return SpectrumFigure.Of($"{site.Name}: microtremor H/V", "H/V", curves);
    }

    private static string FailedClarity(SiteRatio site) =>
        site.Checks switch
        {
            null => "no peak",
            { IsOnFlank: true } => "higher outside the band",
            _ => site.Checks.FailedClarity,
        };

    private static double PeakFrequency(SiteRatio site) => site.Peak?.Frequency ?? double.NaN;

    private static double PeakHeight(SiteRatio site) => site.Peak?.Height ?? double.NaN;

    private static Column InHertz(string name, IEnumerable<double> values) =>
        new(name, values) { Quantity = new Quantity { Unit = "Hz" } };

    private sealed record WindowRow(string Site, TimeWindow Window, double? PeakFrequency);
}
