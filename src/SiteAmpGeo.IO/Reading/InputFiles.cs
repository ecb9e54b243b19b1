namespace SiteAmpGeo.IO;

/// <summary>
/// The files that one input stands for: a file, a folder or a pattern, with any archives among them unpacked. They can
/// be read until this is disposed.
/// </summary>
internal sealed class InputFiles : IDisposable
{
    private readonly List<FoundFile> all = [];
    private readonly Dictionary<string, FoundFile> byPath = [];
    private readonly HashSet<string> opened = [];
    private readonly ReadOptions usersOptions;
    private ScratchFolder? scratch;

    /// <param name="given">As the user wrote it.</param>
    /// <param name="limitOf">The most bytes that a packed file of some name may have.</param>
    /// <param name="options">The user's settings, and where to report to.</param>
    /// <param name="cancellation">Stops the unpacking and the reading.</param>
    public InputFiles(FileSpec given, Func<string, long> limitOf, ReadOptions options, CancellationToken cancellation)
    {
        Given = given;
        usersOptions = options;
        try
        {
            Gather(limitOf, cancellation);
            (Picked, Part) = Pick();
        }
        catch
        {
            Dispose();
            throw;
        }

        // Unused makes its own note, which would otherwise come twice.
        var unnoted = options with { Note = (_, _) => { } };
        Options = options with
        {
            Warn = message => options.Warn(Show(message)),
            Note = (topic, finding) => options.Note(topic, Show(finding)),
            Unused = (path, columns) => unnoted.Unused(Show(path), columns),
            Opened = RecordOpening,
            Cancellation = cancellation,
        };
    }

    public FileSpec Given { get; }

    /// <summary>All the files, or the members that the user named after #.</summary>
    public IReadOnlyList<FoundFile> Picked { get; }

    /// <summary>The layer, band or column: what follows # and names no member.</summary>
    public string? Part { get; }

    /// <summary>For the readers of these files. What they report names archives and members.</summary>
    public ReadOptions Options { get; }

    /// <summary>The user gave one file, and it is no archive.</summary>
    public bool IsPlainFile => !HasArchives && File.Exists(Given.Path);

    public bool HasArchives => scratch is not null;

    public bool WasOpened(FoundFile file) => file.Path is not null && opened.Contains(file.Path);

    /// <summary>A file that is on the disk, as readers take it.</summary>
    public FileSpec SpecOf(FoundFile file) =>
        new(file.Path!, Part) { FindBeside = file.Archive is null ? null : name => Beside(file, name) };

    /// <inheritdoc cref="ScratchFolder.Show"/>
    public string Show(string text) => scratch?.Show(text) ?? text;

    /// <summary>Does some reading, and sees that a fault names the archive and member.</summary>
    public T Reading<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (BadInputException error) when (HasArchives)
        {
            throw new BadInputException(Show(error.Message), error) { Option = error.Option };
        }
    }

    public BadInputException NoSuchMember()
    {
        var names = all.ConvertAll(file => file.Member);
        return new BadInputException($"{Given.Path} has no member '{Given.Part}'. It has: {Words.Some(names, 30)}.");
    }

    public void Dispose() => scratch?.Dispose();

    private void Gather(Func<string, long> limitOf, CancellationToken cancellation)
    {
        Unpacker? unpacker = null;
        foreach (string path in FilePattern.Expand(Given.Path, usersOptions.Warn))
        {
            Limits.CheckIsFile(path);
            if (!Archive.Recognizes(path) || (path != Given.Path && Companions.IsDocument(path)))
            {
                all.Add(new FoundFile(path, path));
                continue;
            }

            scratch ??= new ScratchFolder();
            unpacker ??= new Unpacker(scratch, limitOf, cancellation);
            all.AddRange(unpacker.Unpack(path));
        }

        foreach (var file in all.Where(file => file.Path is not null))
            byPath[file.Path!] = file;
    }

    private (List<FoundFile> Files, string? Part) Pick()
    {
        var members = all.FindAll(file => file.Archive is not null);
        if (Given.Part is not { } part || members.Count == 0)
            return (all, Given.Part);
        if (MemberPattern.Pick(members, part) is { } picked)
            return picked;

        // A gzip holds one file, so nothing after its # can be meant to choose.
        bool isLoneGzip = Given.Extension == ".gz" && members is [var only] && only.Member == Given.Stem;
        if (isLoneGzip || !MemberPattern.LooksLikeOne(part))
            return (all, part);
        throw NoSuchMember();
    }

    /// <summary>
    /// A file that a member refers to: in its archive, or else beside that, or else the one member of that name in the
    /// input's other archives.
    /// </summary>
    private string Beside(FoundFile member, string name)
    {
        string inSameFolder = Path.Combine(Path.GetDirectoryName(member.Path)!, name);
        if (File.Exists(FileSpec.Parse(inSameFolder).Path))
            return inSameFolder;

        string besideArchive = new FileSpec(member.Archive!).Beside(name);
        string shownFolder = member.Name[..(member.Name.LastIndexOfAny(['/', '#']) + 1)];
        string tidy = EntryNames.Tidy(name);
        if (all.Find(file => file.Name == shownFolder + tidy) is { Path: { } inSubfolder })
            return inSubfolder;
        if (File.Exists(besideArchive))
            return besideArchive;

        var namesakes = all.FindAll(file => Path.GetFileName(file.Path) == Path.GetFileName(tidy));
        return namesakes is [{ Path: { } elsewhere }] ? elsewhere : inSameFolder;
    }

    /// <summary>The run records the user's own file, which for a member is its archive.</summary>
    private void RecordOpening(string path)
    {
        opened.Add(path);
        usersOptions.Opened(byPath.GetValueOrDefault(path)?.Archive ?? path);
    }
}
