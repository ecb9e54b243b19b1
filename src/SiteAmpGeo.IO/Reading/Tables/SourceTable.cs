using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace SiteAmpGeo.IO;

/// <summary>A table as it was read, with its geometry still in the file's own system.</summary>
internal sealed record SourceTable(Table Table, IReadOnlyList<Geometry?>? Geometry = null, Crs? Crs = null)
{
    /// <summary>Marked by the tool that wrote it, or by a column "synthetic" that says yes.</summary>
    public bool IsSynthetic
    {
        get => field || SaysYes(Table.Find("synthetic"));
        init;
    }

    /// <summary>What stands round the table: its titles, comments and footnotes, and the name of its sheet.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];

    public bool HasPoints =>
        Geometry?.FirstOrDefault(shape => shape is { IsEmpty: false })?.Dimension == Dimension.Point;

    /// <summary>Null where nothing has a place.</summary>
    public Footprint? Footprint
    {
        get
        {
            var vertices = Geometry?.OfType<Geometry>().SelectMany(shape => shape.Coordinates).ToArray() ?? [];
            return vertices.Length > 0 ? new Footprint(Crs!, vertices) { IsPoints = HasPoints } : null;
        }
    }

    /// <summary>Each row's point in JGD2011, where it has one.</summary>
    public GeoPoint?[] Positions()
    {
        var positions = new GeoPoint?[Table.RowCount];
        if (Geometry is null)
            return positions;

        double[] x = [.. Geometry.Select(shape => (shape as Point)?.X ?? double.NaN)];
        double[] y = [.. Geometry.Select(shape => (shape as Point)?.Y ?? double.NaN)];
        CrsTransform.Between(Crs!, Crs.Jgd2011).Apply(x, y);
        for (int row = 0; row < positions.Length; row++)
        {
            if (double.IsFinite(x[row]) && double.IsFinite(y[row]))
                positions[row] = new GeoPoint(x[row], y[row]);
        }

        return positions;
    }

    /// <summary>The table in one of a run's systems, with its invalid polygons mended.</summary>
    public Table In(GdalFrame frame, Space space)
    {
        var shapes = Geometry is null ? null : MoveTo(frame.CrsOf(space), Geometry);
        return new Table(Table.Columns, shapes, frame, space) { Source = Table.Source, RowNumbers = Table.RowNumbers };
    }

    private static bool SaysYes(Column? column) =>
        column is not null
        && Enumerable.Range(0, column.Count).Any(row => Words.Key(column.Text(row) ?? "") is "yes" or "true" or "1");

    private Geometry?[] MoveTo(Crs target, IReadOnlyList<Geometry?> shapes)
    {
        void Convert(double[] x, double[] y) => CrsTransform.Between(Crs!, target).Apply(x, y);
        var moved = SharedItems.Convert(shapes, distinct => Frame.Move(distinct, Convert));
        for (int row = 0; row < moved.Length; row++)
        {
            if (moved[row] is not { } shape)
                continue;

            if (shape.Coordinates.Any(point => double.IsNaN(point.X)))
            {
                throw Table.Fault(
                    row,
                    $"its coordinates cannot be converted from {Crs} to {target}. "
                        + "Check them, and --input-crs and --crs."
                );
            }
        }

        if (Array.Exists(moved, shape => shape is IPolygonal))
            MendPolygons(moved);

        KeepSolids(shapes, moved);
        return moved;
    }

    /// <summary>On all cores, since a country's outline takes a second.</summary>
    private static void MendPolygons(Geometry?[] shapes)
    {
        new RunContext().For(shapes.Length, row =>
        {
            if (shapes[row] is { } shape and IPolygonal && !shape.IsValid)
                shapes[row] = GeometryFixer.Fix(shape);
        });
    }

    private void KeepSolids(IReadOnlyList<Geometry?> originals, Geometry?[] moved)
    {
        int[] rows = [.. Enumerable.Range(0, moved.Length).Where(row => HasHeights(originals[row]))];
        if (rows.Length == 0)
            return;

        void Convert(double[] x, double[] y) => CrsTransform.Between(Crs!, Crs.Jgd2011).Apply(x, y);
        var solids = Frame.Move(rows.Select(row => originals[row]), Convert);
        foreach (var (row, solid) in rows.Zip(solids))
            moved[row]!.UserData = new SolidShape(solid!);

        static bool HasHeights(Geometry? shape) => shape is not null && SolidShape.HasHeights(shape);
    }
}
