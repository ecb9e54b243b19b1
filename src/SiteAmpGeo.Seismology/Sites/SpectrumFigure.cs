using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Seismology;

/// <summary>Spectra as figures on log axes.</summary>
public static class SpectrumFigure
{
    /// <summary>How many sites get a figure each, where the tables hold the same numbers.</summary>
    public const int MaxSites = 300;

    public static Figure Of(string title, string quantity, params IReadOnlyList<Series> curves) =>
        new(title, new FigureAxis("Frequency (Hz)", Scale.Log10), new FigureAxis(quantity, Scale.Log10), curves);

    /// <summary>With its 95 % interval shaded, if it has deviations. A few frequencies are drawn as dots.</summary>
    public static Series Curve(string label, Spectrum spectrum, Mark mark = Mark.Line)
    {
        double[]? Edge(double sign) =>
            spectrum.Deviations is { } sd
                ? [.. spectrum.Amplitudes.Select((amplitude, i) => amplitude * Math.Pow(10, sign * Band.Z95 * sd[i]))]
                : null;
        return new Series(
            spectrum.Deviations is null ? label : $"{label}, with 95% interval",
            spectrum.Frequencies,
            spectrum.Amplitudes,
            spectrum.Frequencies.Length < 10 ? Mark.Dots : mark
        )
        {
            Lower = Edge(-1),
            Upper = Edge(1),
        };
    }

    /// <summary>Each of a few sites, or the median and spread of many.</summary>
    public static Figure Overview(string title, string quantity, IReadOnlyList<Spectrum> sites)
    {
        if (sites.Count <= 8)
        {
            return Of(
                title,
                quantity,
                [
                    .. sites.Select(site =>
                        sites.Count == 1
                            ? Curve(site.Site, site)
                            : new Series(site.Site, site.Frequencies, site.Amplitudes)
                    ),
                ]
            );
        }

        var frequencies = sites[0].Frequencies;
        double[] Share(double share) =>
            [
                .. frequencies.Select(frequency =>
                    Descriptive.Quantile(sites.Select(site => site.At(frequency)).Where(double.IsFinite), share)
                ),
            ];
        return Of(
            title,
            quantity,
            new Series($"Median of {sites.Count:N0} sites, with 16% to 84% of them", frequencies, Share(0.5))
            {
                Lower = Share(0.16),
                Upper = Share(0.84),
            }
        );
    }
}
