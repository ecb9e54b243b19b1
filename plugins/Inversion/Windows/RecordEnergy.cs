using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>
/// A record's energy in two bands. P waves are richer in high frequencies than S waves, and surface waves poorer.
/// The corners are ours.
/// </summary>
internal sealed class RecordEnergy
{
    /// <summary>Strong motions are compared over the length of the shortest S window.</summary>
    public const double ComparedSeconds = 5;

    /// <param name="motion">Two horizontals, and perhaps the vertical.</param>
    public RecordEnergy(Aligned motion)
    {
        BandEnergy Low(params double[][] components) => new(components, motion.Interval, lowHz: 0.5, highHz: 5);
        BandEnergy High(params double[][] components) => new(components, motion.Interval, lowHz: 2, highHz: 15);

        bool hasVertical = motion.Series.Count > 2;
        LowHorizontal = Low(motion.Series[0], motion.Series[1]);
        HighHorizontal = High(motion.Series[0], motion.Series[1]);
        LowVertical = hasVertical ? Low(motion.Series[2]) : null;
        HighVertical = hasVertical ? High(motion.Series[2]) : HighHorizontal;
        Whole = new Period(0, motion.Seconds());
    }

    public Period Whole { get; }

    /// <summary>Where S shows best.</summary>
    public BandEnergy LowHorizontal { get; }

    public BandEnergy HighHorizontal { get; }

    public BandEnergy? LowVertical { get; }

    /// <summary>Where P shows best. That of the horizontals, if there is no vertical.</summary>
    public BandEnergy HighVertical { get; }

    /// <summary>The strength of the S waves that would start at a time.</summary>
    public double Strength(double s) => LowHorizontal.Mean(s, s + ComparedSeconds);
}
