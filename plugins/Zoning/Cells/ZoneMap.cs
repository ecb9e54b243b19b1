using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>A surface's values and classes on the run's grid, with small patches merged.</summary>
internal sealed class ZoneMap
{
    private const long BytesPerCell = 32;
    private const double SquareMetresPerKm2 = 1e6;

    private readonly RunContext context;
    private readonly double[] cellKm2ByRow;

    public ZoneMap(ZoningOptions options, Grid grid, RunContext context)
    {
        RequireMemoryFor(grid, context);
        this.context = context;
        Grid = grid;
        Clipper = new RegionClipper(context.Region);

        Values = new CellStore<double>(grid, double.NaN);
        if (options.Threshold is not null && options.Polygons is not null)
            Deviations = new CellStore<float>(grid, float.NaN);
        context.BeginStage("evaluating the surface");
        Evaluate(options.Surface);

        context.BeginStage("classifying the cells");
        cellKm2ByRow = [.. Enumerable.Range(0, grid.Rows).Select(MeasureMiddleCell)];

        Classification = BreakFinder.Classify(options, () => [.. Values.Cells().Select(cell => cell.Value)], context);
        Classes = new CellStore<byte>(grid, Classification.NoClass);
        foreach (var (column, row, value) in Values.Cells())
            Classes[column, row] = Classification.ClassOf(value);

        if (options.MinArea > 0)
        {
            context.BeginStage("merging small patches");
            Moved = PatchMerger.MergeSmall(Classes, options.MinArea, CellKm2, options.MergeInto);
        }
    }

    public Grid Grid { get; }

    public CellStore<double> Values { get; }

    /// <summary>Kept only when the statistics need them.</summary>
    public CellStore<float>? Deviations { get; }

    public CellStore<byte> Classes { get; }

    public Classification Classification { get; }

    public RegionClipper Clipper { get; }

    /// <summary>The cells whose class the merging of small patches changed.</summary>
    public MovedCells Moved { get; }

    /// <summary>The area of the cell in the middle of a row, which stands for all of that row.</summary>
    public double CellKm2(int row) => cellKm2ByRow[row];

    /// <summary>On the ellipsoid.</summary>
    public double AreaKm2(Geometry shape) => context.Frame.Area(shape, Space.Map) / SquareMetresPerKm2;

    public byte[] ClassesAt(Locations at)
    {
        var (x, y) = at.In(Space.Map);
        var classes = new byte[x.Length];
        for (int i = 0; i < classes.Length; i++)
            classes[i] = Grid.CellAt(x[i], y[i]) is { } cell ? Classes[cell.Column, cell.Row] : Classification.NoClass;
        return classes;
    }

    /// <summary>Unlike a surface, patches need every cell at once.</summary>
    private static void RequireMemoryFor(Grid grid, RunContext context)
    {
        long mostCells = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / BytesPerCell;
        if ((long)grid.Columns * grid.Rows <= mostCells)
            return;

        // Only the cells in the region are held, and those may still fit.
        string refusal =
            $"Zoning more than {mostCells:N0} cells would not fit in this computer's memory. "
            + "Use a larger cell, or a smaller region.";
        long cells = 0;
        context.Scan(tile =>
        {
            long soFar = Interlocked.Add(ref cells, tile.Cells.Length);
            BadInputException.ThrowIf(soFar > mostCells, "surface", refusal);
        });
    }

    private void Evaluate(Surface surface)
    {
        context.Scan(tile => Store(surface, tile));
        if (!Values.Cells().Any())
        {
            throw new BadInputException(
                $"{surface.Band.Name} has no value in any cell, so there is nothing to zone. "
                    + "Check that it overlaps the region or extent. "
                    + "It is read at the cells' centres, which may all miss a small layer: give a smaller --cell."
            );
        }
    }

    private void Store(Surface surface, Tile tile)
    {
        var values = surface.Evaluate(tile.Locations);
        for (int i = 0; i < values.Length; i++)
        {
            var (column, row) = tile.Cells[i];
            Values[column, row] = double.IsFinite(values[i]) ? values[i] : double.NaN;
        }

        if (Deviations is null || surface.Deviation(tile.Locations) is not { } deviations)
            return;

        for (int i = 0; i < deviations.Length; i++)
        {
            var (column, row) = tile.Cells[i];
            Deviations[column, row] = (float)deviations[i];
        }
    }

    private double MeasureMiddleCell(int row)
    {
        int column = Grid.Columns / 2;
        var cell = new Envelope(Grid.X.At(column), Grid.X.At(column + 1), Grid.Y.At(row), Grid.Y.At(row + 1));
        return AreaKm2(GeometryFactory.Default.ToGeometry(cell));
    }
}
