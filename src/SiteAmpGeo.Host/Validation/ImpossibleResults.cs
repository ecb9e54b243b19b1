namespace SiteAmpGeo.Host;

/// <summary>Refuses any step's result that is beyond a <see cref="NaturalLimit"/>.</summary>
internal static class ImpossibleResults
{
    private const string OfRecords =
        "The likely cause is a wrong unit: counts taken as motion, or cm/s2 as m/s2 or g. "
        + "Check the unit of each input, and for records their gain and --record-unit.";

    private const string OfMaps =
        "The likely cause is an input in another unit than it states or is taken in, "
        + "or else a model used far beyond its range. Check the unit of each input.";

    /// <summary>Checks all but the surfaces, which have no values yet.</summary>
    /// <param name="result">The estimator's.</param>
    /// <param name="inputs">A column that is only handed on from one of these is no result.</param>
    /// <param name="context">Takes the warnings.</param>
    public static void Refuse(Result result, IEnumerable<Table> inputs, RunContext context)
    {
        var handedOn = inputs.SelectMany(table => table.Columns).Select(Identity).ToHashSet();
        foreach (var table in result.Tables.Values)
        {
            foreach (var column in table.Columns.Where(column => !handedOn.Contains(Identity(column))))
                CheckColumn(column, table, context);
        }

        foreach (var wave in result.Records.Values.SelectMany(records => records.Waveforms))
            CheckWaveform(wave, context);

        foreach (var (key, value) in result.Summary)
        {
            if (value is double number && NaturalLimit.Of(key, Quantity.Unstated) is { } limit && number > limit.Most)
                throw Impossible(key, number, limit, OfRecords);
        }
    }

    /// <summary>The same surface, checked as it is evaluated. One with no limited band is left as it is.</summary>
    public static Surface Watch(Surface surface, RunContext context)
    {
        NaturalLimit?[] limits = [.. surface.Bands.Select(LimitOf)];
        if (limits.All(limit => limit is null))
            return surface;

        var watched = new Surface(surface.Bands, at =>
        {
            double[][] values = surface.All(at);
            for (int band = 0; band < values.Length; band++)
            {
                if (limits[band] is { } limit)
                    CheckBand(surface.Bands[band], values[band], at, limit, context);
            }
            return values;
        });
        return surface.Support is { } stations ? watched.RestingOn(stations) : watched;
    }

    private static (string Name, Quantity Quantity) Identity(Column column) =>
        (column.Name.Replace("input_", ""), column.Quantity);

    private static NaturalLimit? LimitOf(Band band) =>
        band.Role == BandRole.Estimate ? NaturalLimit.Of(band.Name, band.Quantity) : null;

    private static void CheckBand(Band band, double[] values, Locations at, NaturalLimit limit, RunContext context)
    {
        if (LargestOver(limit.Usual, values) is not { } index)
            return;

        if (values[index] > limit.Most)
            throw Impossible($"{band.Name} at {PlaceOf(at, index)}", values[index], limit, OfMaps);
        context.Warn(OverRecord($"{band.Name} at some places", limit, OfMaps));
    }

    private static void CheckColumn(Column column, Table table, RunContext context)
    {
        if (column.Type == ColumnType.Text || NaturalLimit.Of(column.Name, column.Quantity) is not { } limit)
            return;

        double[] values = [.. Enumerable.Range(0, column.Count).Select(column.Number)];
        if (LargestOver(limit.Usual, values) is not { } largest)
            return;

        if (values[largest] > limit.Most)
            throw Impossible($"{column.Name} of {table.NameOf(largest)}", values[largest], limit, OfRecords);
        var names = Enumerable.Range(0, values.Length).Where(row => values[row] > limit.Usual).Select(table.NameOf);
        context.Warn(OverRecord($"{column.Name} of {Words.Some([.. names.Distinct()])}", limit, OfRecords));
    }

    private static void CheckWaveform(Waveform wave, RunContext context)
    {
        if (NaturalLimit.OfMotion(wave.Unit) is not { } limit)
            return;

        double peak = wave.Samples.Select(Math.Abs).Aggregate(0.0, double.MaxNumber);
        string subject = $"The peak of the waveform {wave.Station} {wave.Component}";
        if (peak > limit.Most)
            throw Impossible(subject, peak, limit, OfRecords);
        if (peak > limit.Usual)
            context.Warn(OverRecord(subject, limit, OfRecords));
    }

    /// <summary>The index of the largest value, if it is over the level.</summary>
    private static int? LargestOver(double level, double[] values)
    {
        int? largest = null;
        for (int i = 0; i < values.Length; i++)
        {
            if (values[i] > level)
            {
                level = values[i];
                largest = i;
            }
        }
        return largest;
    }

    private static string PlaceOf(Locations at, int index) =>
        at.Table?.Describe(at.Origin(index)) ?? $"{at.Longitude[index]:0.####} E {at.Latitude[index]:0.####} N";

    private static BadInputException Impossible(string subject, double value, NaturalLimit limit, string cause) =>
        new(
            $"{subject} comes out as {limit.Show(value)}, which nature cannot give: "
                + $"our limit for {limit.Title} is {limit.Show(limit.Most)}. {cause}"
        );

    private static string OverRecord(string subject, NaturalLimit limit, string cause) =>
        $"{subject} is over {limit.Show(limit.Usual)}, the largest {limit.Title} on record that we know of. {cause}";
}
