namespace SiteAmpGeo.Seismology;

/// <summary>
/// Konno and Ohmachi's window about one frequency fc: weights (sin x / x)^4 with x = b log10(f / fc), summing to 1.
/// It is cut at the first zero, but never to less than the two nearest samples.
/// </summary>
internal sealed class KonnoOhmachiWindow
{
    private readonly int first;

    /// <summary>Null if the centre is outside the spectrum.</summary>
    private readonly double[]? weights;

    public KonnoOhmachiWindow(double b, double centreHz, FrequencyAxis axis)
    {
        double centre = axis.PlaceOf(centreHz);
        if (centre < 1 || !axis.Reaches(centre))
            return;

        double ratioAtFirstZero = Math.Pow(10, Math.PI / b);
        double low = Math.Min(Math.Ceiling(centre / ratioAtFirstZero), centre);
        double high = Math.Max(centre * ratioAtFirstZero, centre + 1);
        first = Math.Max(1, (int)low);
        int last = Math.Min(axis.Count - 1, (int)high);

        double[] unscaled = [.. Enumerable.Range(first, last - first + 1).Select(k => Weight(b, k / centre))];
        double total = unscaled.Sum();
        weights = Array.ConvertAll(unscaled, weight => weight / total);
    }

    /// <summary>NaN if the centre is outside the spectrum.</summary>
    public double Mean(double[] amplitudes)
    {
        if (weights is null)
            return double.NaN;

        var covered = amplitudes.AsSpan(first, weights.Length);
        double sum = 0;
        for (int i = 0; i < covered.Length; i++)
            sum += weights[i] * covered[i];
        return sum;
    }

    private static double Weight(double b, double frequencyRatio)
    {
        double x = b * Math.Log10(frequencyRatio);
        return x == 0 ? 1 : Math.Pow(Math.Sin(x) / x, 4);
    }
}
