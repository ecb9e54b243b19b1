using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

/// <summary>The figures of docs/microzonation.md. The truth is from the generator's own solver.</summary>
public class CitySampleTests : Sandbox
{
    private const double FiveUpper = 4.995;

    [Fact]
    public void TheCitysMap_IsNearItsTruth()
    {
        string project = Repository.Sample("city-microzonation.toml");

        var outcome = Run($"run {project} --at {Repository.Sample("city/truth.csv")}");

        var points = Table("points");
        double[] pgv = [.. Enumerable.Range(0, points.Rows.Length).Select(row => TruePgv(points, row))];
        double[] intensity = [.. pgv.Select(one => JmaScale.FromPgv(one).Intensity)];
        var mapped = points["surface_intensity"].Zip(intensity).ToList();
        Near.Absolute([-0.036, 0.038], MeanAndRms(points["soil_avs30"].Zip(points["true_avs30"], LogRatio)), 0.001);
        Near.Absolute([-0.013, 0.031], MeanAndRms(points["surface_motion"].Zip(pgv, LogRatio)), 0.001);
        Near.Absolute([-0.03, 0.07], MeanAndRms(mapped.Select(pair => pair.First - pair.Second)), 0.006);
        Assert.Equal(35, mapped.Count(pair => (pair.First >= FiveUpper) == (pair.Second >= FiveUpper)));

        // At points, the districts are idle.
        var warnings = outcome.Errors.Split('\n').Where(line => line.StartsWith("warning", StringComparison.Ordinal));
        Says(Assert.Single(warnings, line => !line.Contains("polygons")), "Vs is estimated", "22 % low");
        Says(outcome.Errors, "12 to 52 % too low");
    }

    private static double TruePgv(Csv points, int row)
    {
        double bedrock = points["bedrock_pgv"][row];
        double share = (bedrock - 10) / (14 - 10);
        return bedrock * double.Lerp(points["true_factor_at_10"][row], points["true_factor_at_14"][row], share);
    }

    private static double LogRatio(double mapped, double truth) => Math.Log10(mapped / truth);

    private static double[] MeanAndRms(IEnumerable<double> errors) =>
        [errors.Average(), Math.Sqrt(errors.Average(error => error * error))];
}
