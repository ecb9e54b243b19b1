using MathNet.Numerics.LinearAlgebra;
using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Tests;

/// <summary>How a survey's stations stand.</summary>
public enum Layout
{
    Scattered,

    /// <summary>Two sensors at each place, about 50 m apart.</summary>
    Pairs,

    /// <summary>Six stations in each town, about 1 km apart.</summary>
    Towns,
}

/// <summary>What is true of the ground.</summary>
public enum Truth
{
    /// <summary>Each place has a value of its own, which its stations share but for a little noise.</summary>
    NoStructure,

    /// <summary>An exponential variogram of partial sill 0.036, range 25 km and nugget 0.004.</summary>
    Structure,

    /// <summary>The same, measured with a stated error of 0.15.</summary>
    StructureWithErrors,
}

/// <summary>Synthetic stations in a square of 100 km, and the true values at places that have no station.</summary>
internal sealed class Survey
{
    private const double Side = 100_000;
    private const int Targets = 150;
    private const double PartialSill = 0.036;
    private const double Range = 25_000;
    private const double Nugget = 0.004;
    private const double StatedError = 0.15;

    public Survey(int count, Layout layout, Truth truth, int seed)
    {
        var random = new Random(seed);
        var (perPlace, spread) = layout switch
        {
            Layout.Pairs => (2, 30.0),
            Layout.Towns => (6, 600.0),
            _ => (1, 0.0),
        };
        Point Anywhere() => new(random.Between(0, Side), random.Between(0, Side));
        Point Beside(Point place) => new(place.X + spread * random.Normal(), place.Y + spread * random.Normal());

        Point[] places = [.. Enumerable.Range(0, count).Select(_ => Anywhere())];
        Point[] stations = [.. Enumerable.Range(0, count).Select(i => Beside(places[i / perPlace]))];
        Point[] targets = [.. Enumerable.Range(0, Targets).Select(_ => Anywhere())];
        double[] values =
            truth == Truth.NoStructure ? ByPlace(count, perPlace, random) : Field([.. stations, .. targets], random);

        double error = truth == Truth.StructureWithErrors ? StatedError : 0;
        Measured = [.. values[..count].Select(value => value + error * random.Normal())];
        Column[] columns = [new("v", Measured), new("error", Measured.Select(_ => error))];
        Stations = new Table(columns, stations, Frame.Local, Space.Plane);
        Places = new Locations(targets.Select(target => target.X), targets.Select(target => target.Y));
        TrueValues = values[count..];
    }

    /// <summary>With the columns v and error.</summary>
    public Table Stations { get; }

    public double[] Measured { get; }

    public Locations Places { get; }

    public double[] TrueValues { get; }

    private static double[] ByPlace(int count, int perPlace, Random random)
    {
        double[] ofPlace =
        [
            .. Enumerable.Range(0, count + Targets).Select(_ => Math.Sqrt(PartialSill) * random.Normal()),
        ];
        double Shared(int i) => ofPlace[i < count ? i / perPlace : i];
        return [.. Enumerable.Range(0, count + Targets).Select(i => Shared(i) + Math.Sqrt(Nugget) * random.Normal())];
    }

    private static double[] Field(Point[] points, Random random)
    {
        double Covariance(int i, int j)
        {
            double distance = double.Hypot(points[i].X - points[j].X, points[i].Y - points[j].Y);
            return PartialSill * Math.Exp(-distance / Range) + (i == j ? Nugget : 0);
        }

        var root = Matrix<double>.Build.Dense(points.Length, points.Length, Covariance).Cholesky().Factor;
        return [.. root * Vector<double>.Build.Dense(points.Length, _ => random.Normal())];
    }
}
