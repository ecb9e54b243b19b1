using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Tests;

public class ConditionedSiteTests : MethodSandbox
{
    private const string Header = "station,lon,lat,pgv,prior,own";

    private static readonly SimulatedEarthquake.Site[] Sites = SimulatedEarthquake.Sites(80, seed: 1);

    private string Records => WriteCsv("records.csv", Header, Sites.Select(Row));

    private string[] Command => Split($"conditioned-motion --stations {Records} --value pgv --prior prior");

    [Fact]
    public void OwnTerms_HelpAtStations_AndTheDeviationHoldsBetweenThem()
    {
        var fresh = SimulatedEarthquake.Sites(300, seed: 2);
        var points = fresh.Append(Sites[0]).Select(site => $"{site.Head},{site.Prior}");

        var run = Run($"{Command} --term own --at {WriteCsv("at.csv", "station,lon,lat,prior", points)}");

        Assert.InRange(run["loo_rmse_own_term"], 0.05, 0.09);
        Assert.InRange(run["loo_rmse"], 0.19, 0.25);
        var map = Table("points");
        var scores = fresh.Select((site, i) => Math.Log10(site.Motion / map["pgv"][i]) / map["pgv_sd"][i]);
        Assert.InRange(Descriptive.RootMeanSquare(scores), 0.85, 1.15);
        Near.Absolute([Sites[0].Motion, 0], [map["pgv"][^1], map["pgv_sd"][^1]], 1e-9);
    }

    [Fact]
    public void APointWithItsOwnTerm_UsesIt()
    {
        var fresh = SimulatedEarthquake.Sites(50, seed: 2);

        Run($"{Command} --term own --at {WriteCsv("at.csv", Header, fresh.Select(Row))}");

        var errors = fresh.Zip(Table("points")["pgv"], (site, mapped) => Math.Log10(site.Motion / mapped));
        Assert.InRange(Descriptive.RootMeanSquare(errors), 0.04, 0.1);
    }

    [Fact]
    public void ATable_IsJoinedByName_SetsNoExtent_AndAMovedStationGetsNoTerm()
    {
        var rows = Sites.Skip(1).Select(site => $"{site.Head},{site.Term}").Reverse();
        string terms = WriteCsv("terms.csv", "station,lon,lat,term", [.. rows, "S1-0,141,43,0.5"]);

        var run = Run($"{Command} --station-terms {terms}");

        Assert.Equal(79, run["own_terms"]);
        Assert.InRange(run["loo_rmse_own_term"], 0.05, 0.1);
        Says(run.Errors, "count as moved", "S1-0", "UTM zone 53N");
    }

    /// <summary>Each station stands in a polygon of its own, which holds its own term.</summary>
    [Fact]
    public void AMapThatHasSeenTheStations_DoesNotFlatterTheTests()
    {
        string Square(SimulatedEarthquake.Site site)
        {
            double[] at = [.. site.Head.Split(',')[1..].Select(double.Parse)];
            (int East, int North)[] corners = [(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)];
            string ring = string.Join(
                ',',
                corners.Select(to => $"[{at[0] + to.East * 1e-3},{at[1] + to.North * 1e-3}]")
            );
            string shape = $$"""{"type":"Polygon","coordinates":[[{{ring}}]]}""";
            return $$"""{"type":"Feature","properties":{"term":{{site.Term}} },"geometry":{{shape}} }""";
        }

        string features = string.Join(',', Sites.Select(Square));
        string map = Write("map.geojson", $$"""{"type":"FeatureCollection","features":[{{features}}]}""");

        double kriged = Run($"{Command} --term own")["loo_rmse"];

        Assert.Equal(kriged, Run($"{Command} --term own --site-map {map}#term")["loo_rmse"], 1e-9);
    }

    [Fact]
    public void TermsOfAnotherKind_AreNamed()
    {
        string Terms(string header, Func<double, string> cells) =>
            WriteCsv("terms.csv", $"station,lon,lat,{header}", Sites.Select(site => $"{site.Head},{cells(site.Term)}"));

        Refused($"{Command} --station-terms {Terms("term,measure", term => $"{term},intensity")}", "is of intensity");
        Says(Run($"{Command} --station-terms {Terms("term", term => $"{Math.Pow(10, term)}")}").Errors, "a factor");
        Says(Run($"{Command} --station-terms {Terms("term", term => $"{-term}")}").Errors, "widen", "sign");
    }

    private static string Row(SimulatedEarthquake.Site site) => $"{site.Head},{site.Motion},{site.Prior},{site.Term}";
}
