using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>A row of a layer. Rows are ordered by group, then from the largest, and then by number.</summary>
/// <param name="Group">A zone's class, or the index of a contour's level.</param>
/// <param name="Number">Different for each row of a group.</param>
/// <param name="Km2">0 for a line.</param>
/// <param name="Shape">Where it is kept.</param>
internal readonly record struct ShapeRow(int Group, int Number, double Km2, StoredShape Shape) : IComparable<ShapeRow>
{
    public int CompareTo(ShapeRow other)
    {
        if (Group != other.Group)
            return Group.CompareTo(other.Group);
        return Km2.Equals(other.Km2) ? Number.CompareTo(other.Number) : other.Km2.CompareTo(Km2);
    }
}

/// <summary>Gathers the rows of a layer from any thread, and gives them in order. They stay on disk.</summary>
internal sealed class ShapeRows(RunContext context) : IDisposable
{
    private readonly ScratchQueue<ShapeRow> unsorted = new(context);

    public ShapeStore Shapes { get; } = new(context);

    public void Add(ShapeRow row)
    {
        lock (unsorted)
            unsorted.Add(row);
    }

    /// <summary>Ends the adding. Both lists last until the run ends.</summary>
    public (LazyList<ShapeRow> Rows, LazyShapeList Shapes) InOrder(OgcGeometryType type)
    {
        var shapes = Shapes;
        shapes.Flush();

        var sorted = new ScratchList<ShapeRow>(context);
        while (unsorted.Count > 0)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            sorted.Add(unsorted.TakeLeast());
        }

        ShapeRow RowAt(int index)
        {
            lock (sorted)
                return sorted[index];
        }

        var rows = new LazyList<ShapeRow>((int)sorted.Count, RowAt);
        return (rows, new LazyShapeList(rows.Count, type, index => shapes.Read(rows[index].Shape)));
    }

    public void Dispose()
    {
        unsorted.Dispose();
        Shapes.Dispose();
    }
}
