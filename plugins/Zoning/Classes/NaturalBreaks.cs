namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>
/// Fisher's optimal partition, known as Jenks's natural breaks: the classes with the least sum of squares about their means.
/// Exact up to 20,000 distinct values. Beyond that, values closer than 1/20,000 of their range stay together.
/// </summary>
internal static class NaturalBreaks
{
    private const int MaxGroups = 20_000;

    /// <summary>Rising breaks, each halfway across the gap between two classes.</summary>
    public static IEnumerable<double> Find(double[] sorted, int classes, Scale scale)
    {
        double least = scale.Apply(sorted[0]),
            range = scale.Apply(sorted[^1]) - least;
        double width = sorted.Where((value, i) => i == 0 || value != sorted[i - 1]).Skip(MaxGroups).Any()
            ? range / MaxGroups
            : 0;

        // Group g starts at starts[g], and sums[g] is the sum of all values before it.
        List<int> starts = [];
        List<double> sums = [];
        double sum = 0,
            first = double.NegativeInfinity;
        for (int i = 0; i < sorted.Length; i++)
        {
            double value = scale.Apply(sorted[i]) - least;
            if (value > first + width)
            {
                first = value;
                starts.Add(i);
                sums.Add(sum);
            }
            sum += value;
        }
        int groups = starts.Count;
        starts.Add(sorted.Length);
        sums.Add(sum);

        // The least sum of squares is the greatest sum of (class total)² / (class size).
        double Gain(int from, int to) => Math.Pow(sums[to] - sums[from], 2) / (starts[to] - starts[from]);
        double[] best = [0, .. Enumerable.Range(1, groups).Select(to => Gain(0, to))];
        var cuts = new Stack<int[]>();
        for (int before = 1; before < Math.Min(classes, groups); before++)
        {
            var (previous, cut) = (best, new int[groups + 1]);
            best = new double[groups + 1];
            // The best last cut never moves left as the end moves right, which halves the search at each level.
            void Solve(int low, int high, int firstCut, int lastCut)
            {
                if (low > high)
                    return;
                int to = (low + high) / 2;
                best[to] = double.NegativeInfinity;
                for (int from = firstCut; from <= Math.Min(lastCut, to - 1); from++)
                {
                    if (previous[from] + Gain(from, to) is var gain && gain > best[to])
                        (best[to], cut[to]) = (gain, from);
                }
                Solve(low, to - 1, firstCut, cut[to]);
                Solve(to + 1, high, cut[to], lastCut);
            }
            Solve(before + 1, groups, before, groups - 1);
            cuts.Push(cut);
        }

        var breaks = new Stack<double>();
        for (int end = groups; cuts.TryPop(out int[]? cut); )
        {
            end = cut[end];
            breaks.Push(
                Math.Max(
                    Math.BitIncrement(sorted[starts[end] - 1]),
                    (sorted[starts[end] - 1] + sorted[starts[end]]) / 2
                )
            );
        }
        return breaks;
    }
}
