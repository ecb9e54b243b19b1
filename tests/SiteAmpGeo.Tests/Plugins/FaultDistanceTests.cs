using Corner = (double Lon, double Lat, double Km);

namespace SiteAmpGeo.Tests;

public class FaultDistanceTests : MethodSandbox
{
    [Theory]
    [InlineData("144 40 8,143 36 12,141 36.5 55,142 40 45", 142.5, 38, 2)]
    [InlineData("135 35 0,135.5 35 1,135.4 34.8 12,135 34.98 20", 135.2, 34.9, 0.4)]
    public void TheDistanceToATwistedPlane_IsTheLeastOverItsPoints(string ring, double lon, double lat, double reach)
    {
        var random = new Random(1);
        double Scatter() => reach * (2 * random.NextDouble() - 1);
        Corner[] sites = [.. Enumerable.Range(0, 40).Select(_ => (lon + Scatter(), lat + Scatter(), 0.0))];
        string points = WriteCsv("sites.csv", "lon,lat", sites.Select(site => $"{site.Lon},{site.Lat}"));

        Run($"ground-motion --fault {Write("a.json", FaultFiles.ShakeMap(ring))} --at {points}");

        Corner[] corners = [.. ring.Split(',').Select(Parse)];
        Near.Absolute(sites.Select(site => LeastKm(corners, site)), Table("points")["distance_km"], 0.03);
    }

    /// <summary>
    /// The flatfile does not give its fault. The land is nearest to the bottom edge, whose five numbers were fitted to
    /// the 628 distances with SciPy; the top edge is made up.
    /// </summary>
    [FactWith(Need.SharedData)]
    public void TohokusDistances_AreThoseOfNgaSubduction()
    {
        const string Ring = "144.6 39.5 8,142.7 35.4 8,140.7006 36.008 46.17,142.546 40.08 46.17";
        var records = Csv.Read(Repository.Shared("flatfiles/ngasub-japan.csv")).Where("event", "4000001");
        string sites = WriteCsv("sites.csv", "lon,lat", records["lon"].Zip(records["lat"], (x, y) => $"{x},{y}"));

        Run($"ground-motion --fault {Write("a.json", FaultFiles.ShakeMap(Ring))} --at {sites}");

        var errors = Table("points")["distance_km"].Zip(records["rrup_km"], (ours, theirs) => Math.Abs(ours - theirs));
        Assert.InRange(errors.Order().ElementAt(records.Rows.Length / 2), 0, 0.2);
    }

    private static Corner Parse(string text)
    {
        double[] numbers = Array.ConvertAll(text.Split(' '), double.Parse);
        return (numbers[0], numbers[1], numbers[2]);
    }

    /// <summary>Tries a lattice on the plane, and then finer ones round the best point.</summary>
    private static double LeastKm(Corner[] corners, Corner site)
    {
        var best = (Along: 0.5, Down: 0.5, Km: double.PositiveInfinity);
        for (double step = 0.05; step > 1e-5; step /= 4)
        {
            var centre = best;
            var trials =
                from i in Enumerable.Range(-10, 21)
                from j in Enumerable.Range(-10, 21)
                let along = Math.Clamp(centre.Along + i * step, 0, 1)
                let down = Math.Clamp(centre.Down + j * step, 0, 1)
                select (Along: along, Down: down, Km: StraightKm(site, PointOf(corners, along, down)));
            best = trials.MinBy(trial => trial.Km);
        }

        return best.Km;
    }

    /// <summary>The weighted mean of the corners' directions, at the weighted mean of their depths.</summary>
    private static Corner PointOf(Corner[] corners, double along, double down)
    {
        double[] weights = [(1 - along) * (1 - down), along * (1 - down), along * down, (1 - along) * down];
        double Mean(Func<Corner, double> part) => corners.Zip(weights, (corner, weight) => weight * part(corner)).Sum();

        double x = Mean(corner => Cos(corner.Lat) * Cos(corner.Lon));
        double y = Mean(corner => Cos(corner.Lat) * Sin(corner.Lon));
        double z = Mean(corner => Sin(corner.Lat));
        return (180 * double.Atan2Pi(y, x), 180 * double.Atan2Pi(z, double.Hypot(x, y)), Mean(corner => corner.Km));
    }

    /// <summary>The law of cosines, with the haversine of the angle at the Earth's centre.</summary>
    private static double StraightKm(Corner site, Corner point)
    {
        double northward = Math.Pow(Sin((point.Lat - site.Lat) / 2), 2);
        double eastward = Cos(site.Lat) * Cos(point.Lat) * Math.Pow(Sin((point.Lon - site.Lon) / 2), 2);
        return Math.Sqrt(point.Km * point.Km + 4 * 6371 * (6371 - point.Km) * (northward + eastward));
    }

    private static double Sin(double degrees) => double.SinPi(degrees / 180);

    private static double Cos(double degrees) => double.CosPi(degrees / 180);
}
