using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace SiteAmpGeo.IO;

/// <summary>A column of a polygon layer as a surface. Where polygons overlap, the first in the file counts.</summary>
internal sealed class PolygonSource : SurfaceSource
{
    private readonly SourceTable source;
    private readonly Column column;

    private PolygonSource(SourceTable source, string? columnName)
    {
        var table = source.Table;
        if (source.Footprint is null || source.Geometry!.Any(shape => shape is not (null or IPolygonal)))
        {
            throw new BadInputException(
                $"{table.Source} is not a polygon layer, so it has no values between its features. "
                    + "To make a surface from stations, run kriging first."
            );
        }

        if (columnName is null)
            throw ColumnNotChosen(table.Source, ColumnNames.Hint(table));

        this.source = source;
        column = table[columnName];
    }

    public override Footprint Footprint => source.Footprint!;

    public override bool IsSynthetic => source.IsSynthetic;

    /// <summary>The file's part is "column" or "layer#column".</summary>
    public static PolygonSource Read(FileSpec file, ReadOptions options)
    {
        string? layer = null;
        string? columnName = file.Part;
        if (file.Part is { } part && part.Contains('#'))
        {
            int mark = part.LastIndexOf('#');
            layer = part[..mark];
            columnName = part[(mark + 1)..];
        }

        return new PolygonSource(TableReader.Read(new FileSpec(file.Path, layer), options), columnName);
    }

    public override Surface ToSurface(GdalFrame frame)
    {
        var index = IndexPolygons();
        var band = new Band(column.Name) { Quantity = column.Quantity };
        return new Surface([band], at =>
        {
            var (x, y) = frame.CoordinatesIn(source.Crs!, at);
            double[] values = [.. x.Zip(y, (east, north) => ValueAt(new Coordinate(east, north), index))];
            return [values];
        });
    }

    private static double ValueAt(Coordinate point, STRtree<IndexedPolygon> index)
    {
        if (!point.IsValid)
            return double.NaN;

        foreach (var polygon in index.Query(new Envelope(point)).OrderBy(polygon => polygon.Row))
        {
            if (polygon.Locator.Locate(point) != Location.Exterior)
                return polygon.Value;
        }

        return double.NaN;
    }

    private STRtree<IndexedPolygon> IndexPolygons()
    {
        var values = source.Table.Numbers(column.Name);
        var index = new STRtree<IndexedPolygon>();
        foreach (var (row, shape) in source.Geometry!.Index())
        {
            if (shape is null)
                continue;
            var polygon = new IndexedPolygon(row, values[row], new IndexedPointInAreaLocator(shape));
            index.Insert(shape.EnvelopeInternal, polygon);
        }

        index.Build();
        return index;
    }

    private sealed record IndexedPolygon(int Row, double Value, IndexedPointInAreaLocator Locator);
}
