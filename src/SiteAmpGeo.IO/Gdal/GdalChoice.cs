namespace SiteAmpGeo.IO;

/// <summary>Takes the newest copy of GDAL that can be used, and keeps the reason against each of the others.</summary>
/// <param name="load">Gives null for a bare name that the system does not know.</param>
internal sealed class GdalChoice(Func<string, LoadedGdal?> load)
{
    private readonly List<string> passedOver = [];
    private readonly HashSet<string> seenFiles = [];

    public LoadedGdal? Chosen { get; private set; }

    public IReadOnlyList<string> PassedOver => passedOver;

    /// <summary>Of equal versions, the earlier is taken.</summary>
    public void Consider(IEnumerable<string> paths)
    {
        var distinct = paths.Where(path => seenFiles.Add(FileBehind(path)));
        var copies = distinct.Select(path => new Copy(path, VersionOf(path))).ToList();
        foreach (var (path, version) in copies.OrderByDescending(copy => copy.Version))
        {
            if (version is null)
                continue;
            if (version < GdalVersion.Oldest)
                PassOverAsOld(path, version);
            else if (Chosen is null)
                Try(path);
            else if (Path.IsPathRooted(path))
                passedOver.Add($"Passed over {path}: it is GDAL {version}, and no newer than the one in use.");
        }
    }

    /// <summary>One library often has several links.</summary>
    private static string FileBehind(string path)
    {
        if (!Path.IsPathRooted(path) || !File.Exists(path))
            return path;

        try
        {
            return File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path;
        }
        catch (IOException)
        {
            return path;
        }
    }

    /// <summary>If its name does not tell, it is loaded and asked. Null if it cannot be.</summary>
    private Version? VersionOf(string path)
    {
        if ((GdalVersion.OfFile(FileBehind(path)) ?? GdalVersion.OfFile(path)) is { } named)
            return named;

        using var library = LoadOrPassOver(path);
        return library?.Version;
    }

    private void Try(string path)
    {
        if (LoadOrPassOver(path) is not { } library)
            return;

        if (library.Version < GdalVersion.Oldest)
            PassOverAsOld(path, library.Version);
        else if (library.MissingFunction is { } missing)
            passedOver.Add($"Passed over {path}: it lacks GDAL's function {missing}.");
        else
            Chosen = library;

        if (Chosen is null)
            library.Dispose();
    }

    private void PassOverAsOld(string path, Version version) =>
        passedOver.Add($"Passed over {path}: it is GDAL {version}, which is too old.");

    private LoadedGdal? LoadOrPassOver(string path)
    {
        try
        {
            return load(path);
        }
        catch (SetupException refusal)
        {
            passedOver.Add(refusal.Message);
            return null;
        }
    }

    private sealed record Copy(string Path, Version? Version);
}
