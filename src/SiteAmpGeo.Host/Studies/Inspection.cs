namespace SiteAmpGeo.Host;

/// <summary>Reads one file just as a run would, and says how it was understood.</summary>
internal static class Inspection
{
    /// <summary>The settings that bear on reading.</summary>
    public static ImmutableArray<string> Settings { get; } =
    [
        "input-crs",
        "east-column",
        "north-column",
        "encoding",
        "decimal",
        "jshis-depths",
        "record-unit",
        "sample-rate",
        "components",
    ];

    /// <param name="path">With any part after #.</param>
    /// <param name="chosenKind">What to read it as; by default, what it looks like.</param>
    /// <param name="settings">The user's.</param>
    /// <param name="say">Takes each line as it is found, so that those before a fault are seen.</param>
    /// <param name="warn">Takes the warnings.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public static void Describe(
        string path,
        ValueKind? chosenKind,
        IReadOnlyList<RawOption> settings,
        Action<string> say,
        Action<string> warn,
        CancellationToken cancellation = default
    )
    {
        var given = SettingsOf(settings);
        var use = new InputUse(given);
        void Note(string topic, string finding) => say($"{Heading(topic)} {finding}");
        var options = use.Watch(ReaderSettings.Of(given) with { Warn = warn, Note = Note });

        using var reader = new InputReader(cancellation);
        var files = reader.Find(chosenKind, Locate(path), options);
        var kind = chosenKind ?? files.Reading(() => GuessKind(files));
        say($"read as: {OptionDescriptor.Show(kind)}");
        if (!files.IsPlainFile)
            say($"files: {Words.Some([.. files.Picked.Select(file => file.Member)])}");

        var input = reader.Read(kind, files);
        if (Bounds(input.Footprint) is { } bounds)
            say($"lies within: {bounds}");
        if (input.IsSynthetic)
            say("synthetic: yes");

        object value = input.Table?.Table ?? input.Place(new GdalFrame(Crs.Jgd2011, Crs.Jgd2011));
        ValueDescription.Of(value).ForEach(say);
        foreach (string warning in use.WithoutEffect().Except(options.Columns.Unwanted()))
            warn(warning);
    }

    /// <summary>In a finished line, one word would be taken for a column's name. So it is translated here.</summary>
    private static string Heading(string topic) => Prose.IsBareWord(topic) ? Language.Show($"{topic}:") : $"{topic}:";

    private static RunSettings SettingsOf(IReadOnlyList<RawOption> settings)
    {
        List<string> faults = [];
        var given = RunSettings.Options.Read(settings, "inspect", faults);
        InputFaults.ThrowIfAny(faults);
        return (RunSettings)RunSettings.Options.BuildWithoutData(given);
    }

    private static FileSpec Locate(string path)
    {
        try
        {
            return InputSpec.ExistingFile(path);
        }
        catch (FormatException error)
        {
            throw new BadInputException($"'{path}' cannot be inspected. {error.Message}", error);
        }
    }

    /// <summary>Among several files, a table may go with any other kind, and rasters with a ground model.</summary>
    private static ValueKind GuessKind(InputFiles files)
    {
        var choice = new FileChoice(files);
        if (new BulletinFiles(files, choice).AreThere)
            return ValueKind.Table;

        ValueKind[] firstToLast = [ValueKind.Records, ValueKind.Profiles, ValueKind.Spectra, ValueKind.Surface];
        var kinds = choice.Data().ConvertAll(file => GuessKind(files.SpecOf(file), files.Options));
        return firstToLast.FirstOrDefault(kinds.Contains, ValueKind.Table);
    }

    private static ValueKind GuessKind(FileSpec file, ReadOptions options)
    {
        if (BoringXml.Recognizes(file))
            return ValueKind.Profiles;
        if (RasterSource.Recognizes(file))
            return ValueKind.Surface;
        if (VectorReader.Recognizes(file))
            return ValueKind.Table;
        if (RecordReader.Recognizes(file, options))
            return ValueKind.Records;
        if (file.Extension == ".hv")
            return ValueKind.Spectra;
        if (!SurfaceSource.IsText(file))
            return ValueKind.Table;
        if (LooksLikeProfiles(file, options))
            return ValueKind.Profiles;
        if (MeshFile.HeaderOf(file.Path, options) is { } header && !HoldsCurves(header, file))
            return ValueKind.Surface;
        return ValueKind.Table;
    }

    /// <summary>A mesh with one column of probabilities is a map, and so is any column that the user picked.</summary>
    private static bool HoldsCurves(string[] header, FileSpec file) =>
        file.Part is null && (HazardHeaders.AreWide(header) || (HazardHeaders.AreLong(header) && header.Length > 2));

    private static bool LooksLikeProfiles(FileSpec file, ReadOptions options) =>
        NiedLog.Recognizes(file, options)
        || JshisModel.Recognizes(file, options)
        || RasterModel.Recognizes(file, options);

    /// <summary>In degrees; null if nothing has a place.</summary>
    private static string? Bounds(Footprint? footprint)
    {
        if (footprint?.In(Crs.Jgd2011) is not { Length: > 0 } places)
            return null;

        double west = places.Min(place => place.X);
        double east = places.Max(place => place.X);
        double south = places.Min(place => place.Y);
        double north = places.Max(place => place.Y);
        return $"{west:0.#####} to {east:0.#####} E, {south:0.#####} to {north:0.#####} N";
    }
}
