namespace SiteAmpGeo.Seismology;

internal static class SourcePath
{
    private static readonly string[] ArchiveEndings = [".zip", ".tar", ".tgz", ".gz"];

    /// <summary>A waveform's source as a path, in which an archive counts as a folder: a.zip#x is a.zip/x.</summary>
    public static string Of(string source)
    {
        foreach (string ending in ArchiveEndings)
            source = source.Replace($"{ending}#", $"{ending}/", StringComparison.OrdinalIgnoreCase);
        return source;
    }
}
