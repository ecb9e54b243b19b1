namespace SiteAmpGeo.Plugins.Microtremor;

/// <summary>The variance of any window of one component, from running sums. A gap counts as the mean.</summary>
internal sealed class RunningVariance
{
    // Element i is the sum over the first i samples, taken about the mean of the whole record.
    private readonly double[] sums;
    private readonly double[] squares;

    public RunningVariance(double[] samples)
    {
        double mean = samples.Where(double.IsFinite).DefaultIfEmpty().Average();
        sums = new double[samples.Length + 1];
        squares = new double[samples.Length + 1];
        for (int i = 0; i < samples.Length; i++)
        {
            double value = double.IsNaN(samples[i]) ? 0 : samples[i] - mean;
            sums[i + 1] = sums[i] + value;
            squares[i + 1] = squares[i] + value * value;
        }
    }

    /// <summary>A window's variance over the whole record's.</summary>
    public double Relative(int start, int length)
    {
        double meanSquare = (squares[start + length] - squares[start]) / length;
        double mean = (sums[start + length] - sums[start]) / length;
        double wholeVariance = squares[^1] / (squares.Length - 1);
        return (meanSquare - Math.Pow(mean, 2)) / wholeVariance;
    }
}
