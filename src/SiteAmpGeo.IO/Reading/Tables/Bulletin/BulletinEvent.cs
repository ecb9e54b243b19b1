namespace SiteAmpGeo.IO;

/// <summary>The hypocentres that share one set of reports. JMA adopts the first.</summary>
internal sealed class BulletinEvent(string id, Hypocentre first)
{
    /// <summary>Our own marks: a hypocentre further off, or larger by more, may well have made the reports.</summary>
    private const double SameSourceKm = 20;

    private const double SameMagnitude = 0.5;
    private const double KmPerDegree = 111.2;

    /// <summary>Up to then, an event may have no report at all.</summary>
    private const int LastYearWithoutReports = 1960;

    /// <summary>Our own mark: the shaking of earthquakes further apart in time does not mingle.</summary>
    private static readonly TimeSpan Mingling = TimeSpan.FromMinutes(5);

    private readonly List<Hypocentre> hypocentres = [first];

    public string Id => id;

    public Hypocentre First => first;

    public int HypocentreCount => hypocentres.Count;

    public int ReportCount { get; set; }

    /// <summary>Its reports may be of any of its hypocentres, and those differ.</summary>
    public bool IsAmbiguous => hypocentres.Exists(other => other.Kind == 'D' || IsRival(other));

    /// <summary>What its reports can be put down to. Null if that is not known.</summary>
    public Hypocentre? Source => first.Epicentre is null || IsAmbiguous ? null : first;

    /// <summary>Takes the next hypocentre, unless it starts another event.</summary>
    public bool TryAdd(Hypocentre next)
    {
        bool awaitsReports = first.Stations > 0 || first.Time.Start.Year > LastYearWithoutReports;
        bool isMarkedAsFurther = next.Stations is null && (next.Kind != 'A' || awaitsReports);
        bool mingles = awaitsReports && (next.Time.Start - first.Time.Start).Duration() <= Mingling;
        bool belongs = ReportCount == 0 && (isMarkedAsFurther || mingles);
        if (belongs)
            hypocentres.Add(next);
        return belongs;
    }

    private bool IsRival(Hypocentre other)
    {
        if (first.Epicentre is not { } here || other.Epicentre is not { } there)
            return false;

        double north = KmPerDegree * (there.Latitude - here.Latitude);
        double east = KmPerDegree * (there.Longitude - here.Longitude) * double.CosPi(here.Latitude / 180);
        bool isElsewhere =
            double.Hypot(north, east) > SameSourceKm || Math.Abs(other.DepthKm - first.DepthKm) > SameSourceKm;
        return isElsewhere || other.Mj?.Value > first.Mj?.Value + SameMagnitude;
    }
}
