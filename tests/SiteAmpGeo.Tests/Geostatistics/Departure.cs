using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Tests;

/// <summary>How far some numbers are from the exact ones.</summary>
/// <param name="Greatest">Of the differences.</param>
/// <param name="Rms">Of the differences.</param>
/// <param name="Step">The greatest change in the difference from one place to the next: a seam, along a line.</param>
internal sealed record Departure(double Greatest, double Rms, double Step)
{
    public static Departure OfValues(Estimate[] exact, Estimate[] found) =>
        Of([.. found.Zip(exact, (a, b) => a.Value - b.Value)]);

    public static Departure OfDeviations(Estimate[] exact, Estimate[] found) =>
        Of([.. found.Zip(exact, (a, b) => Math.Sqrt(a.Variance) - Math.Sqrt(b.Variance))]);

    private static Departure Of(double[] differences)
    {
        Assert.All(differences, difference => Assert.True(double.IsFinite(difference)));
        double step = differences.Zip(differences[1..], (a, b) => Math.Abs(a - b)).Max();
        return new Departure(differences.Max(Math.Abs), Descriptive.RootMeanSquare(differences), step);
    }
}
