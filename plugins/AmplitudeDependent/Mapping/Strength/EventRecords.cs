using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>One station's record of the earthquake.</summary>
/// <param name="Site">Its ground.</param>
/// <param name="Reference">Sr, in the measure's unit.</param>
/// <param name="Residual">log10 of the record over Sr.</param>
internal readonly record struct EventRecord(Site Site, double Reference, double Residual);

/// <summary>The records of one earthquake, at the stations where the map has a soil and a motion.</summary>
internal sealed record EventRecords(EventRecord[] Items, Locations Places, string Source)
{
    /// <summary>Our mark.</summary>
    private const int LeastRecords = 10;

    public static EventRecords Read(
        AmplitudeDependentOptions options,
        SiteResponse response,
        MuCorrection mu,
        RunContext context
    )
    {
        var table = options.Records!;
        var measure = response.Model.Measure;
        RequireOneEvent(table);
        string column = options.RecordsValue ?? ColumnOf(measure, table);
        table[column].Quantity.Require(new Quantity { Measure = measure.ToString() }, $"The column {column}");
        var recorded = table.Numbers(column, measure.Unit);

        var unheard = new RunContext();
        var sites = response.At(table.Locations, unheard);
        var motions = options.Motion.Evaluate(table.Locations);
        var samples = Samples
            .From(table, column, context, Scale.Log10)
            .Keep(sample => sites[sample.Rows[0]] is not null, "no soil on the map", context)
            .Keep(sample => motions[sample.Rows[0]] > 0, "no motion on the map", context)
            .MergeCoincident(unheard);
        BadInputException.ThrowIf(
            samples.Count < LeastRecords,
            "records",
            $"{table.Source} has {column} at {Words.Count(samples.Count, "place")} on the map. "
                + $"The site term's strength needs {LeastRecords}."
        );

        EventRecord RecordOf(Sample sample)
        {
            int row = sample.Rows[0];
            double reference = motions[row] * response.ToModelsUnit * mu.Factor;
            double residual = sample.Rows.Average(each => Math.Log10(recorded[each] / reference));
            return new EventRecord(sites[row]!.Value, reference, residual);
        }

        return new EventRecords([.. samples.Items.Select(RecordOf)], samples.Locations, table.Source);
    }

    private static string ColumnOf(Measure measure, Table table)
    {
        bool Holds(Column column) => Measure.TryParse(column.Name, null, out var named) && named == measure;

        return (table.Find(measure.ToString()) ?? table.Columns.FirstOrDefault(Holds))?.Name
            ?? throw new BadInputException($"{table.Source} has no column {measure}. Name it with records-value.")
            {
                Option = "records-value",
            };
    }

    private static void RequireOneEvent(Table table)
    {
        if (table.FindAny(new FlatfileNames().UsualFor("event")) is not { } column)
            return;

        var events = Enumerable.Range(0, table.RowCount).Select(column.Text).OfType<string>().Distinct().ToList();
        BadInputException.ThrowIf(
            events.Count > 1,
            "records",
            $"{table.Source} has {events.Count} events: {Words.Some(events)}. Give the records of the mapped one alone."
        );
    }
}
