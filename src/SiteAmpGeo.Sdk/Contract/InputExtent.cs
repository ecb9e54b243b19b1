namespace SiteAmpGeo.Sdk;

/// <summary>What an input's place says of the map's extent, where the user gives none.</summary>
public enum InputExtent
{
    /// <summary>The map covers the first such input.</summary>
    Covered,

    /// <summary>It is a source, such as a fault: if no other input has a place, its surroundings are mapped.</summary>
    Surrounded,

    /// <summary>It has no say, as a trench that runs far beyond the map.</summary>
    None,
}
