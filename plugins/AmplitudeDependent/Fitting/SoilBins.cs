namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The line log F = k1 + k2 log Sr through the records of one bin, whose mean soil is g.</summary>
internal readonly record struct BinLine(double G, double K1, double K2);

/// <summary>
/// The first of the paper's two steps. The paper does not give its bins. Ours cut the range of g into 16 steps and are
/// 4 steps wide, so that they overlap by three quarters.
/// </summary>
internal static class SoilBins
{
    private const int Steps = 16;
    private const int StepsPerBin = 4;
    private const int Bins = Steps - StepsPerBin + 1;
    private const int LeastRecords = 10;

    /// <summary>Under this sum of squares, the motions in a bin are all one, and give no slope.</summary>
    private const double LeastSpread = 1e-9;

    /// <summary>A line for each bin that has enough records.</summary>
    public static List<BinLine> Lines(IReadOnlyList<Point> points)
    {
        double leastG = points.Min(point => point.G);
        double stepWidth = (points.Max(point => point.G) - leastG) / Steps;

        var bins = new Sums[Bins];
        foreach (var point in points)
        {
            int step = Math.Min(Steps - 1, (int)((point.G - leastG) / stepWidth));
            int firstBin = Math.Max(0, step - StepsPerBin + 1);
            int lastBin = Math.Min(Bins - 1, step);
            for (int bin = firstBin; bin <= lastBin; bin++)
                bins[bin].Add(point);
        }

        return [.. bins.Where(bin => bin.HasLine).Select(bin => bin.Line())];
    }

    private struct Sums
    {
        private int count;
        private double sumG;
        private double sumX;
        private double sumY;
        private double sumXX;
        private double sumXY;

        public readonly bool HasLine => count >= LeastRecords && SpreadOfX > LeastSpread;

        private readonly double SpreadOfX => sumXX - sumX * sumX / count;

        public void Add(Point point)
        {
            count++;
            sumG += point.G;
            sumX += point.X;
            sumY += point.Y;
            sumXX += point.X * point.X;
            sumXY += point.X * point.Y;
        }

        public readonly BinLine Line()
        {
            double k2 = (sumXY - sumX * sumY / count) / SpreadOfX;
            double k1 = (sumY - k2 * sumX) / count;
            return new BinLine(sumG / count, k1, k2);
        }
    }
}
