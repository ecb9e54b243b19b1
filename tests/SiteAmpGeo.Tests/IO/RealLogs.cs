namespace SiteAmpGeo.Tests;

/// <summary>The real soil logs that the tests read, by name, so that new shared data change no result.</summary>
internal static class RealLogs
{
    public static string[] KnetSites { get; } =
    ["AIC001", "AIC002", "AIC003", "AIC018", "AKT016", "CHB002", "CHB003", "CHB004", "MYG004"];

    public static string[] Knet => [.. KnetSites.Select(site => Repository.Shared($"profiles/{site}_soil_image.txt"))];

    public static string[] SeismoSoil =>
        [Repository.Shared("profiles/profile_FKSH14.txt"), Repository.Shared("profiles/profile_IWTH04.txt")];
}
