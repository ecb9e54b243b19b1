using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Seismology;

/// <summary>Spectra as figures on log axes.</summary>
public static class SpectrumFigure
{
    /// <summary>How many sites get a figure each, where the tables hold the same numbers.</summary>
    public const int MaxSites = 300;

    private const int LeastPointsOfLine = 10;
    private const int MostCurvesOfOverview = 8;

    public static Figure Of(string title, string quantity, params IReadOnlyList<Series> curves) =>
        new(title, new FigureAxis("Frequency (Hz)", Scale.Log10), new FigureAxis(quantity, Scale.Log10), curves);

    /// <summary>With its 95 % interval shaded, if it has deviations. A few frequencies are drawn as dots.</summary>
    public static Series Curve(string label, Spectrum spectrum, Mark mark = Mark.Line)
    {
        string legend = spectrum.Deviations is null ? label : $"{label}, with 95% interval";
        if (spectrum.OmittedError is { } omitted)
            legend += $" that omits {omitted}";

        bool hasFewPoints = spectrum.Frequencies.Length < LeastPointsOfLine;
        return new Series(legend, spectrum.Frequencies, spectrum.Amplitudes, hasFewPoints ? Mark.Dots : mark)
        {
            Lower = Offset(spectrum, side: -1),
            Upper = Offset(spectrum, side: 1),
        };
    }

    /// <summary>Each of a few sites, or the median and spread of many.</summary>
    public static Figure Overview(string title, string quantity, IReadOnlyList<Spectrum> sites)
    {
        if (sites is [var only])
            return Of(title, quantity, Curve(only.Site, only));
        if (sites.Count > MostCurvesOfOverview)
            return Of(title, quantity, MedianAndSpread(sites));

        var curves = sites.Select(site => new Series(site.Site, site.Frequencies, site.Amplitudes));
        return Of(title, quantity, [.. curves]);
    }

    /// <summary>The lower (-1) or upper (1) end of the interval. Null for a spectrum without deviations.</summary>
    private static double[]? Offset(Spectrum spectrum, int side)
    {
        if (spectrum.Deviations is null)
            return null;
        return [.. spectrum.Amplitudes.Select((amplitude, i) => amplitude * Math.Pow(10, side * spectrum.Reach95(i)))];
    }

    /// <summary>On the frequencies of the first site.</summary>
    private static Series MedianAndSpread(IReadOnlyList<Spectrum> sites)
    {
        var frequencies = sites[0].Frequencies;
        double[] Quantiles(double share) => [.. frequencies.Select(frequency => QuantileAt(frequency, share, sites))];

        return new Series($"Median of {sites.Count:N0} sites, with 16% to 84% of them", frequencies, Quantiles(0.5))
        {
            Lower = Quantiles(0.16),
            Upper = Quantiles(0.84),
        };
    }

    private static double QuantileAt(double frequency, double share, IReadOnlyList<Spectrum> sites)
    {
        var amplitudes = sites.Select(site => site.At(frequency)).Where(double.IsFinite);
        return Descriptive.Quantile(amplitudes, share);
    }
}
