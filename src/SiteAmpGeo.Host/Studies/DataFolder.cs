namespace SiteAmpGeo.Host;

/// <summary>The user's own folder, which <c>{data}</c> stands for at the start of a project's path.</summary>
/// <param name="given">From the command line or the project's key, if from either.</param>
/// <param name="download">The project's own line on what belongs in the folder.</param>
internal sealed class DataFolder(RawOption? given, string? download)
{
    public const string Key = "data";
    public const string DownloadKey = "download";
    public const string Mark = "{data}";

    private bool isUsed;

    /// <summary>Null if none was given.</summary>
    /// <exception cref="BadInputException">What was given is no folder.</exception>
    public string? FullPath { get; } = given is null ? null : Find(given);

    /// <summary>What to download, once a path in the folder has been found to lead nowhere.</summary>
    public string? Advice { get; private set; }

    public string? IdleWarning =>
        given is null || isUsed ? null : $"{given.Label} has no effect. No path of the project starts with {Mark}.";

    /// <summary>The options, with the folder written into those that take paths.</summary>
    /// <exception cref="BadInputException">One needs the folder, and none was given.</exception>
    public List<RawOption> FillIn(IEnumerable<RawOption> written, OptionSet set)
    {
        var takingPaths = set.All.Where(option => option.Kind is not null || option.Name == "out");
        var names = takingPaths.Select(option => option.Name).ToHashSet();
        return [.. written.Select(option => names.Contains(option.Name) ? FillIn(option) : option)];
    }

    private static string Find(RawOption given)
    {
        if (given.Items is not [var text] || string.IsNullOrWhiteSpace(text) || text.Contains('\0'))
            throw new BadInputException($"{given.Label} takes one folder.");

        string path = Path.Combine(given.Folder, text);
        if (File.Exists(path))
            throw new BadInputException($"{given.Label}: {path} is a file. Give the folder that holds it.");
        if (!Directory.Exists(path))
            throw new BadInputException($"{given.Label}: there is no folder {path}. Check the path.");
        return Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
    }

    private static bool StartsWithMark(string path) =>
        path.StartsWith(Mark, StringComparison.Ordinal) && path[Mark.Length..] is "" or ['/' or '\\' or '#', ..];

    private RawOption FillIn(RawOption option) =>
        option with
        {
            Items = [.. option.Items.Select(item => StartsWithMark(item) ? FillIn(item, option) : item)],
        };

    private string FillIn(string path, RawOption option)
    {
        if (FullPath is null)
        {
            bool isRealName = Path.Exists(Path.Combine(option.Folder, Mark));
            return isRealName ? path : throw NotGiven(path, option);
        }

        isUsed = true;
        string filled = FullPath + path[Mark.Length..];
        if (option.Name != "out" && !FileSpec.Exists(FileSpec.Parse(filled).Path))
            Advice = download;
        return filled;
    }

    private BadInputException NotGiven(string path, RawOption option)
    {
        string fault =
            $"{option.Label} is '{path}', and no folder is given for {Mark}. "
            + $"Add --{Key} FOLDER to the command, or {Key} = \"FOLDER\" at the top of the project.";
        return new BadInputException(download is null ? fault : $"{fault}\n{download}");
    }
}
