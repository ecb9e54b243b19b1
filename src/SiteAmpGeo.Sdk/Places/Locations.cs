using System.Runtime.InteropServices;

namespace SiteAmpGeo.Sdk;

/// <summary>
/// A batch of places: a tile's cell centres, the points of a layer, or stations. A place that is unknown is NaN.
/// </summary>
public sealed class Locations
{
    private const int SpaceCount = 3;

    private readonly Space givenSpace;

    /// <summary>For each <see cref="Space"/>; null until it is asked for.</summary>
    private readonly Coordinates?[] coordinates = new Coordinates?[SpaceCount];

    private readonly Dictionary<Surface, double[][]> evaluated = [];

    /// <summary>Places on the plane of <see cref="Frame.Local"/>, for tests.</summary>
    public Locations(IEnumerable<double> easting, IEnumerable<double> northing)
        : this(Frame.Local, Space.Plane, easting, northing) { }

    public Locations(Frame frame, Space space, IEnumerable<double> x, IEnumerable<double> y)
        : this(frame, space, new Coordinates([.. x], [.. y]))
    {
        if (In(space).Y.Length != Count)
            throw new ArgumentException("There must be as many y as x.", nameof(y));
    }

    public Locations(Frame frame, IReadOnlyList<GeoPoint?> positions)
        : this(
            frame,
            Space.Geographic,
            positions.Select(position => position?.Longitude ?? double.NaN),
            positions.Select(position => position?.Latitude ?? double.NaN)
        ) { }

    private Locations(Frame frame, Space space, Coordinates given)
    {
        Frame = frame;
        Count = given.X.Length;
        givenSpace = space;
        coordinates[(int)space] = given;
    }

    public Frame Frame { get; }

    public int Count { get; }

    public ImmutableArray<double> Easting => In(Space.Plane).X;

    public ImmutableArray<double> Northing => In(Space.Plane).Y;

    public ImmutableArray<double> Longitude => In(Space.Geographic).X;

    public ImmutableArray<double> Latitude => In(Space.Geographic).Y;

    /// <summary>The table whose rows these places are, if any.</summary>
    internal Table? Table { get; init; }

    /// <summary>The tile whose cells these places are, if any.</summary>
    internal Tile? Tile { get; init; }

    /// <summary>For a subset, each place's index in the table or in the tile's locations.</summary>
    private int[]? Origins { get; init; }

    private Coordinates Given => coordinates[(int)givenSpace]!;

    public bool IsKnown(int index) => !double.IsNaN(Given.X[index]);

    public GeoPoint? PositionOf(int index) => IsKnown(index) ? new GeoPoint(Longitude[index], Latitude[index]) : null;

    /// <summary>The row that a place is, if these places are a table's.</summary>
    public (Table Table, int Row)? RowOf(int index) => Table is null ? null : (Table, Origin(index));

    /// <summary>The coordinates in one of the run's systems, converted on first use.</summary>
    public (ImmutableArray<double> X, ImmutableArray<double> Y) In(Space target)
    {
        lock (coordinates)
        {
            var (x, y) = coordinates[(int)target] ??= ConvertTo(target);
            return (ImmutableCollectionsMarshal.AsImmutableArray(x), ImmutableCollectionsMarshal.AsImmutableArray(y));
        }
    }

    public Locations Subset(IReadOnlyList<int> indices)
    {
        int[] picked = [.. indices];
        var subset = new Locations(Frame, givenSpace, Given.Pick(picked))
        {
            Table = Table,
            Tile = Tile,
            Origins = Origins is null ? picked : Pick(Origins, picked),
        };

        // What has been converted already is not converted again.
        lock (coordinates)
        {
            for (int space = 0; space < SpaceCount; space++)
                subset.coordinates[space] ??= coordinates[space]?.Pick(picked);
        }

        return subset;
    }

    /// <summary>The centres of a tile's cells, on the map. The arrays are kept, not copied.</summary>
    internal static Locations OfCells(Tile tile, Frame frame, double[] x, double[] y) =>
        new(frame, Space.Map, new Coordinates(x, y)) { Tile = tile };

    internal int Origin(int index) => Origins?[index] ?? index;

    /// <summary>Evaluates a surface here once, however many others depend on it.</summary>
    internal double[][] Remember(Surface surface, Func<Locations, double[][]> evaluate)
    {
        lock (evaluated)
        {
            if (evaluated.TryGetValue(surface, out var known))
                return known;
        }

        var values = evaluate(this);
        lock (evaluated)
            evaluated[surface] = values;
        return values;
    }

    private static T[] Pick<T>(T[] items, int[] indices)
    {
        var picked = new T[indices.Length];
        for (int i = 0; i < picked.Length; i++)
            picked[i] = items[indices[i]];
        return picked;
    }

    private Coordinates ConvertTo(Space target)
    {
        var (x, y) = Tile is null
            ? Frame.Converted(givenSpace, target, Given.X, Given.Y)
            : Frame.CellsIn(target, Given.X, Given.Y);
        return new Coordinates(x, y);
    }

    private sealed record Coordinates(double[] X, double[] Y)
    {
        public Coordinates Pick(int[] indices) => new(Locations.Pick(X, indices), Locations.Pick(Y, indices));
    }
}
