using System.Runtime.InteropServices;

namespace SiteAmpGeo.Cli;

/// <summary>Says what the tool found on this machine, and what to do about anything missing.</summary>
internal static class Doctor
{
    private static readonly string[] NeededDrivers = ["COG", "GPKG", "ESRI Shapefile", "GeoJSON"];

    /// <summary>True if everything works.</summary>
    public static bool Examine(PluginCatalogue catalogue, TextWriter output)
    {
        string runtime = $".NET {Environment.Version}, {RuntimeInformation.RuntimeIdentifier}";
        string cores = Words.Count(Environment.ProcessorCount, "core");
        output.WriteLine(Language.Show($"{Product.Name} {Product.Version} on {runtime}, {cores}"));

        bool gdalWorks = ExamineGdal(output);
        bool pluginsWork = ExaminePlugins(catalogue, output);
        if (!gdalWorks || !pluginsWork)
            return false;

        output.WriteLine(Language.Show("All is well."));
        return true;
    }

    private static bool ExamineGdal(TextWriter output)
    {
        try
        {
            output.WriteLine($"GDAL {Gdal.Version}: {GdalLibrary.Path}");
            foreach (string line in GdalLibrary.PassedOver)
                output.WriteLine(Language.Show($"  {line}"));

            string found = $"PROJ {Gdal.ProjVersion}: {Crs.Jgd2011} found";
            string projData = Gdal.ProjData ?? "its built-in data";
            output.WriteLine(Language.Show($"{found}, in {projData}"));

            // Asking for a driver throws if it is missing.
            foreach (string driver in NeededDrivers)
                Gdal.Driver(driver);
            return true;
        }
        catch (SetupException error)
        {
            output.WriteLine(Language.Show($"Problem: {error.Message}"));
            return false;
        }
    }

    private static bool ExaminePlugins(PluginCatalogue catalogue, TextWriter output)
    {
        var estimators = catalogue.LoadAll();
        output.WriteLine(Language.Show("Plugin folders:"));
        foreach (string folder in catalogue.Folders)
            output.WriteLine($"  {folder}: {NamesIn(folder, estimators)}");

        foreach (string problem in catalogue.Problems)
            output.WriteLine(Language.Show($"Problem: {problem}"));
        if (estimators.Count == 0)
            output.WriteLine(Language.Show("Problem: there are no estimators. Build or install the tool again."));
        return catalogue.Problems.Count == 0 && estimators.Count > 0;
    }

    private static string NamesIn(string folder, IReadOnlyList<Estimator> estimators)
    {
        string prefix = folder + Path.DirectorySeparatorChar;
        var inside = estimators.Where(estimator => estimator.File.StartsWith(prefix, StringComparison.Ordinal));
        return string.Join(", ", inside.Select(estimator => estimator.Name).DefaultIfEmpty("none"));
    }
}
