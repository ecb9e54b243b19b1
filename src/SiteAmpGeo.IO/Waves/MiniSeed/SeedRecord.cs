namespace SiteAmpGeo.IO;

/// <summary>What the header of a data record says, in either version of miniSEED.</summary>
internal abstract class SeedRecord
{
    public SeedChannel Channel { get; protected init; }

    /// <summary>Of the whole record, in bytes.</summary>
    public int Length { get; protected init; }

    public int SampleCount { get; protected init; }

    public int DataOffset { get; protected init; }

    public double RateHz { get; protected set; }

    public SeedEncoding Encoding { get; protected set; }

    public bool IsDataBigEndian { get; protected set; }

    /// <summary>Null if the header holds no valid time.</summary>
    public abstract DateTimeOffset? Start { get; }

    public abstract bool IsDataInsideRecord { get; }

    /// <summary>Logs and state-of-health records have text, no rate or a very low one.</summary>
    public bool IsLogOrHealth =>
        RateHz == 0 || HeaderValues.IsTooSlow(RateHz) || Encoding is SeedEncoding.Text or SeedEncoding.Opaque;

    public static InvalidDataException CutShort() =>
        new("the file ends within a record. It was cut short; copy it again.");
}
