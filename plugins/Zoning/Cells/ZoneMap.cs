using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>The classes of a surface's cells, with small patches merged. They are on disk until the run ends.</summary>
internal sealed class ZoneMap
{
    private const double SquareMetresPerKm2 = 1e6;

    private readonly RunContext context;
    private readonly double[] cellKm2ByRow;

    public ZoneMap(SurfaceCells surface, ZoningOptions options, RunContext context)
    {
        this.context = context;
        Surface = surface;
        Clipper = new RegionClipper(context.Region);
        cellKm2ByRow = [.. Enumerable.Range(0, Grid.Rows).Select(MeasureMiddleCell)];

        using (var sorted = new SortedValues(surface.Values, context))
            Classification = BreakFinder.Classify(options, sorted.Sort, context);

        context.BeginStage("classifying the cells");
        Classes = new CellStore<byte>(Grid, Classification.NoClass, context);
        int[] blocks = surface.Values.WrittenBlocks();
        context.For(blocks.Length, i => Classify(blocks[i]));

        if (options.MinArea > 0)
            Moved = PatchMerger.MergeSmall(this, options.MinArea, options.MergeInto, context);
    }

    public Grid Grid => Surface.Values.Grid;

    public SurfaceCells Surface { get; }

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
        var grid = Grid;
        var stored = new CellCursor<byte>(Classes);
        var (x, y) = at.In(Space.Map);
        var classes = new byte[x.Length];
        for (int i = 0; i < classes.Length; i++)
            classes[i] = grid.CellAt(x[i], y[i]) is { } cell ? stored[cell.Column, cell.Row] : Classification.NoClass;
        return classes;
    }

    private void Classify(int block)
    {
        Span<double> values = stackalloc double[Blocks.CellsInEach];
        Span<byte> classes = stackalloc byte[Blocks.CellsInEach];
        Surface.Values.Read(block, values);
        for (int i = 0; i < values.Length; i++)
            classes[i] = Classification.ClassOf(values[i]);
        Classes.Write(block, classes);
    }

    private double MeasureMiddleCell(int row)
    {
        int column = Grid.Columns / 2;
        var cell = new Envelope(Grid.X.At(column), Grid.X.At(column + 1), Grid.Y.At(row), Grid.Y.At(row + 1));
        return AreaKm2(GeometryFactory.Default.ToGeometry(cell));
    }
}
