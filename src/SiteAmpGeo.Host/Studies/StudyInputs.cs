namespace SiteAmpGeo.Host;

/// <summary>A file that has been read or opened, and is waiting for the run's coordinate systems.</summary>
/// <param name="Footprint">Null if it has no place.</param>
/// <param name="IsSynthetic">It says that it is.</param>
/// <param name="Place">Makes the value that an estimator gets.</param>
internal sealed record LoadedInput(Footprint? Footprint, bool IsSynthetic, Func<GdalFrame, object> Place)
{
    public SourceTable? Table { get; init; }
}

/// <summary>Every file that a study names, read once and before any step computes, so that a fault in the last one shows at once.</summary>
internal sealed class StudyInputs : IDisposable
{
    private readonly OrderedDictionary<(ValueKind, FileSpec), LoadedInput> loaded = [];
    private readonly Dictionary<LoadedInput, object> placed = [];
    private readonly List<IDisposable> open = [];
    private readonly List<string> files = [];
    private readonly StudyPlan plan;

    public StudyInputs(StudyPlan plan) => this.plan = plan;

    /// <summary>Every path that was read, with sidecar files.</summary>
    public IEnumerable<string> Files => files.Distinct();

    public bool IsSynthetic => plan.Settings.Synthetic || loaded.Values.Any(input => input.IsSynthetic);

    /// <summary>Where the steps' inputs lie, in the order of the steps and their options.</summary>
    public IReadOnlyList<Footprint> Footprints =>
        [
            .. plan
                .Steps.SelectMany(step => step.Options)
                .SelectMany(Inputs)
                .Select(input => input.Footprint)
                .OfType<Footprint>(),
        ];

    public static ReadOptions OptionsFor(RunSettings settings) =>
        new()
        {
            InputCrs = settings.InputCrs is null ? null : Crs.Parse(settings.InputCrs),
            Encoding = settings.Encoding is null ? null : TextDecoder.Named(settings.Encoding),
            Decimal = settings.Decimal,
            CoordinateColumns = settings.EastColumn is null ? null : (settings.EastColumn, settings.NorthColumn!),
            Sampling = settings.Sampling,
            JshisDepths = settings.JshisDepths,
            RecordUnit = Units.Recognize(settings.RecordUnit),
            SampleRate = settings.SampleRate,
            Components = settings.Components,
        };

    /// <exception cref="BadInputException">With a fault for each file or column, one to a line.</exception>
    public void Load(Action<string> warn)
    {
        var options = OptionsFor(plan.Settings) with { Warn = warn, Opened = files.Add };
        files.AddRange(plan.Study.Project is { } project ? [project] : []);
        List<string> faults = [];
        void Try(string? where, Action work)
        {
            try
            {
                work();
            }
            catch (BadInputException error)
            {
                faults.Add(StudyPlan.Locate(error, where, []));
            }
        }

        HashSet<(ValueKind, FileSpec)> tried = [];
        foreach (var option in plan.GivenSettings.Concat(plan.Steps.SelectMany(step => step.Options)))
        {
            foreach (var key in Keys(option).Where(tried.Add))
                Try(option.Raw.Where, () => loaded[key] = Read(key.Kind, key.File, options, open));
        }
        StudyPlan.ThrowIfAny(faults);

        foreach (var step in plan.Steps)
        {
            foreach (var option in step.Options)
                Try(option.Raw.Where, () => CheckColumns(option, step));
        }
        if (
            options.CoordinateColumns is var (east, _)
            && !loaded.Values.Any(input => input.Table?.Table.Find(east) is not null)
        )
        {
            warn($"No input table has the column '{east}', so east-column and north-column had no effect.");
        }

        StudyPlan.ThrowIfAny(faults);
    }

    /// <summary>The file of a setting such as region.</summary>
    public LoadedInput? Setting(string name) => plan.Setting(name) is { } option ? Inputs(option).First() : null;

    public object Get(ValueKind kind, FileSpec file, GdalFrame frame)
    {
        var input = loaded[(kind, file)];
        return placed.TryGetValue(input, out object? value) ? value : placed[input] = input.Place(frame);
    }

    public void Dispose() => open.ForEach(source => source.Dispose());

    private static IEnumerable<(ValueKind Kind, FileSpec File)> Keys(GivenOption option) =>
        option.Items.OfType<InputSpec.FromFile>().Select(input => (option.Descriptor.Kind!.Value, input.File));

    /// <summary>Reads a file, or each file of a folder or pattern.</summary>
    private static LoadedInput Sites<T>(
        FileSpec files,
        ReadOptions options,
        Func<FileSpec, ReadOptions, SiteFile<T>> read,
        Func<T, GeoPoint?> place,
        Func<List<T>, object> gather
    )
    {
        var parts = FilePattern.Expand(files.Path).Select(path => read(files with { Path = path }, options)).ToList();
        var sites = parts.SelectMany(part => part.Sites).ToList();
        if (sites.Count == 0)
            throw new BadInputException($"{files.Path} holds no file that can be read here. Check the path.");
        return new LoadedInput(Footprint.Of(sites.Select(place)), parts.Any(part => part.IsSynthetic), _ =>
            gather(sites)
        );
    }

    private IEnumerable<LoadedInput> Inputs(GivenOption option) => Keys(option).Select(key => loaded[key]);

    /// <summary>What has to stay open for later reading is added to <paramref name="open"/>.</summary>
    public static LoadedInput Read(ValueKind kind, FileSpec file, ReadOptions options, List<IDisposable> open)
    {
        switch (kind)
        {
            case ValueKind.Table:
                var table = TableReader.Read(file, options);
                return new LoadedInput(table.Footprint, table.IsSynthetic, frame => table.In(frame, Space.Plane))
                {
                    Table = table,
                };
            case ValueKind.Profiles when GroundModelSource.TryOpen(file, options) is { } model:
                open.Add(model);
                return new LoadedInput(model.Footprint, model.IsSynthetic, model.ToProfiles);
            case ValueKind.Profiles:
                return Sites(
                    file,
                    options,
                    ProfileReader.Read,
                    profile => profile.Position,
                    sites => new Profiles(sites) { Source = $"{file}" }
                );
            case ValueKind.Spectra:
                return Sites(
                    file,
                    options,
                    SpectrumReader.Read,
                    spectrum => spectrum.Position,
                    sites => new Spectra(sites) { Source = $"{file}" }
                );
            case ValueKind.Records:
                return Sites(
                    file,
                    options,
                    (one, _) => RecordReader.Read(one, options, amongOthers: one != file),
                    wave => wave.Position,
                    waves => new Records(waves) { Source = $"{file}" }
                );
            default:
                var surface = SurfaceSource.Open(file, options);
                open.Add(surface);
                return new LoadedInput(surface.Footprint, surface.IsSynthetic, surface.ToSurface);
        }
    }

    /// <summary>Looks up each column that the user named in a file, which throws if it is not there.</summary>
    private void CheckColumns(GivenOption option, PlannedStep step)
    {
        var owner = step.Options.FirstOrDefault(other => other.Descriptor.Name == option.Descriptor.ColumnOf)
            ?? (option.Descriptor.Kind is null ? null : plan.Setting("at"));
        foreach (var input in owner is null ? [] : Inputs(owner))
        {
            foreach (object name in option.Items.Where(item => item is string or InputSpec.PointColumn))
                _ = input.Table?.Table[$"{name}"];
        }
    }
}
