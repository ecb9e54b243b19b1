using System.Runtime.InteropServices;

namespace SiteAmpGeo.Sdk;

/// <summary>A batch of places: a tile's cell centres, the points of a layer, or stations. A place that is unknown is NaN.</summary>
public sealed class Locations
{
    private readonly Space space;
    private readonly (double[] X, double[] Y)?[] coordinates = new (double[], double[])?[3];
    private readonly Dictionary<Surface, double[][]> evaluated = [];

    /// <summary>Places on the plane of <see cref="Frame.Local"/>, for tests.</summary>
    public Locations(IEnumerable<double> easting, IEnumerable<double> northing)
        : this(Frame.Local, Space.Plane, easting, northing) { }

    public Locations(Frame frame, Space space, IEnumerable<double> x, IEnumerable<double> y)
    {
        (double[] X, double[] Y) given = ([.. x], [.. y]);
        if (given.X.Length != given.Y.Length)
            throw new ArgumentException("There must be as many y as x.", nameof(y));
        Frame = frame;
        Count = given.X.Length;
        this.space = space;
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

    public bool IsKnown(int index) => !double.IsNaN(In(space).X[index]);

    public GeoPoint? PositionOf(int index) => IsKnown(index) ? new GeoPoint(Longitude[index], Latitude[index]) : null;

    /// <summary>The coordinates in one of the run's systems, converted on first use.</summary>
    public (ImmutableArray<double> X, ImmutableArray<double> Y) In(Space target)
    {
        lock (coordinates)
        {
            if (coordinates[(int)target] is not var (x, y))
            {
                var given = coordinates[(int)space]!.Value;
                (x, y) = ([.. given.X], [.. given.Y]);
                Frame.Convert(space, target, x, y);
                coordinates[(int)target] = (x, y);
            }
            return (ImmutableCollectionsMarshal.AsImmutableArray(x), ImmutableCollectionsMarshal.AsImmutableArray(y));
        }
    }

    public Locations Subset(IReadOnlyList<int> indices)
    {
        var (x, y) = In(space);
        var subset = new Locations(Frame, space, indices.Select(i => x[i]), indices.Select(i => y[i]))
        {
            Table = Table,
            Tile = Tile,
            Origins = [.. indices.Select(Origin)],
        };
        lock (coordinates)
        {
            for (int other = 0; other < coordinates.Length; other++)
            {
                if (coordinates[other] is var (east, north))
                {
                    subset.coordinates[other] ??= (
                        [.. indices.Select(i => east[i])],
                        [.. indices.Select(i => north[i])]
                    );
                }
            }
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
            return evaluated[surface] = values;
    }
}
