namespace SiteAmpGeo.Seismology;

/// <summary>The options that estimators of earthquake records share.</summary>
public abstract record RecordOptions
{
    [Option(
        "Record files, folders or patterns: K-NET, KiK-net, JMA, miniSEED, WIN, SAC, plain columns and others.",
        Label = "Records"
    )]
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

    public IReadOnlyList<Recording> Group(RunContext context) => SitesAndEvents.Group(Records, context);
}
