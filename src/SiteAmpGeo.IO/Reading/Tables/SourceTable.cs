using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace SiteAmpGeo.IO;

/// <summary>A table as it was read, with its geometry still in the file's own system.</summary>
internal sealed record SourceTable(Table Table, IReadOnlyList<Geometry?>? Geometry = null, Crs? Crs = null)
{
    /// <summary>Marked by the tool that wrote it, or by a column "synthetic" that says yes.</summary>
    public bool IsSynthetic
    {
        get =>
            field
            || (
                Table.Find("synthetic") is { } column
                && Enumerable
                    .Range(0, column.Count)
                    .Any(row => Words.Key(column.Text(row) ?? "") is "yes" or "true" or "1")
            );
        init;
    }

    public bool HasPoints =>
        Geometry?.FirstOrDefault(shape => shape is { IsEmpty: false })?.Dimension == Dimension.Point;

    /// <summary>Null where nothing has a place.</summary>
    public Footprint? Footprint =>
        Geometry?.Where(shape => shape is not null).SelectMany(shape => shape!.Coordinates).ToArray()
            is { Length: > 0 } points
            ? new Footprint(Crs!, points) { IsPoints = HasPoints }
            : null;

    /// <summary>Each row's point in JGD2011, where it has one.</summary>
    public GeoPoint?[] Positions()
    {
        var points = Enumerable.Range(0, Table.RowCount).Select(row => Geometry?[row] as Point).ToList();
        double[] x = [.. points.Select(point => point?.X ?? double.NaN)],
            y = [.. points.Select(point => point?.Y ?? double.NaN)];
        if (Geometry is not null)
            CrsTransform.Between(Crs!, Crs.Jgd2011).Apply(x, y);
        return
        [
            .. x.Zip(y, (longitude, latitude) =>
                double.IsFinite(longitude + latitude) ? new GeoPoint(longitude, latitude) : (GeoPoint?)null
            ),
        ];
    }

    public Table In(GdalFrame frame, Space space)
    {
        var moved = Geometry is null
            ? null
            : Frame.Move(Geometry, (x, y) => CrsTransform.Between(Crs!, frame.CrsOf(space)).Apply(x, y));
        for (int row = 0; row < moved?.Length; row++)
        {
            if (moved[row]?.Coordinates.Any(point => double.IsNaN(point.X)) == true)
            {
                throw Table.Fault(
                    row,
                    $"its coordinates cannot be converted from {Crs} to {frame.CrsOf(space)}. Check them, and --input-crs and --crs."
                );
            }

            if (moved[row] is IPolygonal and Geometry { IsValid: false } broken)
                moved[row] = GeometryFixer.Fix(broken);
        }
        return new Table(Table.Columns, moved, frame, space) { Source = Table.Source, RowNumbers = Table.RowNumbers };
    }
}

/// <summary>Where an input lies: enough to choose a projection and a default grid before anything is converted.</summary>
/// <param name="Crs">The input's own system.</param>
/// <param name="Points">Its points or vertices, or points along its outline.</param>
internal sealed record Footprint(Crs Crs, IReadOnlyList<Coordinate> Points)
{
    /// <summary>The points are stations or sites, and not an outline.</summary>
    public bool IsPoints { get; init; }

    /// <summary>The input's own cells, if it has north-up ones.</summary>
    public Grid? Grid { get; init; }

    /// <summary>Where only some of those cells exist: 1 for each that does in a window, row by row, or null for none.</summary>
    public Func<Window, double[]?>? Listed { get; init; }

    public static Footprint Of(Crs crs, Envelope box) =>
        new(
            crs,
            [
                .. from i in Enumerable.Range(0, 33)
                from j in Enumerable.Range(0, 33)
                where i % 32 == 0 || j % 32 == 0
                select new Coordinate(box.MinX + box.Width * (i / 32.0), box.MinY + box.Height * (j / 32.0)),
            ]
        );

    /// <summary>Null if no site has a position.</summary>
    public static Footprint? Of(IEnumerable<GeoPoint?> sites) =>
        sites.OfType<GeoPoint>().Distinct().Select(site => new Coordinate(site.Longitude, site.Latitude)).ToList()
            is [_, ..] points
            ? new Footprint(Crs.Jgd2011, points) { IsPoints = true }
            : null;

    /// <summary>The points that can be converted.</summary>
    public Coordinate[] In(Crs target)
    {
        double[] x = [.. Points.Select(point => point.X)],
            y = [.. Points.Select(point => point.Y)];
        CrsTransform.Between(Crs, target).Apply(x, y);
        return [.. x.Zip(y, (east, north) => new Coordinate(east, north)).Where(point => point.IsValid)];
    }
}
