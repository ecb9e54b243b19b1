namespace SiteAmpGeo.Cli;

/// <summary>Says what the tool found on this machine, and what to do about anything missing.</summary>
internal static class Doctor
{
    /// <summary>True if everything works.</summary>
    public static bool Examine(PluginCatalogue catalogue, TextWriter output)
    {
        output.WriteLine(
            $"{Product.Name} {Product.Version} on .NET {Environment.Version}, {System.Runtime.InteropServices.RuntimeInformation.RuntimeIdentifier}, {Words.Count(Environment.ProcessorCount, "core")}"
        );
        bool sound = true;
        try
        {
            output.WriteLine($"GDAL {Gdal.Version}: {GdalLibrary.Path}");
            output.WriteLine(
                $"PROJ {Gdal.ProjVersion}: {Crs.Jgd2011} found, in {Gdal.ProjData ?? "its built-in data"}"
            );
            foreach (string driver in new[] { "COG", "GPKG", "ESRI Shapefile", "GeoJSON", "XLSX" })
                Gdal.Driver(driver);
        }
        catch (SetupException error)
        {
            output.WriteLine($"Problem: {error.Message}");
            sound = false;
        }

        var estimators = catalogue.LoadAll();
        output.WriteLine("Plugin folders:");
        foreach (string folder in catalogue.Folders)
        {
            var names = estimators
                .Where(estimator =>
                    estimator.File.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal)
                )
                .Select(estimator => estimator.Name);
            output.WriteLine($"  {folder}: {string.Join(", ", names.DefaultIfEmpty("none"))}");
        }
        foreach (string problem in catalogue.Problems)
            output.WriteLine($"Problem: {problem}");
        if (estimators.Count == 0)
            output.WriteLine("Problem: there are no estimators. Build or install the tool again.");
        sound &= catalogue.Problems.Count == 0 && estimators.Count > 0;
        if (sound)
            output.WriteLine("All is well.");
        return sound;
    }
}
