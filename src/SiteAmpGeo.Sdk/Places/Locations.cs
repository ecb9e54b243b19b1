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
    {
        var given = new Coordinates([.. x], [.. y]);
        if (given.X.Length != given.Y.Length)
            throw new ArgumentException("There must be as many y as x.", nameof(y));

        Frame = frame;
        Count = given.X.Length;
        givenSpace = space;
        coordinates[(int)space] = given;
    }

    public Locations(Frame frame, IReadOnlyList<GeoPoint?> positions)
        : this(
            frame,
            Space.Geographic,
            positions.Select(position => position?.Longitude ?? double.NaN),
            positions.Select(position => position?.Latitude ?? double.NaN)
        ) { }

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

    public bool IsKnown(int index) => !double.IsNaN(In(givenSpace).X[index]);

    public GeoPoint? PositionOf(int index) => IsKnown(index) ? new GeoPoint(Longitude[index], Latitude[index]) : null;

    /// <summary>The row that a place is, if these places are a table's.</summary>
    public (Table Table, int Row)? RowOf(int index) => Table is null ? null : (Table, Origin(index));

    /// <summary>The coordinates in one of the run's systems, converted on first use.</summary>
    public (ImmutableArray<double> X, ImmutableArray<double> Y) In(Space target)
    {
        lock (coordinates)
        {
            coordinates[(int)target] ??= ConvertTo(target);
            var (x, y) = coordinates[(int)target]!.Value;
            return (ImmutableCollectionsMarshal.AsImmutableArray(x), ImmutableCollectionsMarshal.AsImmutableArray(y));
        }
    }

    public Locations Subset(IReadOnlyList<int> indices)
    {
        var (x, y) = In(givenSpace);
        var subset = new Locations(Frame, givenSpace, indices.Select(i => x[i]), indices.Select(i => y[i]))
        {
            Table = Table,
            Tile = Tile,
            Origins = [.. indices.Select(Origin)],
        };

        // What has been converted already is not converted again.
        lock (coordinates)
        {
            for (int space = 0; space < SpaceCount; space++)
                subset.coordinates[space] ??= coordinates[space]?.Pick(indices);
        }

        return subset;
    }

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

    private Coordinates ConvertTo(Space target)
    {
        var given = coordinates[(int)givenSpace]!.Value;
        var converted = new Coordinates([.. given.X], [.. given.Y]);
        Frame.Convert(givenSpace, target, converted.X, converted.Y);
        return converted;
    }

    private readonly record struct Coordinates(double[] X, double[] Y)
    {
        public Coordinates Pick(IReadOnlyList<int> indices)
        {
            var (x, y) = this;
            return new Coordinates([.. indices.Select(i => x[i])], [.. indices.Select(i => y[i])]);
        }
    }
}
