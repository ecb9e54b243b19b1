using System.Buffers;
using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Panels of one height, side by side. Whatever is fetched for one panel then serves them all. They start as zeros, in
/// borrowed memory that is given back on disposal.
/// </summary>
internal sealed class PanelSet : IDisposable
{
    private const int Lanes = PanelRow.Lanes;

    private readonly double[] cells;
    private readonly int start;

    /// <param name="columns">How many lanes are needed in all.</param>
    /// <param name="rows">Of each panel.</param>
    public PanelSet(int columns, int rows)
    {
        Count = (columns + Lanes - 1) / Lanes;
        Rows = rows;
        cells = ArrayPool<double>.Shared.Rent((Count * rows + 1) * Lanes);
        start = PanelRow.CellsToCacheLine(cells);
        Array.Clear(cells, start, Count * rows * Lanes);
    }

    public int Count { get; }

    public int Rows { get; }

    public Span<PanelRow> this[int panel] => PanelRow.Fold(cells.AsSpan(start + panel * Rows * Lanes, Rows * Lanes));

    /// <summary>An element, with the lanes of all panels counted as the columns of one matrix.</summary>
    public ref double this[int row, int column] =>
        ref cells[start + (column / Lanes * Rows + row) * Lanes + column % Lanes];

    /// <summary>Copies the first columns of a row.</summary>
    public void CopyRow(int row, Span<double> into)
    {
        for (int first = 0; first < into.Length; first += Lanes)
        {
            int count = Math.Min(Lanes, into.Length - first);
            PanelRow.Flatten(ref this[first / Lanes][row])[..count].CopyTo(into[first..]);
        }
    }

    /// <summary>Takes AᵀB out of these panels, over the first rows of A and B.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SubtractTransposedProduct(PanelSet a, PanelSet b, int rows)
    {
        const int Stride = Elimination.RowsInCache;
        Span<double> transposed = stackalloc double[Lanes * Stride];
        for (int first = 0; first < rows; first += Stride)
        {
            int count = Math.Min(Stride, rows - first);
            for (int top = 0; top < Rows; top += Lanes)
            {
                int height = Math.Min(Lanes, Rows - top);
                var part = PanelRow.Flatten(a[top / Lanes].Slice(first, count));
                for (int lane = 0; lane < height; lane++)
                {
                    for (int k = 0; k < count; k++)
                        transposed[lane * Stride + k] = part[k * Lanes + lane];
                }

                for (int panel = 0; panel < Count; panel++)
                {
                    var target = this[panel].Slice(top, height);
                    Elimination.SubtractProduct(transposed, Stride, b[panel].Slice(first, count), target);
                }
            }
        }
    }

    public void Dispose() => ArrayPool<double>.Shared.Return(cells);
}
