namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>The level at which a column of ground starts.</summary>
internal enum ProfileTop
{
    Surface,

    /// <summary>Any soil above it is missing from the column.</summary>
    EngineeringBedrock,
}
