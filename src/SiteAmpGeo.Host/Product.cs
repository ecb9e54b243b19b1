namespace SiteAmpGeo.Host;

internal static class Product
{
    public const string Name = "SiteAmpGeo";

    public static string Version => typeof(Product).Assembly.GetName().Version!.ToString(3);
}
