using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>
/// When an earthquake's waves can arrive, in seconds from the start of a record. The bounds are ours, and wide enough
/// for any path through the crust or the upper mantle. What is not known bounds nothing.
/// </summary>
internal sealed class TravelTimes
{
    // Mean speeds along the straight line from the hypocentre, in km/s.
    private const double FastestP = 9;
    private const double UsualP = 6.5;
    private const double SlowestP = 5.3;
    private const double FastestS = 5;
    private const double SlowestS = 3;

    // Omori's coefficient, the distance over the time from P to S, lies between these.
    private const double LeastOmoriKmPerSecond = 5.5;
    private const double MostOmoriKmPerSecond = 12;

    /// <summary>How far a clock, an origin time and a hypocentre may be off together.</summary>
    private const double ErrorSeconds = 2;

    /// <summary>How much more than P the sediments under a station may delay S.</summary>
    private const double SedimentSeconds = 1;

    private const double LeastLagSeconds = 0.5;

    /// <summary>An earthquake at an unknown distance is taken to be within this.</summary>
    private const double FarthestKm = 1000;

    public TravelTimes(Recording recording, Aligned motion)
    {
        HasDistance = !double.IsNaN(recording.DistanceKm);
        double nearKm = HasDistance ? recording.DistanceKm : 0;
        double farKm = HasDistance ? recording.DistanceKm : FarthestKm;
        Lag = new Period(
            Math.Max(LeastLagSeconds, nearKm / MostOmoriKmPerSecond),
            farKm / LeastOmoriKmPerSecond + SedimentSeconds
        );

        if (recording.Event?.Origin is not { } origin || motion.Start is not { } start)
            return;

        // K-NET and KiK-net headers drop the seconds, so an origin on the minute may be anywhere in that minute.
        bool isCut = origin.Ticks % TimeSpan.TicksPerMinute == 0;
        double stated = (origin - start).TotalSeconds;
        double earliest = stated - ErrorSeconds;
        double latest = stated + ErrorSeconds + (isCut ? TimeSpan.SecondsPerMinute : 0);
        P = new Period(earliest + nearKm / FastestP, latest + farKm / SlowestP);
        S = new Period(earliest + nearKm / FastestS, latest + farKm / SlowestS + SedimentSeconds);
        if (HasDistance && !isCut)
            ExpectedP = stated + nearKm / UsualP;
    }

    public bool HasDistance { get; }

    public Period P { get; } = Period.Always;

    public Period S { get; } = Period.Always;

    /// <summary>The time from P to S, which needs no clock.</summary>
    public Period Lag { get; }

    /// <summary>Null unless the distance is known, and the origin to the second.</summary>
    public double? ExpectedP { get; }
}
