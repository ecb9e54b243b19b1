using System.Xml.Linq;

namespace SiteAmpGeo.Tests;

public class ReportTests : Sandbox
{
    [Fact]
    public void TheReport_HoldsTheWholeRun_AndFetchesNothing()
    {
        string stations = Repository.Sample("chugoku-shikoku/stations.csv");
        var outcome = Run(
            $"kriging --stations {stations} --value alf --transform log10 --range 20km --variogram gaussian --cell 200km --title 高松港"
        );
        var report = XDocument.Load(Path.Combine(Out, "report.html"));

        Says(
            report.Root!.Value,
            "高松港",
            "SYNTHETIC DATA",
            "Nagao, Fukuta and Ito",
            $"{outcome.Json["verdict"]}",
            "Variogram of log10 alf",
            "Stations",
            " km",
            "20km",
            stations
        );
        Says(
            report.Root.Value,
            [
                .. outcome
                    .Errors.Split('\n')
                    .Where(line => line.StartsWith("warning: ", StringComparison.Ordinal))
                    .Select(line => line[9..]),
                "Warnings",
            ]
        );
        Assert.All(
            report.Descendants().Attributes().Where(attribute => attribute.Name.LocalName is "href" or "src"),
            link => Assert.StartsWith("data:", link.Value)
        );
        Assert.Equal(Directory.GetFiles(In("out/figures")).Length, report.Descendants("figure").Count());
    }
}
