namespace SiteAmpGeo.Host;

/// <summary>Gives each data option its value: from a file, a number, a column of the points, or an earlier step.</summary>
internal sealed class StepValues(StudyInputs inputs, StudyArea area)
{
    private readonly Dictionary<(string Step, ValueKind Kind), Dictionary<string, Lazy<object>>> outputs = [];

    /// <summary>Offers a finished step's outputs to those after it.</summary>
    public void Publish(string step, Result result, IReadOnlyList<Surface> surfaces)
    {
        void Offer<T>(ValueKind kind, IEnumerable<KeyValuePair<string, T>> values, Func<T, string, object> adopt) =>
            outputs[(step, kind)] = values.ToDictionary(
                pair => pair.Key,
                pair => new Lazy<object>(() => adopt(pair.Value, $"@{step}.{pair.Key}"))
            );
        Offer(
            ValueKind.Surface,
            surfaces.SelectMany(surface =>
                surface.Bands.Select(band => KeyValuePair.Create(band.Name, surface.Select(band.Name)))
            ),
            (surface, _) => surface
        );
        Offer(ValueKind.Table, result.Tables, (table, source) =>
            new Table(table.Columns, table.Geometry, table.Frame, table.Space) { Source = source }.In(Space.Plane)
        );
        Offer(ValueKind.Profiles, result.Profiles, (profiles, source) =>
            profiles.IsModel ? profiles : new Profiles(profiles.Sites) { Source = source }
        );
        Offer(ValueKind.Spectra, result.Spectra, (spectra, source) => new Spectra(spectra.Sites) { Source = source });
        Offer(ValueKind.Records, result.Records, (records, source) =>
            new Records(records.Waveforms) { Source = source }
        );
    }

    public object Load(GivenOption option, IReadOnlyList<InputSpec> specs)
    {
        var parts = specs.Select(spec => Load(option, spec)).ToList();
        string source = Words.Some([.. specs.Select(spec => $"{spec}")], 3);
        return parts switch
        {
            [var only] => only,
            [Spectra, ..] => new Spectra(parts.Cast<Spectra>().SelectMany(part => part.Sites)) { Source = source },
            [Records, ..] => new Records(parts.Cast<Records>().SelectMany(part => part.Waveforms)) { Source = source },
            _ when parts.Cast<Profiles>().Any(part => part.IsModel) => throw new BadInputException(
                $"A ground model cannot be listed with other profiles, as in {source}. Give it alone."
            )
            {
                Option = option.Descriptor.Name,
            },
            _ => new Profiles(parts.Cast<Profiles>().SelectMany(part => part.Sites)) { Source = source },
        };
    }

    private object Load(GivenOption option, InputSpec spec)
    {
        var kind = option.Descriptor.Kind!.Value;
        try
        {
            object value = spec switch
            {
                InputSpec.FromFile file => inputs.Get(kind, file.File, area.Frame),
                InputSpec.Constant constant => Surface.Constant(constant.Value),
                InputSpec.Reference reference => outputs[(reference.Step, kind)] is var known
                && known.TryGetValue(reference.Output, out var output)
                    ? output.Value
                    : throw new BadInputException(
                        $"The step '{reference.Step}' gave no {option.Descriptor.TypeName} '{reference.Output}' with these options.{Words.Suggest(reference.Output, known.Keys)}"
                    ),
                _ => Surface.FromColumn($"{spec}", option.Descriptor.Expects),
            };
            (value as Surface)?.Band.Quantity.Require(
                option.Descriptor.Expects,
                $"{spec}, given as {option.Descriptor.Name},"
            );
            return value;
        }
        catch (BadInputException error)
        {
            throw new BadInputException(error.Message, error) { Option = option.Descriptor.Name };
        }
    }
}
