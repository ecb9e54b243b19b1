namespace SiteAmpGeo.Geostatistics;

public static class Descriptive
{
    /// <summary>
    /// Interpolates between order statistics, as R and spreadsheets do by default. NaN if there are no values.
    /// </summary>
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
        int below = (int)position;
        int above = Math.Min(below + 1, sorted.Length - 1);
        return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
    }

    /// <summary>NaN if there are no values.</summary>
    public static double RootMeanSquare(IEnumerable<double> values) =>
        Math.Sqrt(values.Select(value => value * value).DefaultIfEmpty(double.NaN).Average());

    /// <summary>The least-squares line. NaN if x does not vary.</summary>
    public static (double Intercept, double Slope) Line(IReadOnlyCollection<(double X, double Y)> points)
    {
        double meanX = points.Average(point => point.X);
        double meanY = points.Average(point => point.Y);
        double sumOfProducts = points.Sum(point => (point.X - meanX) * (point.Y - meanY));
        double sumOfSquares = points.Sum(point => (point.X - meanX) * (point.X - meanX));

        double slope = sumOfProducts / sumOfSquares;
        return (meanY - slope * meanX, slope);
    }
}
