using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Host;

/// <summary>
/// Every file that a study names, read once and before any step computes, so that a fault in the last one shows at
/// once.
/// </summary>
internal sealed class StudyInputs(StudyPlan plan, CancellationToken cancellation) : IDisposable
{
    /// <summary>The margin round a source, about 100 km.</summary>
    private const double SurroundingDegrees = 1;

    private readonly InputReader reader = new(cancellation);
    private readonly OrderedDictionary<InputKey, LoadedInput> loaded = [];
    private readonly Dictionary<LoadedInput, object> placed = [];
    private readonly List<string> files = [];
    private readonly InputUse use = new(plan.Settings);
    private ReadOptions options = new();

    /// <summary>Is told of each file as its reading starts.</summary>
    public Action<string>? Opening { get; init; }

    /// <summary>Takes the share of that file that has been read, where its reader can tell.</summary>
    public Action<double> Progress { get; init; } = _ => { };

    /// <summary>Every path that was read, with sidecar files.</summary>
    public IEnumerable<string> Files => files.Distinct();

    /// <summary>By file. Those of plain tables are known once <see cref="AccountForUse"/> has run.</summary>
    public ILookup<string, string> ColumnsLeftUnused => use.ColumnsByFile(reader.Show);

    public bool IsSynthetic => plan.Settings.Synthetic || loaded.Values.Any(input => input.IsSynthetic);

    /// <summary>Where the steps' inputs lie, in the order of the steps and their options.</summary>
    public IReadOnlyList<Footprint> Footprints =>
        FootprintsOf(InputExtent.Covered) is { Count: > 0 } covered
            ? covered
            : FootprintsOf(InputExtent.Surrounded).ConvertAll(Surroundings);

    private IEnumerable<GivenOption> StepOptions => plan.Steps.SelectMany(step => step.Options);

    /// <exception cref="BadInputException">With a fault for each file or column, one to a line.</exception>
    public void Load(Action<string> warn)
    {
        options = use.Watch(
            ReaderSettings.Of(plan.Settings) with
            {
                Warn = warn,
                Opened = NoteOpened,
                Progress = Progress,
            }
        );
        if (plan.Study.Project is { } project)
            files.Add(project);

        var readingFaults = ReadFiles();
        if (readingFaults.Count == 0 && loaded.Keys.Any(key => key.Kind == ValueKind.Records))
            readingFaults.AddRange(use.Contradicted());

        // A misspelt renaming may be the cause of a fault. But a reader that failed may not have come to a setting.
        foreach (string warning in readingFaults.Count > 0 ? options.Columns.Unmatched() : use.WithoutEffect())
            warn(warning);
        InputFaults.ThrowIfAny(readingFaults);
        InputFaults.ThrowIfAny(CheckColumns());

        var leftOut = new LeftOutRows(plan, AnyReadingOf);
        foreach (var key in loaded.Keys.ToList())
            loaded[key] = leftOut.SetAside(loaded[key]);
    }

    /// <summary>Once the steps have run: notes the columns that none looked up.</summary>
    /// <exception cref="BadInputException">Such a column would have changed the result.</exception>
    public void AccountForUse()
    {
        foreach (var (key, input) in loaded)
        {
            if (input.Table is not { } source)
                continue;

            use.NoteUnused($"{key.File}", UnusedColumns.Of(source.Table));
            if (source.Geometry is not null && source.Table.Geometry is null)
                UnusedColumns.RefuseDatum(source.Table, options);
        }

        foreach (var step in plan.Steps.Where(TakesProfiles))
        {
            foreach (var source in step.Options.SelectMany(InputsOf).Select(input => input.Table).OfType<SourceTable>())
                UnusedColumns.RefuseDamping(source.Table, "Give it for each layer, in the profiles.");
        }

        foreach (string warning in options.Columns.Unwanted())
            options.Warn(warning);
    }

    /// <summary>The file of a setting such as region.</summary>
    public LoadedInput? Setting(string name) => plan.Setting(name) is { } option ? InputsOf(option).First() : null;

    /// <summary>A file's value. Every step that names the file gets the same one.</summary>
    public object Get(OptionDescriptor option, FileSpec file, GdalFrame frame)
    {
        var input = loaded[KeyOf(option, file)];
        if (!placed.TryGetValue(input, out object? value))
        {
            value = input.Place(frame);
            placed[input] = value;
        }
        return value;
    }

    public void Dispose() => reader.Dispose();

    private static bool TakesProfiles(PlannedStep step) =>
        step.Options.Any(option => option.Descriptor.Kind == ValueKind.Profiles);

    private static IEnumerable<InputKey> KeysOf(GivenOption option) =>
        option.Items.OfType<InputSpec.FromFile>().Select(input => KeyOf(option.Descriptor, input.File));

    private static InputKey KeyOf(OptionDescriptor option, FileSpec file) =>
        new(option.Kind!.Value, file, option.Attribute.ByCell);

    /// <summary>Does some work for an option, and notes its fault, if any, with the option's line.</summary>
    private static void Attempt(GivenOption option, List<string> faults, Action work)
    {
        try
        {
            work();
        }
        catch (BadInputException error)
        {
            faults.Add(InputFaults.Locate(error, option.Raw.Where));
        }
    }

    private static Footprint Surroundings(Footprint source)
    {
        var box = new Envelope(source.In(Crs.Jgd2011));
        box.ExpandBy(SurroundingDegrees);
        return Footprint.Of(Crs.Jgd2011, box);
    }

    private List<Footprint> FootprintsOf(InputExtent extent)
    {
        var options = StepOptions.Where(option => option.Descriptor.Attribute.Extent == extent);
        return [.. options.SelectMany(InputsOf).Select(input => input.Footprint).OfType<Footprint>()];
    }

    private IEnumerable<LoadedInput> InputsOf(GivenOption option) => KeysOf(option).Select(key => loaded[key]);

    private LoadedInput AnyReadingOf(ValueKind kind, FileSpec file) =>
        loaded.GetValueOrDefault(new InputKey(kind, file, ByCell: false))
        ?? loaded[new InputKey(kind, file, ByCell: true)];

    /// <returns>The faults.</returns>
    private List<string> ReadFiles()
    {
        List<string> faults = [];
        HashSet<InputKey> tried = [];
        foreach (var option in plan.GivenSettings.Concat(StepOptions))
        {
            foreach (var key in KeysOf(option))
            {
                if (tried.Add(key))
                    Attempt(option, faults, () => Read(key));
            }
        }
        return faults;
    }

    private void Read(InputKey key)
    {
        bool isNearest = key.ByCell && options.Sampling == Sampling.Auto;
        var sampled = isNearest ? options with { Sampling = Sampling.Nearest } : options;
        var input = reader.Read(key.Kind, key.File, sampled, key.ByCell);
        loaded.Add(key, input);
        if (input.Table is { } source)
            UnusedColumns.CountCoordinatesAsUsed(source);
    }

    /// <returns>The faults.</returns>
    private List<string> CheckColumns()
    {
        List<string> faults = [];
        foreach (var step in plan.Steps)
        {
            foreach (var option in step.Options)
                Attempt(option, faults, () => RequireColumns(option, step));
        }
        return faults;
    }

    /// <summary>Looks up each column that the user named in a file, which throws if it is not there.</summary>
    private void RequireColumns(GivenOption option, PlannedStep step)
    {
        if (TableOptionOf(option, step) is not { } owner)
            return;

        foreach (var input in InputsOf(owner))
        {
            foreach (object name in option.Items.Where(item => item is string or InputSpec.PointColumn))
                _ = input.Table?.Table[$"{name}"];
        }
    }

    /// <summary>The option that gives the table whose columns this one names: its own, or else the points.</summary>
    private GivenOption? TableOptionOf(GivenOption option, PlannedStep step)
    {
        var own = step.Options.FirstOrDefault(other => other.Descriptor.Name == option.Descriptor.ColumnOf);
        if (own is not null)
            return own;
        return option.Descriptor.Kind is null ? null : plan.Setting("at");
    }

    private void NoteOpened(string path)
    {
        files.Add(path);
        Opening?.Invoke(path);
    }

    /// <summary>One file may be read as several kinds.</summary>
    private sealed record InputKey(ValueKind Kind, FileSpec File, bool ByCell);
}
