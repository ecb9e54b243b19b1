using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

/// <summary>A synthetic bulletin of intensity and PGA, with known site terms and a floor at intensity 0.5.</summary>
internal sealed class SimulatedNetwork
{
    public const string Header = "event,year,mj,event_lon,event_lat,depth_km,station,lon,lat,avs30,intensity,pga";
    public const double EventDeviation = 0.25;
    public const double ResidualDeviation = 0.35;

    private readonly Random random = new(15);

    public SimulatedNetwork(int stations, int events, double level = 2.5)
    {
        Sites = [.. Enumerable.Range(0, stations).Select(NewSite)];
        Records = [.. Enumerable.Range(0, events).SelectMany(index => NewEvent(index, level))];
    }

    public Site[] Sites { get; }

    /// <summary>Those that reached the floor.</summary>
    public Record[] Records { get; }

    /// <summary>The slope of estimates on the true terms.</summary>
    public double Slope(Csv stations, string column)
    {
        double[] truth = [.. stations.Texts("station").Select(name => Sites.First(site => site.Name == name).Term)];
        return MathNet.Numerics.Fit.Line(truth, stations[column]).B;
    }

    private Site NewSite(int index)
    {
        var place = new GeoPoint(Math.Round(random.Between(135, 136), 4), Math.Round(random.Between(35, 36), 4));
        double smooth = 0.5 * Math.Sin(7 * place.Longitude) * Math.Cos(6 * place.Latitude);
        return new Site($"S{index}", place, smooth + 0.25 * random.Normal());
    }

    private IEnumerable<Record> NewEvent(int index, double level)
    {
        var epicentre = new GeoPoint(random.Between(134.5, 136.5), random.Between(34.5, 36.5));
        double magnitude = Math.Round(random.Between(4, 6), 1);
        double depthKm = Math.Round(random.Between(5, 45));
        double source = level + (magnitude - 5) + EventDeviation * random.Normal();
        foreach (var site in Sites)
        {
            double km = double.Hypot(Sphere.Between(epicentre, site.Place).Km, depthKm);
            double intensity = source - 2 * Math.Log10(km / 100) + site.Term + ResidualDeviation * random.Normal();
            double logPga = intensity / 2 + 0.08 * random.Normal();
            double reported = Math.Floor(10 * intensity) / 10;
            if (reported < 0.5)
                continue;

            yield return new Record($"E{index}", 2100 - index, magnitude, epicentre, depthKm, site, reported, logPga);
        }
    }

    public sealed record Site(string Name, GeoPoint Place, double Term)
    {
        public double Avs30 => 400 * Math.Pow(10, -Term / 2);
    }

    public sealed record Record(
        string Event,
        int Year,
        double Magnitude,
        GeoPoint Epicentre,
        double DepthKm,
        Site Site,
        double? Intensity,
        double LogPga
    )
    {
        public override string ToString() =>
            $"{Event},{Year},{Magnitude},{Epicentre},{DepthKm},{Site.Name},{Site.Place},{Site.Avs30},"
            + $"{Intensity},{Math.Pow(10, LogPga)}";
    }
}
