using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>Polygons that are cells of the JIS mesh, told by their shapes alone.</summary>
/// <param name="Level">The size of the cells.</param>
/// <param name="Datum">The system in which they are such cells.</param>
/// <param name="Cells">Each polygon's cell; null for a row with no shape.</param>
/// <param name="AreWhole">False if some are cut, as by a coast or a boundary.</param>
internal sealed record MeshPolygons(JisMesh Level, Crs Datum, JisCell?[] Cells, bool AreWhole)
{
    /// <summary>About 2 m: J-SHIS writes corners to five decimals, and a layer may have been projected since.</summary>
    private const double SlackDegrees = 2e-5;

    /// <summary>A whole cell covers at least this share of its box.</summary>
    private const double LeastCover = 0.98;

    /// <summary>Null unless each polygon lies within one cell of a level, and some fill theirs.</summary>
    public static MeshPolygons? Find(IReadOnlyList<Geometry?> shapes, Crs crs)
    {
        // A cut cell is smaller than a whole one, so the largest polygon tells the level.
        if (shapes.OfType<Geometry>().MaxBy(shape => shape.Area) is not { IsEmpty: false } largest)
            return null;

        foreach (var datum in Datums(crs))
        {
            var sample = Moved([largest], crs, datum)[0]!;
            if (JisMesh.Levels.FirstOrDefault(level => IsWholeCell(sample, level)) is { } level)
                return Match(Moved(shapes, crs, datum), level, datum);
        }

        return null;
    }

    private static IEnumerable<Crs> Datums(Crs own)
    {
        yield return Crs.Jgd2011;
        yield return MeshDatum.Tokyo;
        if (own.IsGeographic)
            yield return own;
    }

    private static Geometry?[] Moved(IReadOnlyList<Geometry?> shapes, Crs from, Crs to) =>
        Frame.Move(shapes, (x, y) => CrsTransform.Between(from, to).Apply(x, y));

    private static MeshPolygons? Match(Geometry?[] shapes, JisMesh level, Crs datum)
    {
        var cells = new JisCell?[shapes.Length];
        bool areWhole = true;
        foreach (var (row, shape) in shapes.Index())
        {
            if (shape is null or { IsEmpty: true })
                continue;

            cells[row] = CellAround(shape, level);
            if (cells[row] is null)
                return null;
            areWhole &= IsWholeCell(shape, level);
        }

        return new MeshPolygons(level, datum, cells, areWhole);
    }

    /// <summary>Null if the shape reaches into another cell, or lies where the mesh does not.</summary>
    private static JisCell? CellAround(Geometry shape, JisMesh level)
    {
        var box = shape.EnvelopeInternal;
        if (!CoordinateCheck.Japan.Intersects(box))
            return null;

        var (column, row) = level.CellAt(box.Centre.X, box.Centre.Y);
        var bounds = level.Cover(column, row, column, row).Bounds.Copy();
        bounds.ExpandBy(SlackDegrees);
        return bounds.Contains(box) ? new JisCell(level, column, row) : null;
    }

    private static bool IsWholeCell(Geometry shape, JisMesh level)
    {
        var box = shape.EnvelopeInternal;
        return box.Width > 1.0 / level.Parts - 2 * SlackDegrees
            && box.Height > 1 / level.RowsPerDegree - 2 * SlackDegrees
            && shape.Area > LeastCover * box.Area
            && CellAround(shape, level) is not null;
    }
}
