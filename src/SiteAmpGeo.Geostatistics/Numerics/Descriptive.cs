namespace SiteAmpGeo.Geostatistics;

public static class Descriptive
{
    /// <summary>Interpolates between order statistics, as R and spreadsheets do by default. NaN if there are no values.</summary>
    public static double Quantile(IEnumerable<double> values, double share)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        return QuantileOfSorted(sorted, share);
    }

    public static double QuantileOfSorted(ReadOnlySpan<double> sorted, double share)
    {
        if (sorted.IsEmpty)
            return double.NaN;
        double position = share * (sorted.Length - 1);
        int below = (int)position,
            above = Math.Min(below + 1, sorted.Length - 1);
        return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
    }

    /// <summary>NaN if there are no values.</summary>
    public static double RootMeanSquare(IEnumerable<double> values) =>
        Math.Sqrt(values.Select(value => value * value).DefaultIfEmpty(double.NaN).Average());

    /// <summary>The least-squares line. NaN if x does not vary.</summary>
    public static (double Intercept, double Slope) Line(IReadOnlyCollection<(double X, double Y)> points)
    {
        double meanX = points.Average(p => p.X),
            meanY = points.Average(p => p.Y);
        double slope = points.Sum(p => (p.X - meanX) * (p.Y - meanY)) / points.Sum(p => (p.X - meanX) * (p.X - meanX));
        return (meanY - slope * meanX, slope);
    }
}
