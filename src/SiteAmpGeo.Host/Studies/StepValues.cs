namespace SiteAmpGeo.Host;

/// <summary>Gives each data option its value: a file, a number, a column of the points, or an earlier output.</summary>
internal sealed class StepValues(StudyInputs inputs, StudyArea area)
{
    /// <summary>How many files are named in the source of a value that joins several.</summary>
    private const int NamedSources = 3;

    private readonly Dictionary<(string Step, ValueKind Kind), Dictionary<string, Lazy<object>>> outputs = [];

    /// <summary>Offers a finished step's outputs to those after it.</summary>
    public void Publish(string step, Result result, IReadOnlyList<Surface> surfaces)
    {
        Offer(step, ValueKind.Surface, surfaces.SelectMany(EachBand));
        Offer(step, ValueKind.Table, result.Tables);
        Offer(step, ValueKind.Profiles, result.Profiles);
        Offer(step, ValueKind.Spectra, result.Spectra);
        Offer(step, ValueKind.Records, result.Records);
    }

    /// <summary>The one value that all these inputs make together.</summary>
    public object Load(GivenOption option, IReadOnlyList<InputSpec> specs)
    {
        var parts = specs.Select(spec => LoadOne(option.Descriptor, spec)).ToList();
        if (parts.Count == 1)
            return parts[0];

        string source = Words.Some([.. specs.Select(spec => $"{spec}")], NamedSources);
        return parts[0] switch
        {
            Spectra => new Spectra(parts.Cast<Spectra>().SelectMany(part => part.Sites)) { Source = source },
            Records => new Records(parts.Cast<Records>().SelectMany(part => part.Waveforms)) { Source = source },
            _ => JoinProfiles([.. parts.Cast<Profiles>()], source, option.Descriptor),
        };
    }

    /// <summary>The tables that a step is given, and the run's points.</summary>
    public IEnumerable<Table> TablesOf(PlannedStep step)
    {
        foreach (var option in step.Options.Where(option => option.Descriptor.Kind == ValueKind.Table))
        {
            foreach (var spec in option.Items.Cast<InputSpec>())
                yield return (Table)LoadOne(option.Descriptor, spec);
        }

        if (area.Points is { } points)
            yield return points;
    }

    /// <summary>The value of each option of a step that takes profiles.</summary>
    public IEnumerable<Profiles> ProfilesOf(PlannedStep step) =>
        step
            .Options.Where(option => option.Descriptor is { Kind: ValueKind.Profiles })
            .SelectMany(option => option.Items.Cast<InputSpec>().Select(spec => LoadOne(option.Descriptor, spec)))
            .Cast<Profiles>();

    private static Profiles JoinProfiles(List<Profiles> parts, string source, OptionDescriptor option)
    {
        BadInputException.ThrowIf(
            parts.Exists(part => part.IsModel),
            option.Name,
            $"A ground model cannot be listed with other profiles, as in {source}. Give it alone."
        );
        return new Profiles(parts.SelectMany(part => part.Logs))
        {
            Borings = [.. parts.SelectMany(part => part.Borings)],
            BadSites = [.. parts.SelectMany(part => part.BadSites)],
            Source = source,
        };
    }

    private static IEnumerable<KeyValuePair<string, Surface>> EachBand(Surface surface) =>
        surface.Bands.Select(band => KeyValuePair.Create(band.Name, surface.Select(band.Name)));

    /// <summary>An output as a later step gets it: on the plane, and named in messages as the user named it.</summary>
    private static object AsInput(object output, string source) =>
        output switch
        {
            Table table => WithSource(table, source).In(Space.Plane),
            Profiles { IsModel: false } profiles => new Profiles(profiles.Sites) { Source = source },
            Spectra spectra => new Spectra(spectra.Sites) { Source = source },
            Records records => new Records(records.Waveforms) { Source = source },
            _ => output,
        };

    private static Table WithSource(Table table, string source) =>
        new(table.Columns, table.Geometry, table.Frame, table.Space) { Source = source };

    private void Offer<T>(string step, ValueKind kind, IEnumerable<KeyValuePair<string, T>> values)
        where T : class
    {
        Dictionary<string, Lazy<object>> byName = [];
        foreach (var (name, value) in values)
            byName.Add(name, new Lazy<object>(() => AsInput(value, $"@{step}.{name}")));
        outputs[(step, kind)] = byName;
    }

    private object LoadOne(OptionDescriptor option, InputSpec spec)
    {
        try
        {
            object value = spec switch
            {
                InputSpec.FromFile file => inputs.Get(option, file.File, area.Frame),
                InputSpec.Constant constant => Surface.Constant(constant.Value),
                InputSpec.Reference reference => EarlierOutput(reference, option),
                _ => Surface.FromColumn($"{spec}", option.Expects),
            };
            if (value is Surface surface)
                surface.Band.Quantity.Require(option.Expects, $"{spec}, given as {option.Name},");
            return value;
        }
        catch (BadInputException error)
        {
            throw new BadInputException(error.Message, error) { Option = option.Name };
        }
    }

    private object EarlierOutput(InputSpec.Reference reference, OptionDescriptor option)
    {
        var offered = outputs[(reference.Step, option.Kind!.Value)];
        if (offered.TryGetValue(reference.Output, out var output))
            return output.Value;

        throw new BadInputException(
            $"The step '{reference.Step}' gave no {option.TypeName} '{reference.Output}' with these options."
                + Words.Suggest(reference.Output, offered.Keys)
        );
    }
}
