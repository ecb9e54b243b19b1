namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>The flatfile of <c>--test</c>, and its predictions.</summary>
internal sealed class TestFile
{
    private readonly Flatfile training;
    private readonly SiteTermsOptions options;
    private readonly RowReader reader;
    private readonly TestWarnings warnings;
    private readonly StationList newStations = new();
    private readonly List<Report> reports = [];

    /// <summary>For each row. They serve only for the scores.</summary>
    private readonly double[]? measured;

    public TestFile(Table table, Flatfile training, SiteTermsOptions options, RunContext context)
    {
        this.training = training;
        this.options = options;
        reader = new RowReader(table, options.Layout);
        ReadRows(context);
        StationDrifts.Read([.. newStations.All], table, options.Drifts, context);
        warnings = new TestWarnings(reader, reports, training);
        warnings.OfSeenEvents(context);
        warnings.OfOtherColumns(context);
        measured = ReadMeasured(context);
    }

    private Table Table => reader.Table;

    public void AddTo(Result result, SiteModel model, RunContext context)
    {
        var predictions = Predictor.Predict(model, reports, context);
        warnings.OfExtrapolation(model.Design.Curve, context);
        result.Tables["test"] = Table.With(Columns(predictions)).WithLegend(new Legend("Predicted", "with_own"));
        result.Summary["test_rows"] = Table.RowCount;
        result.Summary["test_rows_not_predicted"] = Table.RowCount - predictions.Count(p => double.IsFinite(p.WithMap));

        // In a whole year of a bulletin, most records are there only because they happened to pass the floor.
        var clear = Array.FindAll(predictions, prediction => prediction.IsClearOfFloor);
        bool isMostlyWeak = 2 * clear.Length < predictions.Length;
        var scores = new Scores(isMostlyWeak ? clear : predictions, report => measured?[report.Row] ?? double.NaN);
        string tested = isMostlyWeak ? $"{Table.Source} (only its rows that are clear_of_floor)" : Table.Source;
        TestVerdict.AddTo(result, scores, tested, options.Measure, context);
    }

    /// <summary>The predictions do not need them, so values that cannot be read cost only the scores.</summary>
    private double[]? ReadMeasured(RunContext context)
    {
        try
        {
            return MeasuredValues.AreIn(reader, options.Measure) ? MeasuredValues.Read(reader, options.Measure) : null;
        }
        catch (BadInputException fault)
        {
            context.Warn($"The test is predicted, but not scored. {fault.Message}");
            return null;
        }
    }

    private void ReadRows(RunContext context)
    {
        List<(string Lack, int Row)> incomplete = [];
        for (int row = 0; row < Table.RowCount; row++)
        {
            var given = Table.Geometry is null ? null : Table.Locations.PositionOf(row);
            var known = training.Stations.Find(reader.StationName(row) ?? "", given);
            if (reader.LackOf(row, known?.Position ?? given) is { } lack)
                incomplete.Add((lack, row));
            else
                reports.Add(reader.Read(row, known ?? NewStation(row, given!.Value)));
        }

        Flatfile.WarnOfIncompleteRows(Table, incomplete, "not predicted", context);
    }

    private Station NewStation(int row, GeoPoint position)
    {
        string name = reader.StationName(row)!;
        var station = newStations.Find(name, position) ?? newStations.Add(name, position, row);
        station.Place ??= training.Stations.PlaceAt(Table.Locations.Easting[row], Table.Locations.Northing[row]);
        return station;
    }

    private IEnumerable<Column> Columns(Prediction[] predictions)
    {
        var byRow = new Prediction?[Table.RowCount];
        foreach (var prediction in predictions)
            byRow[prediction.Report.Row] = prediction;

        var measure = options.Measure;
        foreach (var (name, of) in Prediction.Kinds)
        {
            var values = byRow.Select(prediction =>
                prediction is null ? double.NaN : measure.Scale.Undo(of(prediction))
            );
            yield return new Column(name, values) { Quantity = measure.Quantity };
        }

        yield return new Column("has_own_term", byRow.Select(row => row is { HasOwnTerm: true } ? "yes" : "no"));
        yield return new Column("clear_of_floor", byRow.Select(row => row is { IsClearOfFloor: true } ? "yes" : "no"));
        yield return new Column("prediction_unit", byRow.Select(_ => measure.Motion?.Unit ?? "intensity"));
    }
}
