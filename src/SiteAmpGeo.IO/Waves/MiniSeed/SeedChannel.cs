namespace SiteAmpGeo.IO;

/// <summary>What the records of one series have in common.</summary>
internal readonly record struct SeedChannel(string Network, string Station, string Location, string Code)
{
    public override string ToString() => $"{Network}.{Station}.{Location}.{Code}";
}
