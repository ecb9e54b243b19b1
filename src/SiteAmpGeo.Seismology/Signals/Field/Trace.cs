namespace SiteAmpGeo.Seismology;

/// <summary>A waveform as its file holds it, with what the user's tables say of it.</summary>
internal sealed record Trace(Waveform Wave)
{
    /// <summary>What turns its samples into motion. Null if the user gave nothing.</summary>
    public Gain? Gain { get; init; }

    /// <summary>The user gave its file to its site, so it is of that site whenever it was recorded.</summary>
    public bool IsAssigned { get; init; }

    public string Site => RecordSet.SiteOf(Wave);

    public DateTimeOffset? End => Wave.Start?.AddSeconds(Wave.Duration);

    /// <summary>Names it in a message.</summary>
    public string Label => $"{Wave.Source} {Wave.Channel ?? Wave.Component}";
}
