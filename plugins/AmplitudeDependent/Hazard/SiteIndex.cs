using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The sites or cells that the rows of a table are about, and which of them serves at a place.</summary>
internal sealed class SiteIndex
{
    /// <summary>Our mark, in metres: sites of one name that lie farther apart are not the same.</summary>
    private const double SameNameReach = 1000;

    private readonly Geometry?[] shapes;
    private readonly ILookup<string, int> byName;
    private readonly int[] placed;
    private readonly NeighborSearch? points;
    private readonly STRtree<int> cells = new();
    private readonly double reach;

    /// <param name="table">Its rows are of one site if they have the same name and place.</param>
    /// <param name="nameOf">Of a row.</param>
    /// <param name="reach">How far a point serves, in metres.</param>
    public SiteIndex(Table table, Func<int, string?> nameOf, double reach)
    {
        this.reach = reach;
        var groups = Enumerable
            .Range(0, table.RowCount)
            .GroupBy(row => (nameOf(row), table.Geometry?[row]?.Coordinate));
        Rows = [.. groups.Select(rows => rows.ToArray())];
        Names = [.. Rows.Select(rows => nameOf(rows[0]))];
        shapes = [.. Rows.Select(rows => table.Geometry?[rows[0]] is { IsEmpty: false } shape ? shape : null)];
        var sites = Enumerable.Range(0, Count);
        byName = sites.Where(site => Names[site] is not null).ToLookup(site => Words.Key(Names[site]!));
        placed = [.. sites.Where(site => shapes[site] is not null)];
        AreCells = ArePlaced && placed.All(site => shapes[site] is IPolygonal);

        var firstRows = table.Rows([.. Rows.Select(rows => rows[0])]);
        Points = AreCells ? AtCentres(firstRows) : firstRows.Placed(new GeoPoint?[Count], table.Frame);
        if (AreCells)
        {
            Array.ForEach(placed, site => cells.Insert(shapes[site]!.EnvelopeInternal, site));
            cells.Build();
        }
        else if (ArePlaced)
        {
            var located = Points.Locations.Subset(placed);
            points = new NeighborSearch(located.Easting, located.Northing);
        }
    }

    /// <summary>Of each site.</summary>
    public int[][] Rows { get; }

    public string?[] Names { get; }

    /// <summary>Each site's first row, as a point. A cell's is its centre.</summary>
    public Table Points { get; }

    public int Count => Rows.Length;

    public bool ArePlaced => placed.Length > 0;

    public bool AreCells { get; }

    public IEnumerable<int> Named(string name) => byName[Words.Key(name)];

    /// <summary>By name, or else by place. A lone site serves wherever the two cannot be compared.</summary>
    public int? Find(Locations at, int place)
    {
        var row = at.RowOf(place);
        if (row is var (table, index) && table == Points)
            return index;
        if (!ArePlaced && Count == 1)
            return 0;

        string? name = row?.Table.Name(row.Value.Row);
        var point = at.IsKnown(place) && ArePlaced ? new Coordinate(at.Easting[place], at.Northing[place]) : null;
        if (name is not null && Named(name).ToList() is [var namesake] && MayBe(namesake, point))
            return namesake;
        if (point is null)
            return Count == 1 ? 0 : null;
        return AreCells ? CellAt(point) : Nearest(point);
    }

    private Table AtCentres(Table firstRows) =>
        new(firstRows.Columns, shapes.Select(shape => shape?.Centroid), firstRows.Frame, firstRows.Space)
        {
            Source = firstRows.Source,
        };

    private bool MayBe(int site, Coordinate? point) =>
        point is null
        || shapes[site] is not { } shape
        || (!AreCells && shape.Coordinate.Distance(point) <= SameNameReach);

    private int? CellAt(Coordinate point)
    {
        foreach (int site in cells.Query(new Envelope(point)))
        {
            if (SimplePointInAreaLocator.IsContained(point, shapes[site]))
                return site;
        }

        return null;
    }

    private int? Nearest(Coordinate point)
    {
        Span<int> found = stackalloc int[1];
        points!.Nearest(point.X, point.Y, found);
        int site = placed[found[0]];
        return shapes[site]!.Coordinate.Distance(point) <= reach ? site : null;
    }
}
