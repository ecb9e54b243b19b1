namespace SiteAmpGeo.Plugins.Microtremor;

/// <summary>Chooses windows in a record. One that holds a gap, which clipping also leaves, is never chosen.</summary>
internal sealed class WindowPicker
{
    /// <summary>In the search for the quietest, so many starts are tried within the length of a window.</summary>
    private const int StartsPerWindow = 128;

    /// <summary>A component is dead where its variance is no more than this share of the whole record's.</summary>
    private const double DeadVariance = 1e-9;

    private readonly int windowLength;
    private readonly int recordLength;
    private readonly RunningVariance[] components;

    /// <summary>Element i counts the missing values among the first i samples.</summary>
    private readonly int[] faultsBefore;

    /// <param name="series">The components.</param>
    /// <param name="windowLength">In samples.</param>
    public WindowPicker(IReadOnlyList<double[]> series, int windowLength)
    {
        this.windowLength = windowLength;
        recordLength = series[0].Length;
        components = [.. series.Select(samples => new RunningVariance(samples))];

        faultsBefore = new int[recordLength + 1];
        for (int i = 0; i < recordLength; i++)
        {
            faultsBefore[i + 1] = faultsBefore[i];
            foreach (double[] samples in series)
            {
                if (double.IsNaN(samples[i]))
                    faultsBefore[i + 1]++;
            }
        }
    }

    /// <summary>Whether a window lies within the record, and has no fault and no dead component.</summary>
    public bool IsSound(int start)
    {
        if (start < 0 || (long)start + windowLength > recordLength)
            return false;

        bool hasFault = faultsBefore[start + windowLength] != faultsBefore[start];
        return !hasFault && components.All(component => component.Relative(start, windowLength) > DeadVariance);
    }

    /// <summary>A window's variance over the whole record's, in the mean of the components.</summary>
    public double Noise(int start) => components.Average(component => component.Relative(start, windowLength));

    public IEnumerable<int> Consecutive() =>
        Enumerable.Range(0, recordLength / windowLength).Select(i => i * windowLength).Where(IsSound);

    /// <summary>
    /// The windows that do not overlap and have the least sum of <see cref="Noise"/>: so many, or as many as fit.
    /// Taking the quietest one first could leave no room for the others, so all are chosen together.
    /// </summary>
    public IEnumerable<int> Quietest(int count)
    {
        int[] starts = CandidateStarts();
        double[] noise = Array.ConvertAll(starts, Noise);
        int[] clearBefore = Array.ConvertAll(starts, start => CountUpTo(starts, start - windowLength));
        var least = LeastNoise(noise, clearBefore, count);

        // Walk back through the table. The k-th window is the one at which its row last fell.
        Stack<int> chosen = [];
        int n = starts.Length;
        for (int k = least.Count - 1; k > 0; k--)
        {
            while (least[k][n - 1] == least[k][n])
                n--;
            chosen.Push(starts[n - 1]);
            n = clearBefore[n - 1];
        }

        return chosen;
    }

    private int[] CandidateStarts()
    {
        int stride = Math.Max(1, windowLength / StartsPerWindow);
        var evenlySpaced = Enumerable.Range(0, recordLength / stride + 1).Select(i => i * stride);
        return [.. evenlySpaced.Union(Consecutive()).Order().Where(IsSound)];
    }

    /// <summary>How many of some rising values are no greater than a limit.</summary>
    private static int CountUpTo(int[] rising, int limit)
    {
        int found = Array.BinarySearch(rising, limit);
        return found >= 0 ? found + 1 : ~found;
    }

    /// <summary>
    /// By dynamic programming: element [k][n] is the least noise of k windows among the first n candidates, and is
    /// infinite if they do not fit. The rows end at the count, or at the most that fit.
    /// </summary>
    /// <param name="noise">Of each candidate.</param>
    /// <param name="clearBefore">For each, how many candidates end before it starts.</param>
    /// <param name="count">The windows wanted.</param>
    private static List<double[]> LeastNoise(double[] noise, int[] clearBefore, int count)
    {
        List<double[]> least = [new double[noise.Length + 1]];
        for (int k = 1; k <= count; k++)
        {
            double[] row = new double[noise.Length + 1];
            row[0] = double.PositiveInfinity;
            for (int i = 0; i < noise.Length; i++)
            {
                double withoutThis = row[i];
                double withThis = least[k - 1][clearBefore[i]] + noise[i];
                row[i + 1] = Math.Min(withoutThis, withThis);
            }

            if (double.IsInfinity(row[^1]))
                break;
            least.Add(row);
        }

        return least;
    }
}
