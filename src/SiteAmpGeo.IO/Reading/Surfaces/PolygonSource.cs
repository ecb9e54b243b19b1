using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace SiteAmpGeo.IO;

/// <summary>A column of a polygon layer as a surface. Where polygons overlap, the first in the file counts.</summary>
internal sealed class PolygonSource : SurfaceSource
{
    private readonly SourceTable source;
    private readonly Column column;

    public PolygonSource(SourceTable source, string? column)
    {
        if (source.Footprint is null || source.Geometry!.Any(shape => shape is not (null or IPolygonal)))
        {
            throw new BadInputException(
                $"{source.Table.Source} is not a polygon layer, so it has no values between its features. To make a surface from stations, run kriging first."
            );
        }

        this.source = source;
        this.column = source.Table[
            column
                ?? throw new BadInputException(
                    $"Say which column of {source.Table.Source} is the surface, by adding #column to its path. Its columns are: {Words.Some([.. source.Table.Columns.Select(c => c.Name)], 30)}."
                )
        ];
    }

    public override Footprint Footprint => source.Footprint!;

    public override bool IsSynthetic => source.IsSynthetic;

    public override Surface ToSurface(GdalFrame frame)
    {
        var values = source.Table.Numbers(column.Name);
        var index = new STRtree<(int Row, IndexedPointInAreaLocator Locator)>();
        foreach (var (row, shape) in source.Geometry!.Index().Where(pair => pair.Item is not null))
            index.Insert(shape!.EnvelopeInternal, (row, new IndexedPointInAreaLocator(shape)));
        index.Build();

        double ValueAt(double x, double y)
        {
            var point = new Coordinate(x, y);
            return !point.IsValid
                ? double.NaN
                : index
                    .Query(new Envelope(point))
                    .OrderBy(hit => hit.Row)
                    .Where(hit => hit.Locator.Locate(point) != Location.Exterior)
                    .Select(hit => values[hit.Row])
                    .FirstOrDefault(double.NaN);
        }
        return new Surface([new Band(column.Name) { Quantity = column.Quantity }], at =>
        {
            var (x, y) = frame.CoordinatesIn(source.Crs!, at);
            return
            [
                [.. x.Zip(y, ValueAt)],
            ];
        });
    }
}
