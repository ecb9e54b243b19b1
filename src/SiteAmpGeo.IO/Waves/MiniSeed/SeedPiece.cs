namespace SiteAmpGeo.IO;

/// <summary>The samples of one record.</summary>
internal sealed record SeedPiece(SeedChannel Channel, DateTimeOffset Start, double Interval, double[] Samples);

/// <summary>What the records of one series have in common.</summary>
internal readonly record struct SeedChannel(string Network, string Station, string Location, string Code)
{
    public override string ToString() => $"{Network}.{Station}.{Location}.{Code}";
}
