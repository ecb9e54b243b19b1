namespace SiteAmpGeo.Host;

/// <summary>Reads the logs and borings among an input's files, and gathers the faults of them all.</summary>
internal sealed class LogFiles(InputFiles files, FileChoice choice)
{
    /// <summary>What comes with each boring's XML: its grammar, its style sheet, and the log as a drawing.</summary>
    private static readonly string[] BoringCompanions = [".dtd", ".xsl", ".xslt", ".pdf", ".p21", ".sfc", ".dwg"];

    private readonly HashSet<FoundFile> borings = [.. choice.Data().Where(file => IsBoring(files.SpecOf(file)))];

    public bool HaveBoringXml => borings.Count > 0;

    /// <param name="readOther">Reads a file that is no boring's XML.</param>
    /// <param name="cancellation">Stops the reading between files.</param>
    public LoadedInput Read(Func<FileSpec, LogFile> readOther, CancellationToken cancellation)
    {
        List<(string, LogFile)> read = [];
        foreach (var file in Chosen())
        {
            cancellation.ThrowIfCancellationRequested();
            read.Add((ShortName(file), ReadOne(file, readOther)));
        }

        var logs = Namesakes.AcrossFiles(read);
        var profiles = new Profiles(logs.SelectMany(file => file.Sites))
        {
            Borings = [.. logs.SelectMany(file => file.Borings)],
            BadSites = [.. logs.SelectMany(file => file.BadSites).Select(Shown)],
            Source = $"{files.Given}",
        };
        RefuseBadSites(profiles);
        files.Options.Used("skip-bad-sites");

        var places = profiles.Logs.Select(log => log.Position).Concat(profiles.Borings.Select(hole => hole.Position));
        return new LoadedInput(Footprint.Of(places), logs.Exists(file => file.IsSynthetic), _ => profiles);
    }

    private static bool IsBoring(FileSpec file) => BoringXml.Recognizes(file);

    /// <summary>Beside borings, other XML is a delivery's index or its soil tests.</summary>
    private List<FoundFile> Chosen()
    {
        if (!HaveBoringXml)
            return choice.Data();

        foreach (var file in files.Picked.Where(file => BoringCompanions.Contains(new FileSpec(file.Name).Extension)))
            choice.HandOver(file);

        bool IsTable(FileSpec file) => file.Extension is ".csv" or ".tsv" or ".xlsx";
        bool IsLog(FileSpec file) => IsTable(file) || NiedLog.Recognizes(file, files.Options);
        return choice.Data().FindAll(file => borings.Contains(file) || IsLog(files.SpecOf(file)));
    }

    private LogFile ReadOne(FoundFile file, Func<FileSpec, LogFile> readOther)
    {
        var spec = choice.HandOver(file);
        try
        {
            return borings.Contains(file) ? BoringXml.Read(spec, files.Options) : readOther(spec);
        }
        catch (BadInputException error) when (!files.IsPlainFile)
        {
            return new LogFile { BadSites = [new BadSite(spec.Stem, error.Message)] };
        }
    }

    /// <summary>Its path below the folder or archive that the user gave.</summary>
    private string ShortName(FoundFile file)
    {
        string folder = Path.TrimEndingDirectorySeparator(files.Given.Path);
        bool isWithin = file.Name.Length > folder.Length && file.Name.StartsWith(folder, StringComparison.Ordinal);
        return (isWithin ? file.Name[(folder.Length + 1)..] : file.Name).Replace('\\', '/');
    }

    private BadSite Shown(BadSite site) => site with { Cause = files.Show(site.Cause) };

    /// <summary>Borings may show more faults as their Vs is estimated, so their step lists them all together.</summary>
    private void RefuseBadSites(Profiles profiles)
    {
        bool hasSound = !profiles.Logs.IsEmpty || !profiles.Borings.IsEmpty;
        bool mayWait = hasSound && (files.Options.SkipsBadSites || !profiles.Borings.IsEmpty);
        if (!profiles.BadSites.IsEmpty && !mayWait)
            throw BadSite.Refusal(profiles.BadSites, hasSound);
        if (!hasSound)
            throw choice.NothingToRead();
    }
}
