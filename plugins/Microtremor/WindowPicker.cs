namespace SiteAmpGeo.Plugins.Microtremor;

/// <summary>Chooses windows in a record. One that holds a gap or a clipped sample is never chosen.</summary>
internal sealed class WindowPicker
{
    private readonly int length,
        stride;

    /// <summary>Running sums, from the start, of the samples that cannot be used, and for each component of its values and their squares.</summary>
    private readonly int[] faults;
    private readonly (double[] Sums, double[] Squares)[] moments;

    /// <param name="series">The components.</param>
    /// <param name="isClipped">Whether a component's value is at a level where it is clipped.</param>
    /// <param name="length">Samples in a window.</param>
    public WindowPicker(IReadOnlyList<double[]> series, Func<int, double, bool> isClipped, int length)
    {
        (this.length, stride, faults) = (length, Math.Max(1, length / 128), new int[series[0].Length + 1]);
        for (int i = 0; i < series[0].Length; i++)
        {
            faults[i + 1] = faults[i];
            for (int component = 0; component < series.Count; component++)
            {
                faults[i + 1] +=
                    double.IsNaN(series[component][i]) || isClipped(component, series[component][i]) ? 1 : 0;
            }
        }

        moments =
        [
            .. series.Select(samples =>
            {
                double mean = samples.Where(double.IsFinite).DefaultIfEmpty().Average();
                (double[] Sums, double[] Squares) running = (
                    new double[samples.Length + 1],
                    new double[samples.Length + 1]
                );
                for (int i = 0; i < samples.Length; i++)
                {
                    double value = double.IsNaN(samples[i]) ? 0 : samples[i] - mean;
                    (running.Sums[i + 1], running.Squares[i + 1]) = (
                        running.Sums[i] + value,
                        running.Squares[i] + value * value
                    );
                }

                return running;
            }),
        ];
    }

    /// <summary>Whether a window lies within the record, has no fault, and has no component that is dead in it.</summary>
    public bool IsSound(int start) =>
        start >= 0
        && (long)start + length < faults.Length
        && faults[start + length] == faults[start]
        && Shares(start).All(share => share > 1e-9);

    public IEnumerable<int> Consecutive() =>
        Enumerable.Range(0, (faults.Length - 1) / length).Select(i => i * length).Where(IsSound);

    /// <summary>The windows that do not overlap and have the least sum of <see cref="Noise"/>: so many, or as many as fit.</summary>
    public IEnumerable<int> Quietest(int count)
    {
        int[] starts =
        [
            .. Enumerable
                .Range(0, (faults.Length - 1) / stride + 1)
                .Select(i => i * stride)
                .Concat(Consecutive())
                .Distinct()
                .Order()
                .Where(IsSound),
        ];
        double[] noise = Array.ConvertAll(starts, Noise);
        int[] before = Array.ConvertAll(starts, start =>
            Array.BinarySearch(starts, start - length) is var i && i >= 0 ? i + 1 : ~i
        );

        // least[k][n] is the least noise of k windows among the first n starts.
        List<double[]> least = [new double[starts.Length + 1]];
        while (least.Count <= count)
        {
            double[] next = [double.PositiveInfinity, .. noise];
            for (int i = 0; i < starts.Length; i++)
                next[i + 1] = Math.Min(next[i], least[^1][before[i]] + noise[i]);
            if (double.IsInfinity(next[^1]))
                break;
            least.Add(next);
        }

        Stack<int> chosen = [];
        for (int k = least.Count - 1, n = starts.Length; k > 0; k--, n = before[n - 1])
        {
            while (least[k][n - 1] == least[k][n])
                n--;
            chosen.Push(starts[n - 1]);
        }

        return chosen;
    }

    /// <summary>A window's variance over the whole record's, in the mean of the components.</summary>
    public double Noise(int start) => Shares(start).Average();

    private IEnumerable<double> Shares(int start) =>
        moments.Select(m =>
            (
                (m.Squares[start + length] - m.Squares[start]) / length
                - Math.Pow((m.Sums[start + length] - m.Sums[start]) / length, 2)
            ) / (m.Squares[^1] / (faults.Length - 1))
        );
}
