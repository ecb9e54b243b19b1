using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace SiteAmpGeo.IO;

/// <summary>
/// A column of a polygon layer as a surface. Where polygons overlap, the first in the file counts. Polygons that are
/// cells of the JIS mesh behave as the table of their codes does.
/// </summary>
internal sealed class PolygonSource : SurfaceSource
{
    private readonly IReadOnlyList<SourceTable> tiles;
    private readonly Geometry?[] shapes;
    private readonly double[] values;
    private readonly Band band;
    private readonly MeshPolygons? mesh;
    private readonly MeshCells<double>? cells;

    private PolygonSource(IReadOnlyList<SourceTable> tiles, string? columnName, ReadOptions options)
    {
        this.tiles = tiles;
        foreach (var tile in tiles)
            RequirePolygons(tile);

        shapes = [.. tiles.SelectMany(tile => tile.Geometry!)];
        mesh = MeshPolygons.Find(shapes, Crs);
        if (mesh is null && tiles.Count > 1)
            throw NotTiles(tiles[0], tiles[1], "are not all cells of one level of the JIS mesh");

        var table = tiles[0].Table;
        string[] valueColumns = [.. table.Columns.Select(column => column.Name).Where(IsValueColumn)];
        var chosen = ChooseColumn(table, valueColumns, columnName);
        band = chosen.ToBand(table[chosen.Name].Quantity);
        values = [.. tiles.SelectMany(tile => ValuesOf(tile.Table, chosen))];
        chosen.ReportOthers(table.Source, valueColumns, options);

        if (mesh is not null)
        {
            cells = FillCells(mesh);
            options.Note("format", $"{chosen.Name} on the JIS {mesh.Level.Name} mesh, as polygons");
        }
    }

    public override Footprint Footprint => cells?.Footprint ?? tiles[0].Footprint!;

    public override bool IsSynthetic => tiles.Any(tile => tile.IsSynthetic);

    private Crs Crs => tiles[0].Crs!;

    /// <summary>The file's part is "column" or "layer#column".</summary>
    public static PolygonSource Read(FileSpec file, ReadOptions options) => Read([file], options);

    /// <summary>Several files are tiles of one mesh. The first one's part holds for all.</summary>
    public static PolygonSource Read(IReadOnlyList<FileSpec> files, ReadOptions options)
    {
        string? layer = null;
        string? columnName = files[0].Part;
        if (columnName is { } part && part.Contains('#'))
        {
            int mark = part.LastIndexOf('#');
            layer = part[..mark];
            columnName = part[(mark + 1)..];
        }

        var tiles = files.Select(file => TableReader.Read(new FileSpec(file.Path, layer), options));
        return new PolygonSource([.. tiles], columnName, options);
    }

    public override Surface ToSurface(GdalFrame frame)
    {
        if (mesh is { AreWhole: true })
            return new Surface([band], at => [cells!.At(at)]);

        var index = IndexPolygons();
        return new Surface([band], at =>
        {
            var (x, y) = frame.CoordinatesIn(Crs, at);
            double[] found = [.. x.Zip(y, (east, north) => ValueAt(new Coordinate(east, north), index))];
            return [found];
        });
    }

    private static IEnumerable<double> ValuesOf(Table table, MeshColumn column)
    {
        var numbers = table.Numbers(column.Name);
        return column.IsJshis ? numbers.Zip(table.Numbers(MeshColumn.Landform), column.OnLand) : numbers;
    }

    private static BadInputException NotTiles(SourceTable first, SourceTable other, string why) =>
        new($"{first.Table.Source} and {other.Table.Source} {why}. Give one layer, or merge them in QGIS.");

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

    private void RequirePolygons(SourceTable tile)
    {
        if (tile.Footprint is null || tile.Geometry!.Any(shape => shape is not (null or IPolygonal)))
        {
            throw new BadInputException(
                $"{tile.Table.Source} is not a polygon layer, so it has no values between its features. "
                    + "To make a surface from stations, run kriging first."
            );
        }

        if (!tile.Crs!.IsSameAs(Crs))
            throw NotTiles(tiles[0], tile, "are in different coordinate systems");
    }

    private bool IsValueColumn(string name) => mesh is null || !MeshHeader.IsCodeName(name);

    private MeshColumn ChooseColumn(Table table, string[] valueColumns, string? given)
    {
        // In layers of boundaries, JCODE is the code of a municipality.
        bool isJshis =
            MeshColumn.IsAmong(valueColumns, MeshColumn.Landform)
            && (mesh is not null || MeshColumn.IsAmong(valueColumns, MeshColumn.Avs));

        string? name = given;
        if (isJshis || mesh is not null)
            name ??= MeshColumn.Default(valueColumns, isJshis);
        if (name is null)
            throw ColumnNotChosen(table.Source, ColumnNames.Hint(table));
        return new MeshColumn(table[name].Name, isJshis);
    }

    /// <summary>The pieces of a cut cell may differ. A whole cell has one value.</summary>
    private MeshCells<double> FillCells(MeshPolygons polygons)
    {
        var filled = new MeshCells<double>(polygons.Level, polygons.Datum, double.NaN);
        var rows = tiles.SelectMany(tile => Enumerable.Range(0, tile.Table.RowCount).Select(row => (tile.Table, row)));
        foreach (var (i, (table, row)) in rows.Index())
        {
            if (polygons.Cells[i] is { } cell && !filled.TryAdd(cell.Column, cell.Row, values[i]) && polygons.AreWhole)
                throw table.Fault(row, "an earlier polygon is the same mesh cell, with another value. Remove one.");
        }

        return filled;
    }

    private STRtree<IndexedPolygon> IndexPolygons()
    {
        var index = new STRtree<IndexedPolygon>();
        foreach (var (row, shape) in shapes.Index())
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
