using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Waveforms;

/// <summary>One waveform, and what a look at its samples shows.</summary>
internal sealed class ListedWaveform(Waveform wave, Recording recording)
{
    public Waveform Wave { get; } = wave;

    public string EventId { get; } = recording.EventId;

    public GeoPoint? Position { get; } = recording.Position;

    public string Site { get; } = recording.Site;

    /// <summary>About its mean, with no filter. NaN if it is all gaps.</summary>
    public double Peak { get; } = PeakAboutMean(wave);

    public int Gaps { get; } = RecordSet.Gaps(wave);

    public bool IsClipped { get; } = recording.Clipped.Contains(wave.Component);

    /// <summary>What is wrong with it, as clauses that follow its name.</summary>
    public List<string> Faults()
    {
        List<string> faults = [];
        if (Gaps > 0)
            faults.Add($"has {Words.Count(Gaps, "gap")}");
        if (IsClipped)
            faults.Add("may be clipped");
        if (Wave.MissingSamples > 0)
            faults.Add($"was cut short by {Wave.MissingSamples:N0} samples");
        return faults;
    }

    private static double PeakAboutMean(Waveform wave)
    {
        var known = wave.Samples.Where(double.IsFinite).ToList();
        if (known.Count == 0)
            return double.NaN;

        double mean = known.Average();
        return known.Max(value => Math.Abs(value - mean));
    }
}
