namespace SiteAmpGeo.Geostatistics;

/// <summary>What a <see cref="Kriger"/> had to do to get an answer.</summary>
[Flags]
public enum KrigingNotes
{
    None = 0,

    /// <summary>A system was nearly singular, and a millionth of the sill was added to its diagonal.</summary>
    Stabilized = 1,

    /// <summary>
    /// A drift did not vary over some target's stations, or repeated another, and was left out there.
    /// </summary>
    DriftDropped = 2,
}
