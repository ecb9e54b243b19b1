using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

/// <summary>PGA of 55 events at 1,380 stations, in 12,785 records: the size of Fujikawa and Sugito's data.</summary>
internal sealed class SimulatedFlatfile
{
    public const string Header = "event,mw,event_lon,event_lat,depth_km,station,lon,lat,avs30,pga";

    // The paper's deviations for PGA.
    public const double EventDeviation = 0.177;
    public const double SectorDeviation = 0.192;

    private readonly Random random = new(7);
    private readonly double residualDeviation;
    private readonly LogFactor logFactor;

    public SimulatedFlatfile(double stationDeviation, double residualDeviation, LogFactor logFactor)
    {
        this.residualDeviation = residualDeviation;
        this.logFactor = logFactor;

        Stations = [.. Enumerable.Range(0, 1380).Select(i => NewStation($"S{i}", stationDeviation))];
        EventTerms = [.. Enumerable.Range(0, 55).Select(_ => EventDeviation * random.Normal())];
        for (int i = 0; i < EventTerms.Length; i++)
            AddEvent($"E{i}", EventTerms[i], records: i < 25 ? 233 : 232);
    }

    /// <summary>The log of a site's factor, from g = log AVS30 and the log of the motion on reference ground.</summary>
    public delegate double LogFactor(double g, double logMotion);

    public Station[] Stations { get; }

    public double[] EventTerms { get; }

    public Dictionary<Sector, double> SectorTerms { get; } = [];

    public List<string> Rows { get; } = [];

    private Station NewStation(string name, double deviation)
    {
        var place = Somewhere(marginDegrees: 0);
        double avs30 = Math.Round(120 * Math.Pow(5, Math.Sqrt(random.NextDouble())));
        return new Station(name, place, avs30, deviation * random.Normal());
    }

    private GeoPoint Somewhere(double marginDegrees)
    {
        double longitude = random.Between(131 + marginDegrees, 143 - marginDegrees);
        double latitude = random.Between(31 + marginDegrees, 40 - marginDegrees);
        return new GeoPoint(longitude, latitude);
    }

    private void AddEvent(string name, double eventTerm, int records)
    {
        var epicentre = Somewhere(marginDegrees: 2.5);
        double mw = random.Between(5.5, 7.9);
        double depthKm = random.Between(5, 70);

        var nearest = Stations.OrderBy(station => Sphere.Between(epicentre, station.Place).Km).Take(records);
        foreach (var station in nearest)
        {
            var (km, azimuth) = Sphere.Between(epicentre, station.Place);
            int ring = (int)(km / 50) + 1;
            var sector = new Sector(name, ring, Number: (int)(azimuth * ring / 90) + 1);
            SectorTerms.TryAdd(sector, SectorDeviation * random.Normal());

            double median = Kanno2006.For(Measure.Pga).Median(mw, depthKm, double.Hypot(km, depthKm), 400);
            double logMotion = Math.Log10(median) + eventTerm + SectorTerms[sector];
            double logAtStation = logMotion + logFactor(Math.Log10(station.Avs30), logMotion) + station.Term;
            double pga = Math.Pow(10, logAtStation + residualDeviation * random.Normal());
            Rows.Add($"{name},{mw},{epicentre},{depthKm},{station.Name},{station.Place},{station.Avs30},{pga}");
        }
    }

    public sealed record Station(string Name, GeoPoint Place, double Avs30, double Term);

    public sealed record Sector(string Event, int Ring, int Number);
}
