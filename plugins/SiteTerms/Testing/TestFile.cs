namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>The flatfile of <c>--test</c>, and its predictions.</summary>
internal sealed class TestFile
{
    private readonly Flatfile training;
    private readonly SiteTermsOptions options;
    private readonly RowReader reader;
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
        WarnOfSeenEvents(context);
        WarnOfOtherColumns(context);
        measured = MeasuredValues.AreIn(reader, options.Measure) ? MeasuredValues.Read(reader, options.Measure) : null;
    }

    private Table Table => reader.Table;

    public void AddTo(Result result, SiteModel model, RunContext context)
    {
        var predictions = Predictor.Predict(model, reports, context);
        WarnOfExtrapolation(model.Design.Curve, context);
        result.Tables["test"] = Table.With(Columns(predictions)).WithLegend(new Legend("Predicted", "with_own"));
        result.Summary["test_rows"] = Table.RowCount;
        result.Summary["test_rows_not_predicted"] = Table.RowCount - predictions.Count(p => double.IsFinite(p.WithMap));

        var scores = new Scores(predictions, report => measured?[report.Row] ?? double.NaN);
        TestVerdict.AddTo(result, scores, Table.Source, options.Measure, context);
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
    }

    /// <summary>
    /// An event is known by its name and magnitude, or under any name by its hypocentre and magnitude.
    /// </summary>
    private void WarnOfSeenEvents(RunContext context)
    {
        var fitted = training.Reports.Select(report => report.Event).DistinctBy(quake => quake.Id).ToList();
        var names = fitted.Select(quake => (quake.Id, quake.Magnitude)).ToHashSet();
        var sources = fitted
            .Where(quake => quake.Epicentre is not null)
            .Select(quake => quake with { Id = "" })
            .ToHashSet();
        bool IsSeen(Quake quake) =>
            names.Contains((quake.Id, quake.Magnitude)) || sources.Contains(quake with { Id = "" });

        string[] seen = [.. reports.Select(report => report.Event).Distinct().Where(IsSeen).Select(quake => quake.Id)];
        if (seen.Length > 0)
        {
            context.Warn(
                $"{Table.Source} has {Words.Count(seen.Length, "event")} also in {training.Table.Source}: "
                    + $"{Words.Some(seen)}. The fit has seen them, so the test flatters it. Take them out of one file."
            );
        }
    }

    private void WarnOfOtherColumns(RunContext context)
    {
        var fitted = training.Reader;
        if (Words.Key(reader.MagnitudeName) != Words.Key(fitted.MagnitudeName))
        {
            context.Warn(
                $"{Table.Source} has the magnitude {reader.MagnitudeName}, and the fit is to {fitted.MagnitudeName}. "
                    + "If the scales differ, the predictions are biased. Give both files the same column."
            );
        }

        if (reports.Count > 0 && reader.HasFaultDistances != fitted.HasFaultDistances)
        {
            context.Warn(
                $"Only one of {Table.Source} and {fitted.Table.Source} has rrup_km, so the predictions are biased near "
                    + "large events. Give it in both, or in neither."
            );
        }
    }

    private void WarnOfExtrapolation(Curve curve, RunContext context)
    {
        var beyond = reports.FindAll(report => !curve.Covers(CurvePoint.Of(report)));
        if (beyond.Count > 0)
        {
            context.Warn(
                $"{Table.Source}: the predictions are extrapolated in {Words.Count(beyond.Count, "row")}, "
                    + "far outside the magnitudes, distances or depths that were fitted: "
                    + $"{Words.Some(beyond.ConvertAll(report => Table.Describe(report.Row)), most: 3)}."
            );
        }
    }
}
