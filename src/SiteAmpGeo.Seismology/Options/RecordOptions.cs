namespace SiteAmpGeo.Seismology;

/// <summary>The options that estimators of earthquake records share.</summary>
public abstract record RecordOptions
{
    [Option("Record files, folders or patterns: K-NET and KiK-net, JMA CSV, SAC, SAF, miniSEED or plain columns.")]
    public required Records Records { get; init; }

    [OptionGroup]
    public SitesAndEvents SitesAndEvents { get; init; } = new();

    public Table? Sites
    {
        get => SitesAndEvents.Sites;
        init => SitesAndEvents = SitesAndEvents with { Sites = value };
    }

    public Table? Events
    {
        get => SitesAndEvents.Events;
        init => SitesAndEvents = SitesAndEvents with { Events = value };
    }

    public IReadOnlyList<Recording> Group(RunContext context) => RecordSet.Group(Records, context, Sites, Events);
}

/// <summary>The same, for estimators that smooth the records' spectra.</summary>
public abstract record SmoothedRecordOptions : RecordOptions, ICheckedOptions
{
    [Option("The smoothing window.")]
    public SmoothingWindow Smoothing { get; init; }

    [Option("Parzen's bandwidth in Hz (0.05 by default), or Konno and Ohmachi's b (40).", Positive = true, Max = 1000)]
    public double? Bandwidth { get; init; }

    public virtual void Check() => SpectralSmoother.Check(Smoothing, Bandwidth);
}
