namespace SiteAmpGeo.Host;

/// <summary>Decides which files of a folder, pattern or archive are read, and names those that are not.</summary>
internal sealed class FileChoice(InputFiles files)
{
    private const int MostChoices = 30;

    /// <summary>One layer in several of these formats is read from the first. MLIT puts three in a zip.</summary>
    private static readonly string[] LayerFormats = [".shp", ".geojson", ".gml", ".xml"];

    private static readonly string[] TableExtensions =
    [
        ".csv",
        ".tsv",
        ".txt",
        ".dat",
        ".json",
        ".xlsx",
        ".xlsm",
        ".xls",
    ];

    /// <summary>Files that a reader has been given, and speaks of itself.</summary>
    private readonly HashSet<FoundFile> handedOver = [];

    /// <summary>The most bytes that a packed file may have. Binary layers and meshes are streamed.</summary>
    public static Func<string, long> LimitFor(ValueKind? kind) =>
        name =>
            kind switch
            {
                ValueKind.Records => Limits.RecordBytes,
                ValueKind.Table or ValueKind.Spectra when !IsBinaryLayer(name) => Limits.TableBytes,
                _ => Limits.MeshBytes,
            };

    public static bool LooksLikeTable(FileSpec file) =>
        TableExtensions.Contains(file.Extension) || VectorReader.Recognizes(file) || StationXml.Recognizes(file);

    /// <summary>All but documents, sidecars, and a layer's copies in other formats. A lone file is data.</summary>
    public List<FoundFile> Data()
    {
        if (files.IsPlainFile)
            return [.. files.Picked];

        var data = files.Picked.Where(file => file.LimitPassed is not null || IsData(file)).ToList();
        var names = data.Select(file => file.Name.ToLowerInvariant()).ToHashSet();
        data.RemoveAll(file => HasBetterTwin(file.Name.ToLowerInvariant(), names));
        if (data.Find(file => file.LimitPassed is not null) is { LimitPassed: { } limit } large)
            throw Limits.UnpacksBeyond(large.Name, limit);
        return data.Count > 0 ? data : throw NothingToRead();
    }

    /// <summary>The data that pass a test. If none does, a lone file is left to its reader to refuse.</summary>
    public List<FoundFile> Among(Func<FileSpec, bool> fits)
    {
        var data = Data();
        if (data.Count == 1)
            return data;

        var fitting = data.FindAll(file => ForeignFormats.Describe(file.Path!) is null && fits(files.SpecOf(file)));
        return fitting.Count > 0 ? fitting : throw NothingToRead();
    }

    /// <exception cref="BadInputException">With the choices, if there are several.</exception>
    public FoundFile One(List<FoundFile> candidates, ValueKind kind)
    {
        if (candidates is [var only])
            return only;

        string choices = Words.Some(candidates.ConvertAll(file => file.Member), MostChoices);
        throw new BadInputException(
            $"{files.Given} holds several files that could be the {OptionDescriptor.Show(kind)}: {choices}. "
                + $"Pick one, as in {candidates[0].Name}."
        );
    }

    public FileSpec HandOver(FoundFile file)
    {
        handedOver.Add(file);
        return files.SpecOf(file);
    }

    /// <summary>Says what a file is, if that is why there is nothing.</summary>
    public BadInputException NothingToRead()
    {
        var data = files.Picked.Where(IsData).Select(file => ForeignFormats.Describe(file.Path!));
        if (data.FirstOrDefault(format => format is not null) is { } foreign)
            return new BadInputException(foreign);

        string names = Words.Some([.. files.Picked.Select(file => file.Member)], MostChoices);
        string hint = files.Picked.Count == 0 ? "Check the path." : $"It has: {names}.";
        return new BadInputException($"{files.Given} holds no file that can be read here. {hint}");
    }

    public void NameWhatWasPassedOver()
    {
        // The pictures in a KMZ are its icons.
        bool IsIcon(FoundFile file) => files.Given.Extension == ".kmz" && Companions.IsPicture(file.Name);
        bool IsSidecar(FoundFile file) => file.Path is not null && Companions.IsSidecar(file.Path);

        var left = files.Picked.Where(file => !handedOver.Contains(file) && !files.WasOpened(file));
        string[] names = [.. left.Where(file => !IsIcon(file) && !IsSidecar(file)).Select(file => file.Member)];
        if (names.Length > 0)
            files.Options.Warn($"Of {files.Given}, these were not read: {Words.Some(names)}.");
    }

    private static bool IsBinaryLayer(string name) =>
        new FileSpec(name).Extension is ".gpkg" or ".shp" or ".dbf" or ".fgb";

    private static bool IsData(FoundFile file) =>
        file.Path is not null && !Companions.IsDocument(file.Path) && !Companions.IsSidecar(file.Path);

    private static bool HasBetterTwin(string name, HashSet<string> names)
    {
        int rank = Array.IndexOf(LayerFormats, Path.GetExtension(name));
        return rank > 0 && LayerFormats[..rank].Any(better => names.Contains(Path.ChangeExtension(name, better)));
    }
}
