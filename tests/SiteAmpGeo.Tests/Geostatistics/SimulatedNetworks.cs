using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Tests;

/// <summary>Where synthetic stations lie.</summary>
public enum Network
{
    Uniform,

    /// <summary>Two dense cities, 100 km apart, with one station in eleven scattered around them.</summary>
    TwoCities,

    /// <summary>One city has 95 %, and three stations are 2,000 km off.</summary>
    OneCity,

    Road,

    Lattice,
}

/// <summary>Synthetic stations in a square of 200 km, as many as wanted, with values that follow a model.</summary>
internal static class SimulatedNetworks
{
    public const double Side = 200_000;

    public static Variogram Model { get; } = new(VariogramShape.Exponential, 0.03, 30_000, Nugget: 0.02);

    public static Observations Of(Network network, int count)
    {
        var random = new Random(1);
        var places = Enumerable.Range(0, count).Select(i => PlaceOf(network, i, count, random)).ToArray();
        var field = Field(random);
        double[] values = [.. places.Select(at => field(at.X, at.Y) + Math.Sqrt(Model.Nugget) * random.Normal())];
        return new Observations(places.Select(at => at.X), places.Select(at => at.Y), values);
    }

    /// <summary>Places from west to east.</summary>
    public static Targets Line(double west, double east, double northing, double step)
    {
        double[] eastings = [.. Enumerable.Range(0, (int)((east - west) / step) + 1).Select(i => west + i * step)];
        return new Targets([.. eastings], [.. eastings.Select(_ => northing)]);
    }

    private static (double X, double Y) PlaceOf(Network network, int i, int count, Random random)
    {
        (double, double) InCity(double x) => (x + 4000 * random.Normal(), Side / 2 + 4000 * random.Normal());
        int across = (int)Math.Sqrt(count);
        return network switch
        {
            Network.TwoCities when i % 11 > 0 => InCity(i % 2 == 0 ? Side / 4 : 3 * Side / 4),
            Network.OneCity when i < 3 => (2e6 * Math.Cos(2 * i), 2e6 * Math.Sin(2 * i)),
            Network.OneCity when i % 20 > 0 => InCity(Side / 2),
            Network.Road => (Side * i / count, Side / 2),
            Network.Lattice => (Side * (i % across) / across, Side * Math.Floor((double)i / across) / across),
            _ => (random.Between(0, Side), random.Between(0, Side)),
        };
    }

    /// <summary>A sum of waves. Wave numbers from a Cauchy distribution give an exponential covariance.</summary>
    private static Func<double, double, double> Field(Random random)
    {
        const int Count = 200;
        (double East, double North, double Phase) Wave()
        {
            double length = Model.Range * Math.Abs(random.Normal());
            return (random.Normal() / length, random.Normal() / length, random.Between(0, Math.Tau));
        }

        var waves = Enumerable.Range(0, Count).Select(_ => Wave()).ToArray();
        double height = Math.Sqrt(2 * Model.PartialSill / Count);
        return (x, y) => height * waves.Sum(wave => Math.Cos(wave.East * x + wave.North * y + wave.Phase));
    }
}
