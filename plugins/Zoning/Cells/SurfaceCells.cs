namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>A surface that has been evaluated once on a grid, and is kept on disk.</summary>
internal sealed class SurfaceCells : IDisposable
{
    /// <summary>For each block; null if it has no value.</summary>
    private readonly (double Least, double Most)?[] ranges;

    public SurfaceCells(Surface surface, bool keepsDeviations, Grid grid, RunContext context)
    {
        context.BeginStage("evaluating the surface");
        Values = new CellStore<double>(grid, double.NaN, context);
        Deviations = keepsDeviations ? new CellStore<float>(grid, float.NaN, context) : null;
        ranges = new (double, double)?[Values.Blocks.Count];

        context.Scan(tile => Store(surface, tile));
        if (Array.TrueForAll(ranges, range => range is null))
        {
            throw new BadInputException(
                $"{surface.Band.Name} has no value in any cell, so there is nothing to zone. "
                    + "Check that it overlaps the region or extent. "
                    + "It is read at the cells' centres, which may all miss a small layer: give a smaller --cell."
            );
        }
    }

    public CellStore<double> Values { get; }

    /// <summary>Kept only when the statistics need them.</summary>
    public CellStore<float>? Deviations { get; }

    /// <summary>Of the values in the block that holds a cell. Null if there are none.</summary>
    public (double Least, double Most)? RangeAround(int column, int row) =>
        Values.Blocks.Has(column, row) ? ranges[Values.Blocks.Of(column, row)] : null;

    public void Dispose()
    {
        Values.Dispose();
        Deviations?.Dispose();
    }

    private void Store(Surface surface, Tile tile)
    {
        int block = Values.Blocks.Of(tile.Window.Column, tile.Window.Row);
        StoreValues(block, tile.Cells, surface.Evaluate(tile.Locations));
        if (Deviations is null || surface.Deviation(tile.Locations) is not { } deviations)
            return;

        var cells = new float[Blocks.CellsInEach];
        Array.Fill(cells, float.NaN);
        foreach (var (i, (column, row)) in tile.Cells.Index())
            cells[Blocks.Offset(column, row)] = (float)deviations[i];
        Deviations.Write(block, cells);
    }

    private void StoreValues(int block, ImmutableArray<(int Column, int Row)> places, ImmutableArray<double> values)
    {
        Span<double> cells = stackalloc double[Blocks.CellsInEach];
        cells.Fill(double.NaN);
        double least = double.PositiveInfinity;
        double most = double.NegativeInfinity;
        for (int i = 0; i < values.Length; i++)
        {
            if (!double.IsFinite(values[i]))
                continue;
            cells[Blocks.Offset(places[i].Column, places[i].Row)] = values[i];
            least = double.MinNative(least, values[i]);
            most = double.MaxNative(most, values[i]);
        }

        if (least > most)
            return;
        ranges[block] = (least, most);
        Values.Write(block, cells);
    }
}
