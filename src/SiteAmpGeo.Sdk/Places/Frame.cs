using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Sdk;

/// <summary>Converts between the coordinate systems of a run. Thread-safe.</summary>
public abstract class Frame
{
    /// <summary>A flat world for tests: the map is the plane, and there is no longitude or latitude.</summary>
    public static Frame Local { get; } = new Flat();

    /// <summary>Converts in place. A point that is NaN, or cannot be converted, comes out as NaN.</summary>
    public abstract void Convert(Space source, Space target, Span<double> x, Span<double> y);

    /// <summary>The area on the ellipsoid, in square metres.</summary>
    public abstract double Area(Geometry geometry, Space space);

    /// <summary>A copy with each vertex converted.</summary>
    public Geometry Convert(Space source, Space target, Geometry geometry)
    {
        if (source == target)
            return geometry;
        var copies = Move([geometry], (x, y) => Convert(source, target, x, y));
        return copies[0]!;
    }

    /// <summary>Converts centres of the map's cells. The arrays are not changed, and may be given back.</summary>
    internal virtual (double[] X, double[] Y) CellsIn(Space target, double[] x, double[] y) =>
        Converted(Space.Map, target, x, y);

    /// <summary>Converts copies.</summary>
    internal (double[] X, double[] Y) Converted(Space source, Space target, double[] x, double[] y)
    {
        (double[] X, double[] Y) copies = ([.. x], [.. y]);
        Convert(source, target, copies.X, copies.Y);
        return copies;
    }

    /// <summary>Copies geometries, passing all their vertices through one conversion.</summary>
    internal static Geometry?[] Move(IEnumerable<Geometry?> geometries, Action<double[], double[]> convert)
    {
        var copies = geometries.Select(geometry => geometry?.Copy()).ToArray();
        var vertices = copies.SelectMany(copy => copy?.Coordinates ?? []).ToArray();
        double[] x = [.. vertices.Select(vertex => vertex.X)];
        double[] y = [.. vertices.Select(vertex => vertex.Y)];
        convert(x, y);

        var replacer = new VertexReplacer(x, y);
        foreach (var copy in copies)
            copy?.Apply(replacer);
        return copies;
    }

    /// <summary>Hands out the coordinates in order, carrying on from one geometry to the next.</summary>
    private sealed class VertexReplacer(double[] x, double[] y) : IEntireCoordinateSequenceFilter
    {
        private int next;

        public bool Done => false;

        public bool GeometryChanged => true;

        public void Filter(CoordinateSequence seq)
        {
            for (int i = 0; i < seq.Count; i++)
            {
                seq.SetX(i, x[next]);
                seq.SetY(i, y[next]);
                next++;
            }
        }
    }

    private sealed class Flat : Frame
    {
        public override void Convert(Space source, Space target, Span<double> x, Span<double> y)
        {
            if ((source == Space.Geographic) != (target == Space.Geographic))
                throw new InvalidOperationException("The local frame has no longitude and latitude.");
        }

        public override double Area(Geometry geometry, Space space) => geometry.Area;
    }
}
