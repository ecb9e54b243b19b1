namespace SiteAmpGeo.Tests;

public class SiteTermsInputTests : SiteTermsSandbox
{
    [Fact]
    public void EventsThatShareNoStations_AreRefused() =>
        IsRefused(Earlier.Select(record => At(record, record.Event + record.Site.Name)), "share no stations");

    [Fact]
    public void TooFewEvents_AreRefused() => IsRefused(Latest.Where(record => record.Year > 2098), "too few events: 2");

    [Fact]
    public void TooFewStations_AreRefused() =>
        IsRefused(Earlier.Where(record => Small.Sites.Take(4).Contains(record.Site)), "too few stations: 4");

    [Fact]
    public void AnImpossibleIntensity_IsRefused() =>
        IsRefused([Earlier[0] with { Intensity = 45 }, .. Earlier[1..]], "row 2", "no JMA intensity");

    [Fact]
    public void SeparateNetworks_AreNamed()
    {
        var apart = Small.Records.Where(record => record.Year % 2 == 0 == record.Site.Place.Longitude < 135.5);

        var outcome = Predict(apart, Unscored);

        Says(outcome.Text, "2 separate networks that share no event");
        Assert.Equal([1, 2], Table("stations")["network"].Distinct().Order());
    }

    [Fact]
    public void OneMagnitude_LeavesItsCoefficientOut()
    {
        var outcome = Predict(Earlier.Select(record => record with { Magnitude = 6.5 }), Unscored);

        Says(outcome.Text, "1 magnitude", "cannot determine the coefficients m, m*log_r", "extrapolated");
        Assert.DoesNotContain("m", Table("coefficients").Texts("coefficient"));
    }

    private static SimulatedNetwork.Record At(SimulatedNetwork.Record record, string station) =>
        record with
        {
            Site = record.Site with { Name = station },
        };

    private void IsRefused(IEnumerable<SimulatedNetwork.Record> records, params string[] parts) =>
        Refused($"site-terms --flatfile {Flatfile("f", records)} --measure intensity", parts);
}
