namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>
/// Fisher's optimal partition, known as Jenks's natural breaks: the classes with the least sum of squares about their
/// means. Exact up to 20,000 distinct values. Beyond that, values closer than 1/20,000 of their range stay together.
/// </summary>
/// <remarks>
/// Values that stay together form a group, and cut g lies just before group g. The best partition into one more class
/// is the best one of what lies before some cut, and one class from there on: dynamic programming.
/// </remarks>
internal sealed class NaturalBreaks
{
    private const int MaxGroups = 20_000;

    // For each cut, including the one after the last group: the count and the sum of the values before it.
    private readonly List<int> countBefore = [];
    private readonly List<double> sumBefore = [];

    private NaturalBreaks(IReadOnlyList<double> sorted, Scale scale)
    {
        double least = scale.Apply(sorted[0]);
        double range = scale.Apply(sorted[^1]) - least;
        double groupWidth = HasTooManyValues(sorted) ? range / MaxGroups : 0;

        double sum = 0;
        double groupStart = double.NegativeInfinity;
        for (int i = 0; i < sorted.Count; i++)
        {
            double value = scale.Apply(sorted[i]) - least;
            if (value > groupStart + groupWidth)
            {
                groupStart = value;
                countBefore.Add(i);
                sumBefore.Add(sum);
            }

            sum += value;
        }

        countBefore.Add(sorted.Count);
        sumBefore.Add(sum);
    }

    private int Groups => countBefore.Count - 1;

    /// <summary>Rising breaks, each halfway across the gap between two classes.</summary>
    public static IEnumerable<double> Find(IReadOnlyList<double> sorted, int classes, Scale scale)
    {
        int[] classStarts = new NaturalBreaks(sorted, scale).ClassStarts(classes);
        return Array.ConvertAll(classStarts, start => Halfway(sorted[start - 1], sorted[start]));
    }

    /// <summary>Always above the lower value, even if no number lies between the two.</summary>
    private static double Halfway(double lower, double upper) =>
        Math.Max(Math.BitIncrement(lower), (lower + upper) / 2);

    private static bool HasTooManyValues(IReadOnlyList<double> sorted)
    {
        int distinct = 1;
        for (int i = 1; i < sorted.Count && distinct <= MaxGroups; i++)
        {
            if (sorted[i] != sorted[i - 1])
                distinct++;
        }

        return distinct > MaxGroups;
    }

    /// <summary>The index of the first value of each class but the lowest.</summary>
    private int[] ClassStarts(int classes)
    {
        var best = new Partitions(Groups, previous: null);
        for (int end = 1; end <= Groups; end++)
            best.Gains[end] = Gain(0, end);

        int cuts = Math.Min(classes, Groups) - 1;
        for (int cut = 1; cut <= cuts; cut++)
        {
            best = new Partitions(Groups, previous: best);
            Solve(best, firstEnd: cut + 1, lastEnd: Groups, firstCut: cut, lastCut: Groups - 1);
        }

        // The cuts are read back from the highest.
        var starts = new Stack<int>();
        int upTo = Groups;
        while (best.Previous is { } fewer)
        {
            upTo = best.LastCuts[upTo];
            starts.Push(countBefore[upTo]);
            best = fewer;
        }

        return [.. starts];
    }

    /// <summary>
    /// Finds the best last cut for each end in a range. That cut never moves left as the end moves right, so solving
    /// the middle end halves the search for the others.
    /// </summary>
    private void Solve(Partitions best, int firstEnd, int lastEnd, int firstCut, int lastCut)
    {
        if (firstEnd > lastEnd)
            return;

        int end = (firstEnd + lastEnd) / 2;
        double[] gainsBefore = best.Previous!.Gains;
        best.Gains[end] = double.NegativeInfinity;
        for (int cut = firstCut; cut <= Math.Min(lastCut, end - 1); cut++)
        {
            double gain = gainsBefore[cut] + Gain(cut, end);
            if (gain > best.Gains[end])
            {
                best.Gains[end] = gain;
                best.LastCuts[end] = cut;
            }
        }

        Solve(best, firstEnd, end - 1, firstCut, best.LastCuts[end]);
        Solve(best, end + 1, lastEnd, best.LastCuts[end], lastCut);
    }

    /// <summary>The least sum of squares is the greatest sum over the classes of (total)² / (size).</summary>
    private double Gain(int from, int to) =>
        Math.Pow(sumBefore[to] - sumBefore[from], 2) / (countBefore[to] - countBefore[from]);

    /// <summary>For each end, the best partition of the groups before it into a certain number of classes.</summary>
    private sealed class Partitions(int groups, Partitions? previous)
    {
        /// <summary>Those with one class fewer; null if these have only one.</summary>
        public Partitions? Previous => previous;

        public double[] Gains { get; } = new double[groups + 1];

        public int[] LastCuts { get; } = new int[groups + 1];
    }
}
