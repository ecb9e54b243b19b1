namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>The amplification before and after equation 3, as in the paper's figures 6 and 7.</summary>
internal sealed class CorrectionFigures(TwoStages fit)
{
    public void AddTo(Result result)
    {
        double[] distances = OfSamples(sample => sample.Record.DistanceKm);
        double[] avs30 = OfSamples(sample => sample.Record.Avs30);
        double[] sr0 = OfSamples(sample => sample.Reference);
        double[] sr = OfSamples(fit.Sr);

        result.Figures[$"{fit.Measure}_by_distance"] = Against("Distance (km)", distances, distances);
        result.Figures[$"{fit.Measure}_by_motion"] = Against($"Reference motion ({fit.Measure.Unit})", sr0, sr);
        result.Figures[$"{fit.Measure}_by_avs30"] = Against("AVS30 (m/s)", avs30, avs30);
    }

    private Figure Against(string axis, double[] before, double[] after) =>
        new(
            $"{fit.Measure.Title}: amplification before and after event and sector terms",
            new FigureAxis(axis, Scale.Log10),
            new FigureAxis("Amplification", Scale.Log10),
            [
                new Series("Apparent, F0", before, OfSamples(sample => Math.Pow(10, sample.LogF0)), Mark.Dots),
                new Series("Corrected, F", after, OfSamples(fit.F), Mark.Dots),
            ]
        );

    private double[] OfSamples(Func<Sample, double> value) => [.. fit.Samples.Select(value)];
}
