using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Host;

/// <summary>Keeps the rows of a table that no step will use from shaping the extent or the projection.</summary>
/// <param name="plan">Its steps say which rows they use.</param>
/// <param name="inputOf">Gives a file of the plan as it was read.</param>
internal sealed class LeftOutRows(StudyPlan plan, Func<ValueKind, FileSpec, LoadedInput> inputOf)
{
    /// <summary>So far from the rows in use, the plane that suits them may be unable to show a place.</summary>
    private const double FarDegrees = 30;

    /// <summary>
    /// The input with the footprint of its rows in use. The others stay in the table, so that the step names them.
    /// </summary>
    public LoadedInput SetAside(LoadedInput input)
    {
        if (input.Table is not { HasPoints: true, Geometry: { } shapes } source)
            return input;
        if (RowsUsed(input) is not { Count: > 0 } used || used.Count == shapes.Count)
            return input;

        var inUse = source with { Geometry = [.. shapes.Select((shape, row) => used.Contains(row) ? shape : null)] };
        if (inUse.Footprint is not { } footprint)
            return input;

        var placeable = WithoutStrayPlaces(source, used, footprint);
        return input with { Footprint = footprint, Place = frame => placeable.In(frame, Space.Plane) };
    }

    /// <summary>A row that is left out loses its place if that is 0,0, or far from the rest.</summary>
    private static SourceTable WithoutStrayPlaces(SourceTable source, HashSet<int> used, Footprint inUse)
    {
        var surroundings = new Envelope(inUse.In(Crs.Jgd2011));
        surroundings.ExpandBy(FarDegrees);
        var positions = source.Positions();

        bool IsSound(Geometry? shape, int row) =>
            shape?.Coordinate is not { X: 0, Y: 0 }
            && positions[row] is { } position
            && surroundings.Contains(position.Longitude, position.Latitude);

        var shapes = source.Geometry!.Select((shape, row) => used.Contains(row) || IsSound(shape, row) ? shape : null);
        return source with { Geometry = [.. shapes] };
    }

    /// <summary>For options that do not select rows: those with an entry for each required option of columns.</summary>
    private static IEnumerable<int> RowsWithEntries(PlannedStep step, GivenOption tableOption, Table table)
    {
        var rows = Enumerable.Range(0, table.RowCount);
        foreach (var option in step.Options)
        {
            bool isRequiredColumn = option.Descriptor is { Type: OptionType.Column, IsRequired: true };
            if (!isRequiredColumn || option.Descriptor.ColumnOf != tableOption.Descriptor.Name)
                continue;

            Column[] columns = [.. option.Items.Select(name => table[$"{name}"])];
            rows = rows.Where(row => columns.Any(column => HasEntry(column, row)));
        }
        return rows;
    }

    private static bool HasEntry(Column column, int row) =>
        column.Number(row) is var number && !double.IsNaN(number) && !Numeral.IsMissing(number);

    /// <summary>By any step. Null if all must count.</summary>
    private HashSet<int>? RowsUsed(LoadedInput input)
    {
        if (plan.GivenSettings.Any(setting => Takes(setting, input)))
            return null;

        HashSet<int> used = [];
        try
        {
            foreach (var step in plan.Steps)
            {
                foreach (var option in step.Options.Where(option => Takes(option, input)))
                    used.UnionWith(RowsUsed(step, option, input));
            }
        }
        catch (BadInputException)
        {
            // The step will meet the same fault, and report it with its line.
            return null;
        }
        return used;
    }

    private IEnumerable<int> RowsUsed(PlannedStep step, GivenOption option, LoadedInput input)
    {
        var source = input.Table!;
        if (step.Estimator.Options.BuildWithoutData(step.Options) is not ISelectsRows)
            return RowsWithEntries(step, option, source.Table);

        // The table's own system stands in for the plane, since every row has a place in it.
        var frame = new GdalFrame(source.Crs!, source.Crs!);
        var table = source.In(frame, Space.Plane);
        object Load(GivenOption other, IReadOnlyList<InputSpec> specs) =>
            other == option ? table : Preview(other.Descriptor, specs[0], frame);

        try
        {
            return [.. ((ISelectsRows)step.Estimator.Options.Build(step.Options, Load)).RowsUsed(table)];
        }
        catch (Exception error) when (error is not BadInputException && StepRunner.IsPluginsFault(error))
        {
            throw new PluginException(step.Estimator, error);
        }
    }

    /// <summary>A surface as far as it is known before any step has run. Other data are stand-ins.</summary>
    private object Preview(OptionDescriptor option, InputSpec spec, GdalFrame frame)
    {
        if (option.Kind != ValueKind.Surface)
            return OptionSet.StandIn(option.Kind);

        return spec switch
        {
            InputSpec.FromFile file => inputOf(ValueKind.Surface, file.File).Place(frame),
            InputSpec.Constant constant => Surface.Constant(constant.Value),
            InputSpec.PointColumn column => Surface.FromColumn(column.Name),
            _ => Surface.Constant(1),
        };
    }

    private bool Takes(GivenOption option, LoadedInput input) =>
        option.Descriptor.Kind == ValueKind.Table
        && option.Items.OfType<InputSpec.FromFile>().Any(spec => inputOf(ValueKind.Table, spec.File) == input);
}
