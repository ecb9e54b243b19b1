namespace SiteAmpGeo.Host;

/// <summary>The spectra of the first few points, with their intervals.</summary>
internal static class PointSpectraFigure
{
    /// <summary>More intervals than this would hide each other.</summary>
    private const int MostCurves = 4;

    public static Figure Of(BandCurve curve, IReadOnlyList<Spectrum> sites)
    {
        string which = sites.Count > MostCurves ? $"the first {MostCurves} of {sites.Count:N0} points" : "the points";
        string intervals = sites[0].Deviations is null ? "" : ", with 95% intervals";
        if (sites[0] is { Deviations: not null, OmittedError: { } omitted })
            intervals += $" that omit {omitted}";

        bool isByPeriod = curve.Kind == CurveKind.Response;
        return new Figure(
            $"Spectra at {which}{intervals}",
            new FigureAxis(isByPeriod ? "Period (s)" : "Frequency (Hz)", Scale.Log10),
            new FigureAxis(AmplitudeLabel(curve.Bands[0]), Scale.Log10),
            [.. sites.Take(MostCurves).Select(site => SeriesOf(site, isByPeriod))]
        );
    }

    private static string AmplitudeLabel(Band band) =>
        band is { Ordinate.Scale: OrdinateScale.Linear, Quantity.Unit: { } unit } ? $"Amplitude ({unit})" : "Amplitude";

    private static Series SeriesOf(Spectrum site, bool isByPeriod)
    {
        double[] Edge(int side) =>
            [.. site.Amplitudes.Select((amplitude, i) => amplitude * Math.Pow(10, side * site.Reach95(i)))];

        double[] x = [.. site.Frequencies.Select(frequency => isByPeriod ? 1 / frequency : frequency)];
        var line = new Series(site.Site, x, site.Amplitudes);
        return site.Deviations is null ? line : line with { Lower = Edge(side: -1), Upper = Edge(side: 1) };
    }
}
