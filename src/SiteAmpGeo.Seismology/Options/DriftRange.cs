namespace SiteAmpGeo.Seismology;

/// <summary>The least and the most of a drift at the stations, after its transform.</summary>
internal sealed record DriftRange(double Least, double Most)
{
    /// <summary>Our mark: a value is far outside if it is beyond the range by this share of its width.</summary>
    private const double FarShare = 0.5;

    /// <summary>Our mark: a 0 this share of the width below the range is likely a code for sea or no data.</summary>
    private const double ZeroShare = 0.1;

    private double Width => Most - Least;

    /// <summary>Null if the values do not vary, since a mean cannot follow such a drift.</summary>
    public static DriftRange? Of(IEnumerable<double> values)
    {
        double[] known = [.. values.Where(double.IsFinite)];
        return known.Length > 0 && known.Min() < known.Max() ? new DriftRange(known.Min(), known.Max()) : null;
    }

    public bool IsFarFrom(double value) => value < Least - FarShare * Width || value > Most + FarShare * Width;

    public bool IsClearOfZero => Least > ZeroShare * Width;

    public double Hold(double value) => Math.Clamp(value, Least, Most);
}
