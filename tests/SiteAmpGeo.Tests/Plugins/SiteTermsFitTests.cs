using SiteAmpGeo.Plugins.SiteTerms;

namespace SiteAmpGeo.Tests;

public class SiteTermsFitTests : SiteTermsSandbox
{
    /// <summary>About half of its records are under the floor.</summary>
    private static readonly SimulatedNetwork Weak = new(stations: 40, events: 70, level: 0.4);

    /// <summary>Expected values are SciPy's truncnorm.stats(alpha, inf).</summary>
    [Theory]
    [InlineData(-1, 0.28759997, 0.62968629)]
    [InlineData(0, 0.79788456, 0.36338023)]
    [InlineData(3, 3.28309865, 0.07055919)]
    public void Truncation_GivesTheMomentsOfACutNormal(double alpha, double mean, double variance)
    {
        var truncation = Truncation.At(bound: 1 + 2 * alpha, mean: 1, deviation: 2);

        Near.Absolute([2 * mean, variance], [truncation.Shift, truncation.Share], 1e-7);
    }

    [Theory]
    [InlineData("intensity", 1)]
    [InlineData("pga", 0.5)]
    public void QuietGround_IsUnbiased_OnlyIfTheFloorIsAllowedFor(string measure, double trueSlope)
    {
        var outcome = Predict(Weak.Records, Unscored, $"--measure {measure}");
        double allowed = Weak.Slope(Table("stations"), "unshrunk") / trueSlope;
        Predict(Weak.Records, Unscored, $"--measure {measure} --floor none");
        double ignored = Weak.Slope(Table("stations"), "unshrunk") / trueSlope;

        Assert.Equal(0.5, outcome["floor"]);
        Assert.True(allowed is > 0.93 and < 1.07 && ignored < 0.8, $"{allowed} and {ignored}");
    }

    [Fact]
    public void DeviationsAndErrors_AreThoseOfTheSimulation()
    {
        // A stray under the floor must not take the floor away, nor may small events' low weight shrink their terms.
        var stray = Weak.Records[0] with { Site = Weak.Sites[0] with { Name = "stray" }, Intensity = 0 };
        var outcome = Predict([.. Weak.Records, stray], Unscored, "--measure intensity --full-weight-magnitude 7");
        var stations = Table("stations");

        double mean = Weak.Sites.Average(site => site.Term);
        var truth = stations.Texts("station").Select(name => Weak.Sites.First(site => site.Name == name).Term - mean);
        var scores = truth.Select((term, i) => (stations["term"][i] - term) / stations["term_sd"][i]);
        Assert.InRange(Geostatistics.Descriptive.RootMeanSquare(scores), 0.7, 1.4);
        Near.Relative(SimulatedNetwork.ResidualDeviation, outcome["sigma_residual"], 0.1);
        Near.Relative(SimulatedNetwork.EventDeviation, outcome["sigma_event"], 0.25);
        Assert.InRange(Geostatistics.Descriptive.RootMeanSquare(Table("events")["term"]), 0.15, 0.3);
        Says(outcome.Text, "1 under the floor", "lowered from 7");
    }

    [Fact]
    public void ATestOfMostlyWeakRecords_IsScoredOnlyClearOfTheFloor()
    {
        var site = Weak.Sites[0];
        var near = Weak.Records[0] with { Event = "new", Magnitude = 6, Epicentre = site.Place, Site = site };
        var far = near with { Event = "weak", Magnitude = 4, Epicentre = new Sdk.GeoPoint(134.5, 34.5) };

        var outcome = Predict(Weak.Records, [near, near, far, far, far]);

        Assert.Equal(["yes", "yes", "no", "no", "no"], Table("test").Texts("clear_of_floor"));
        Assert.Equal(2, outcome["test_records"]);
    }

    [Fact]
    public void SmallEvents_CountLess()
    {
        var raised = Small.Records.Select(record =>
            record is { Site.Name: "S0", Magnitude: < 4.8 } ? record with { Intensity = record.Intensity + 2 } : record
        );
        double TermOf(IEnumerable<SimulatedNetwork.Record> records)
        {
            Predict(records, Unscored, "--measure intensity --full-weight-magnitude 5.5");
            return Table("stations").Where("station", "S0")["unshrunk"][0];
        }

        Assert.InRange(TermOf(raised) - TermOf(Small.Records), -0.05, 0.2);
    }

    [Fact]
    public void TheMap_GoesIntoZoning_AsEaseOfShaking()
    {
        RunInto(
            "map",
            $"site-terms --flatfile {Flatfile("f", Earlier)} --test {Flatfile("t", Unscored)} --measure intensity"
        );

        var outcome = Run($"zoning --surface {In("map/term.tif")}");

        Assert.Equal("-0.5,-0.3,-0.1,0.1,0.3,0.5", (string?)outcome.Json["breaks"]);
        Says(File.ReadAllText(Path.Combine(Out, "zone.qml")), "average shaking (-0.1 to 0.1)", "#d73027");
    }

    [Fact]
    public void AColumnOfTheFlatfile_ServesAsDrift()
    {
        // Its AVS30 is 0, which has no logarithm.
        var atSea = Latest[0] with { Event = "new", Site = new("sea", new Sdk.GeoPoint(135.5, 35.5), Term: 1000) };

        var outcome = Predict(Earlier, [.. Latest, atSea], "--measure pga --drift avs30 --drift-transform log10");

        Assert.True(outcome["loo_rmse"] < 0.5 * outcome["mean_rmse"], outcome.Text);
        Near.Relative(outcome["scatter_with_own"], outcome["scatter_with_map"], 0.05);
        Assert.Equal(0, outcome["test_rows_not_predicted"]);
    }
}
