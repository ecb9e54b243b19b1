namespace SiteAmpGeo.Seismology;

/// <summary>Keeps one kind of curve from passing for another, and S-wave factors for whole-duration ones.</summary>
public static class CurveKinds
{
    /// <summary>What its labels say that a spectrum is.</summary>
    public static string Describe(Spectrum spectrum) =>
        spectrum.Kind == CurveKind.Unstated ? Spans.Describe(spectrum.Span) : Describe(spectrum.Kind);

    /// <summary>Refuses amplification, and curves that state another kind.</summary>
    public static Spectra OfKind(this Spectra spectra, CurveKind kind, string option)
    {
        var other = spectra.Sites.FirstOrDefault(site => site.Kind != CurveKind.Unstated && site.Kind != kind);
        if (other is null)
            return spectra.Spanning(SpectrumSpan.Other, option);

        throw new BadInputException(
            $"{spectra.Source}: the spectrum of {other.Site} is {Describe(other)}, "
                + $"but {Describe(kind)} is needed as {option}. Give other spectra."
        )
        {
            Option = option,
        };
    }

    /// <summary>Refuses what is not H/V, and warns of the H/V of earthquakes.</summary>
    public static Spectra AsMicrotremorHv(this Spectra spectra, string option, RunContext context)
    {
        var curves = spectra.OfKind(CurveKind.Hv, option);
        if (curves.Sites.Any(curve => curve.Window != SpectrumWindow.Unstated))
        {
            context.Warn(
                $"{spectra.Source} is the H/V of earthquakes, but the method was made for that of microtremor, "
                    + $"whose peaks differ in height. Give the curves of hvsr as {option}."
            );
        }

        return curves;
    }

    /// <summary>That of a mean of some spectra. One of S waves among them is enough to make it low.</summary>
    public static SpectrumWindow WindowOf(IEnumerable<Spectrum?> spectra)
    {
        var windows = spectra.Select(spectrum => spectrum?.Window ?? SpectrumWindow.Unstated).Distinct().ToList();
        if (windows.Contains(SpectrumWindow.SWaves))
            return SpectrumWindow.SWaves;
        return windows is [var common] ? common : SpectrumWindow.Unstated;
    }

    /// <summary>Warns of amplification that states the other window.</summary>
    public static void WarnUnlessOf(this Spectra spectra, SpectrumWindow needed, string option, RunContext context)
    {
        bool Has(SpectrumWindow window) => spectra.Sites.Any(site => site.Window == window);

        if (needed == SpectrumWindow.WholeDuration && Has(SpectrumWindow.SWaves))
        {
            context.Warn(
                $"{spectra.Source} is the amplification of S waves alone, but {option} should be that of the whole "
                    + "duration. On a basin, the result can be 3 to 10 times too low under 2 Hz. Give w_hsaf."
            );
        }

        if (needed == SpectrumWindow.SWaves && Has(SpectrumWindow.WholeDuration))
        {
            context.Warn(
                $"{spectra.Source} is the amplification of the whole duration, but {option} should be that of S waves "
                    + "alone. The later waves make the result too high. Give s_hsaf, or a transfer function."
            );
        }
    }

    private static string Describe(CurveKind kind) =>
        kind switch
        {
            CurveKind.Hv => "an H/V ratio",
            CurveKind.Vsaf => "amplification of vertical motion",
            CurveKind.Wsr => "a ratio of the whole duration to the S waves",
            CurveKind.Vacf => "a VACF",
            CurveKind.Fourier => "a Fourier spectrum",
            CurveKind.Response => "a response spectrum or its amplification, and not a Fourier one",
            _ => Spans.Describe(SpectrumSpan.Other),
        };
}
