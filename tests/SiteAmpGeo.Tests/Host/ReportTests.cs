using System.Xml.Linq;

namespace SiteAmpGeo.Tests;

public class ReportTests : Sandbox
{
    [Fact]
    public void TheReport_HoldsTheWholeRun_AndFetchesNothing()
    {
        string stations = Repository.Sample("chugoku-shikoku/stations.csv");

        var outcome = Run(
            $"""
            kriging --stations {stations} --value alf --transform log10
            --range 20km --variogram gaussian --cell 200km --title 高松港
            """
        );

        var report = XDocument.Load(Path.Combine(Out, "report.html"));
        string text = report.Root!.Value;
        Says(text, "高松港", "SYNTHETIC DATA", "Nagao, Fukuta and Ito", $"{outcome.Json["verdict"]}");
        Says(text, "Variogram of log10 alf", "Stations", " km", "20km", stations);
        Says(text, ["Warnings", .. WarningsOf(outcome)]);

        var links = report.Descendants().Attributes().Where(attribute => attribute.Name.LocalName is "href" or "src");
        Assert.All(links, link => Assert.Matches("^(data:|#)", link.Value));

        string[] figures = Directory.GetFiles(In("out/figures"));
        Assert.Equal(figures.Length, report.Descendants("figure").Count());
    }

    [Theory]
    [InlineData("hazard-zoning.toml", "hazard_zone_areas")]
    [InlineData("port-design.toml", "port_zones")]
    public void TheReport_OpensWithTheMapTheVerdictAndTheAreas_AndThenItsContents(string project, string areaTable)
    {
        RunSample(project);

        var body = XDocument.Load(Path.Combine(Out, "report.html")).Descendants("body").Single();
        var parts = body.Elements().Where(part => part.Name.LocalName is not ("h1" or "p")).ToList();
        Assert.Equal(["figure", "verdict", "zones", "nav"], parts.Take(4).Select(NameOf));

        var shownAreas = parts[2].Descendants("tbody").Elements().Select(row => row.Elements().ElementAt(1).Value);
        var areas = shownAreas.Select(double.Parse).Zip(Table(areaTable)["area_km2"]).ToList();
        Assert.Equal(Table(areaTable)["zone"].Length, areas.Count);
        Assert.All(areas, pair => Near.Relative(pair.Second, pair.First, 1e-3));

        var links = parts[3].Descendants("a").Select(link => link.Attribute("href")!.Value);
        Assert.Equal(body.Elements("section").Select(section => $"#{NameOf(section)}"), links);
    }

    [Theory]
    [InlineData("en", 2)]
    [InlineData("ja", 3)]
    public void TheReport_NamesItsLanguage_AndOnlyATranslationHasALineOnItsOrigin(string language, int bylines)
    {
        string stations = Write("s.csv", "lon,lat,v\n133,34,1\n133.1,34,2\n133,34.1,4\n133.1,34.1,3");
        string[] variogram = ["--variogram", "spherical", "--partial-sill", "1", "--range", "20km"];

        Run($"kriging --stations {stations} --value v {variogram} --language {language}");

        var page = XDocument.Load(Path.Combine(Out, "report.html")).Root!;
        Assert.Equal(language, page.Attribute("lang")!.Value);
        Assert.Equal(bylines, page.Element("body")!.Elements("p").Count());
    }

    private static string NameOf(XElement part) => part.Attribute("id")?.Value ?? part.Name.LocalName;

    private static IEnumerable<string> WarningsOf(Outcome outcome)
    {
        const string Prefix = "warning: ";
        var lines = outcome.Errors.Split('\n').Where(line => line.StartsWith(Prefix, StringComparison.Ordinal));
        return lines.Select(line => line[Prefix.Length..]);
    }
}
