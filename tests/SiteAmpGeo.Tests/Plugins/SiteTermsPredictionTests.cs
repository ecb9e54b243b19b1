namespace SiteAmpGeo.Tests;

public class SiteTermsPredictionTests : SiteTermsSandbox
{
    private static readonly string[] Predictions = ["without_site", "with_map", "with_own"];

    [Fact]
    public void Predictions_KeepTheRows_AndNeverReadTheirValues()
    {
        var stranger = Latest[0] with { Site = new("new", new Sdk.GeoPoint(135.5, 35.5), Term: 0) };
        var incomplete = Latest[1] with { Event = "" };
        SimulatedNetwork.Record[] test = [stranger, incomplete, .. Latest.OrderBy(record => record.Site.Term)];

        var scored = Predict(Earlier, test);
        var full = Table("test");
        var unscored = Predict(Earlier, test.Select((record, row) => record with { Intensity = row < 5 ? null : 99 }));

        Assert.Equal(test.Select(record => record.Site.Name), full.Texts("station"));
        Assert.All(Predictions, column => Assert.Equal(full[column], Table("test")[column]));
        Assert.Equal(full["with_map"][0], full["with_own"][0]);
        Assert.Equal(double.NaN, full["with_own"][1]);
        Assert.Equal(1, scored["test_rows_not_predicted"]);
        Assert.Null(unscored.Json["scatter_with_map"]);
        Says(unscored.Text, "predicted, but not scored", "row 7");

        double term = Table("stations").Where("station", test[2].Site.Name)["term"][0];
        Assert.Equal(term, full["with_own"][2] - full["without_site"][2], 1e-9);
    }

    [Fact]
    public void APlacesOwnRecords_DoNotReachItsMapPrediction()
    {
        var site = Small.Sites[0];
        var twins = Earlier
            .Where(one => one.Site == site)
            .Select(one => one with { Site = site with { Name = "twin" } });
        SimulatedNetwork.Record[] training = [.. Earlier, .. twins];
        SimulatedNetwork.Record Raised(SimulatedNetwork.Record record) =>
            record.Site.Place == site.Place ? record with { Intensity = record.Intensity + 1 } : record;

        var test = Array.FindAll(Latest, record => record.Site == site);
        Predict(training, test);
        var before = Table("test");
        Predict(training.Select(Raised), test);
        var after = Table("test");

        Near.Absolute(before["with_map"], after["with_map"], 0.02);
        Near.Absolute(before["with_own"].Select(value => value + 1), after["with_own"], 0.15);
    }

    [Fact]
    public void ByDefault_TheLatestEventsAreHeldOut_AndAllAreMapped()
    {
        var byDefault = Run($"site-terms --flatfile {Flatfile("all", Small.Records)} --measure intensity");

        Assert.Equal(["E2", "E1", "E0"], Table("test_events").Texts("event"));
        Assert.Equal(14, byDefault["events"]);
        Says((string)byDefault.Json["test_verdict"]!, "the last 3 events by year", "±");
    }

    [Fact]
    public void ATestOfFittedEvents_GetsAWarning() =>
        Says(Predict(Earlier, Earlier[..1]).Text, "1 event also in", "flatters");
}
