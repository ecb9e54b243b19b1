namespace SiteAmpGeo.Geostatistics;

/// <param name="Value">The best linear unbiased estimate.</param>
/// <param name="Variance">Of the true value about it: the nugget is included, measurement error is not.</param>
public readonly record struct Estimate(double Value, double Variance)
{
    public static Estimate None { get; } = new(double.NaN, double.NaN);

    internal bool IsNone => double.IsNaN(Value);
}
