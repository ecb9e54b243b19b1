using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Adds what a variogram has besides its first structure and nugget to a panel of <see cref="StationCovariances"/>.
/// </summary>
/// <param name="variogram">With one drift range for each of the stations' drifts.</param>
/// <param name="data">All stations.</param>
/// <param name="stations">The one of each row.</param>
/// <param name="x">Their stretched eastings.</param>
/// <param name="y">Their stretched northings.</param>
internal sealed class RicherCovariances(Variogram variogram, Observations data, int[] stations, double[] x, double[] y)
{
    private const int Lanes = PanelRow.Lanes;

    private readonly Variogram? second = variogram.SecondAlone;
    private readonly int[] curveTerms = [.. variogram.DriftCurve?.Terms ?? []];

    /// <summary>For eight places, from a lane on. Their drifts are one row to a drift.</summary>
    public void Add(Vector512<double> xs, Vector512<double> ys, Span<PanelRow> drifts, int lane, Span<PanelRow> panel)
    {
        var cells = PanelRow.Flatten(panel)[lane..];
        if (second is not null)
            AddSecond(second, xs, ys, cells, panel.Length);
        if (variogram.DriftDecay is { } decay)
            AddDecay(decay, xs, ys, PanelRow.Flatten(drifts)[lane..], cells, panel.Length);
        foreach (int term in curveTerms)
            AddCurve(term, Vector512.Create<double>(PanelRow.Flatten(ref drifts[term])[lane..]), cells, panel.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddToRow(Span<double> cells, int row, Vector512<double> covariances)
    {
        var target = cells[(row * Lanes)..];
        (Vector512.Create<double>(target) + covariances).CopyTo(target);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddSecond(Variogram alone, Vector512<double> xs, Vector512<double> ys, Span<double> cells, int rows)
    {
        for (int i = 0; i < rows; i++)
            AddToRow(cells, i, alone.Covariance(SquaredDistances(i, xs, ys)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddDecay(
        DriftDecay decay,
        Vector512<double> xs,
        Vector512<double> ys,
        ReadOnlySpan<double> drifts,
        Span<double> cells,
        int rows
    )
    {
        Span<double> perRange = stackalloc double[decay.DriftRanges.Length];
        for (int term = 0; term < perRange.Length; term++)
            perRange[term] = 1 / decay.DriftRanges[term];

        double perMetre = 1 / decay.Range;
        for (int i = 0; i < rows; i++)
        {
            var exponent = Vector512.Sqrt(SquaredDistances(i, xs, ys)) * perMetre;
            for (int term = 0; term < perRange.Length; term++)
                exponent += SquaredDifferences(i, term, Vector512.Create(drifts[(term * Lanes)..]), perRange[term]);
            AddToRow(cells, i, Variogram.Decayed(exponent) * decay.PartialSill);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddCurve(int term, Vector512<double> drifts, Span<double> cells, int rows)
    {
        var curve = variogram.DriftCurve!;
        double perRange = 1 / curve.DriftRanges[term];
        for (int i = 0; i < rows; i++)
            AddToRow(cells, i, Variogram.Decayed(SquaredDifferences(i, term, drifts, perRange)) * curve.Variance);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector512<double> SquaredDistances(int row, Vector512<double> xs, Vector512<double> ys)
    {
        var dx = xs - Vector512.Create(x[row]);
        var dy = ys - Vector512.Create(y[row]);
        return dx * dx + dy * dy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector512<double> SquaredDifferences(int row, int term, Vector512<double> drifts, double perRange)
    {
        var differences = (drifts - Vector512.Create(data.Drift[term][stations[row]])) * perRange;
        return differences * differences;
    }
}
