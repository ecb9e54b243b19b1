namespace SiteAmpGeo.Host;

/// <summary>In a list of surfaces, a folder or a pattern stands for each of its GeoTIFFs.</summary>
internal static class RasterFolder
{
    private const string Extension = ".tif";
    private const string DeviationEnd = "_sd.tif";

    /// <summary>By name, and without the deviations, which come with their estimates. Other inputs stay.</summary>
    public static IEnumerable<object> Expand(object input)
    {
        if (input is not InputSpec.FromFile { File: { Part: null, Path: var path } } || File.Exists(path))
            return [input];

        string pattern = Directory.Exists(path) ? Path.Combine(path, $"*{Extension}") : path;
        var rasters = FilePattern.Expand(pattern).Where(file => new FileSpec(file).Extension == Extension).ToList();
        if (rasters.Count < 2)
            return [input];

        bool IsDeviation(string file) =>
            file.EndsWith(DeviationEnd, StringComparison.Ordinal)
            && rasters.Contains(file[..^DeviationEnd.Length] + Extension);
        return rasters.Where(file => !IsDeviation(file)).Select(file => new InputSpec.FromFile(new FileSpec(file)));
    }
}
