namespace SiteAmpGeo.Sdk;

/// <summary>The kinds of value that pass between steps.</summary>
public enum ValueKind
{
    Table,
    Surface,
    Profiles,
    Spectra,
    Records,
}
