namespace SiteAmpGeo.IO;

/// <summary>The metadata that we put in GeoTIFFs and GeoPackages, so that they read back with their meaning.</summary>
internal static class Tags
{
    /// <summary>
    /// Of the output folder and all that is in it. Raise it, with a migration, when any of them changes incompatibly.
    /// </summary>
    public const int FormatVersion = 1;

    public const string Format = "SITEAMP_FORMAT";

    public const string Synthetic = "SITEAMP_SYNTHETIC";

    /// <summary>
    /// A raster's <see cref="Band"/> as JSON. Its uncertainty is the name of a file beside it, less ".tif".
    /// </summary>
    public const string Band = "SITEAMP_BAND";

    /// <summary>A layer's columns' <see cref="Quantity"/> as JSON.</summary>
    public const string Quantities = "SITEAMP_QUANTITIES";

    /// <summary>The name under which we wrote a layer. A user's copy of it has another name, and is theirs.</summary>
    public const string Layer = "SITEAMP_LAYER";

    /// <summary>A file with no version is another program's, and passes.</summary>
    public static void CheckVersion(string? version, string source)
    {
        if (version is null)
            return;

        bool isKnown = int.TryParse(version, out int number) && number <= FormatVersion;
        if (!isKnown)
        {
            throw new BadInputException(
                $"{source} was written by a newer SiteAmpGeo "
                    + $"(format {version}; this one reads up to {FormatVersion}). Update the tool."
            );
        }
    }
}
