namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

/// <summary>The usable records of one earthquake.</summary>
internal static class EventRecords
{
    private static readonly string[] EventHeaders =
    [
        "event",
        "event_id",
        "eqid",
        "eq_id",
        "evid",
        "event.num",
        "event_no",
        "event_name",
        "eq",
        "earthquake",
        "earthquake_id",
        "origin_time",
        "event_time",
        "地震",
        "地震名",
    ];

    /// <summary>The rows of the earthquake that is asked for, or of the only one.</summary>
    public static Table Choose(ConditionedOptions options) => options.Stations.Rows(RowsOfEvent(options));

    public static IEnumerable<int> RowsUsed(ConditionedOptions options)
    {
        int[] rows = RowsOfEvent(options);
        var values = options.Stations.Rows(rows).Numbers(options.Value);
        return rows.Where((_, index) => !double.IsNaN(values[index]));
    }

    /// <summary>A sample for each row, in the records' own unit.</summary>
    public static Samples Read(Table rows, PriorMotion prior, ConditionedOptions options, RunContext context)
    {
        var expected = prior.AtRecords(rows.Locations);
        var records = ReadValues(rows, prior, options, context);
        if (prior.Recorded.Motion is not null && ShakeMapList.IsOne(rows))
        {
            bool hasErrorColumn = options.Error is not null && options.CommonError is null;
            bool IsWeighed(Sample record) =>
                (hasErrorColumn && record.Error > 0) || !ShakeMapList.IsFelt(rows, record.Rows[0]);
            records = records.Keep(IsWeighed, "a motion made from felt reports, and no error to weigh it by", context);
        }

        bool HasPrior(Sample record) => double.IsFinite(expected[record.Rows[0]]);
        BadInputException.ThrowIf(
            records.Count == 0,
            "value",
            $"{rows.Source} has no row with a place and a usable {options.Value}. Check that column."
        );
        BadInputException.ThrowIf(!records.Items.Any(HasPrior), "prior", NoPrior(rows, prior.Scale));
        return records.Keep(HasPrior, "no usable prior at their place", context);
    }

    private static string NoPrior(Table rows, Scale scale)
    {
        string lack = $"The prior has no usable value at any station of {rows.Source}. Check that it covers them.";
        return scale == Scale.Log10
            ? $"{lack} Under log10 it must be above 0: give the motion itself, as 1 for a logarithm of 0."
            : lack;
    }

    private static Samples ReadValues(Table rows, PriorMotion prior, ConditionedOptions options, RunContext context)
    {
        string? errorColumn = options.Error;
        var errorScale = options.ErrorScale;

        // The user's own column of that name must stay as it is, since the prior is read from it again.
        string name = $"{options.Value}_prior";
        bool isPriorsColumn = options.Prior.ColumnName is { } given && rows.Find(name) == rows[given];
        List<Column> added = isPriorsColumn ? [] : [prior.ToColumn(name, rows.Locations)];
        if (options.CommonError is { } error)
        {
            errorColumn = "error";
            errorScale ??= prior.Scale == Scale.Log10 ? ErrorScale.Log10 : ErrorScale.Linear;
            added.Add(new Column(errorColumn, Enumerable.Repeat(error, rows.RowCount)));
        }

        var records = Samples.From(rows.With(added), options.Value, context, prior.Scale);
        records = records.As(records.Band with { Quantity = prior.Recorded.Quantity });
        return errorColumn is null ? records : records.WithErrors(errorColumn, context, errorScale);
    }

    private static int[] RowsOfEvent(ConditionedOptions options)
    {
        var table = options.Stations;
        var rows = Enumerable.Range(0, table.RowCount);
        if (table.FindAny(EventHeaders) is not { } column)
        {
            BadInputException.ThrowIf(
                options.Event is not null,
                "event",
                $"{table.Source} has no column event. Leave out event, or name the column with --columns event=YOURS."
            );
            return [.. rows];
        }

        var byEvent = rows.ToLookup(row => column.Text(row) ?? "");
        var named = byEvent.Where(quake => quake.Key.Length > 0).OrderByDescending(quake => quake.Count()).ToList();
        string Listed() => Words.Some(named.ConvertAll(quake => $"{quake.Key} ({Words.Count(quake.Count(), "row")})"));
        if (options.Event is null)
        {
            if (named.Count <= 1)
                return [.. rows];
            string several = $"{table.Source} holds {named.Count:N0} earthquakes, and a map is of one.";
            throw new BadInputException($"{several} Choose it with --event: {Listed()}.") { Option = "event" };
        }

        if (named.Find(quake => Words.Key(quake.Key) == Words.Key(options.Event)) is { } chosen)
            return [.. chosen];
        throw new BadInputException($"{table.Source} has no event '{options.Event}'. It has {Listed()}.")
        {
            Option = "event",
        };
    }
}
