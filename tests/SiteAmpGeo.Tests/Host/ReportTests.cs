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
        Assert.All(links, link => Assert.StartsWith("data:", link.Value));

        string[] figures = Directory.GetFiles(In("out/figures"));
        Assert.Equal(figures.Length, report.Descendants("figure").Count());
    }

    private static IEnumerable<string> WarningsOf(Outcome outcome)
    {
        const string Prefix = "warning: ";
        var lines = outcome.Errors.Split('\n').Where(line => line.StartsWith(Prefix, StringComparison.Ordinal));
        return lines.Select(line => line[Prefix.Length..]);
    }
}
