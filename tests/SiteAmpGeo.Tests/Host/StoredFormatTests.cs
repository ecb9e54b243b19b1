namespace SiteAmpGeo.Tests;

/// <summary>Files as version 1 of each format stored them, from synthetic data. They are never written again: every release must open them.</summary>
public class StoredFormatTests : ProbeSandbox
{
    private static string Stored(string name) => Repository.At($"tests/fixtures/format-1/{name}");

    [Fact]
    public void AProject_GivesItsOldMap_AndReplacesItsOldFolder()
    {
        Exec($"cp -r {Stored("written")} {Out}");
        var old = Cells("kriged_v").Select(cell => cell.Value).Where(double.IsFinite).ToList();

        Run($"run {Stored("study.toml")}");

        Near.Relative(old, Cells("kriged_v").Select(cell => cell.Value).Where(double.IsFinite), 1e-6);
        Assert.False(Directory.Exists(In("out/kept")));
    }

    [Fact]
    public void Outputs_ReadBackWithTheirMeaning()
    {
        Says(
            Succeeded(Siteamp($"inspect {Stored("written/kriged_v.tif")}")).Output,
            "in cm/s, with a deviation",
            "synthetic: yes"
        );
        Assert.Equal([2, 8, 4], PassOn(Stored("written/results.gpkg#kriged_stations"))["v"]);
    }

    [Fact]
    public void AFit_GivesItsEquation()
    {
        var fit = Csv.Read(Stored("fit.csv"));
        double g = Math.Log10(300);

        Run(
            $"amplitude-dependent --fit {Stored("fit.csv")} --soil 300 --motion 10 --measure pgv --reference-vs 400 --at {Stored("stations.csv")}"
        );

        Near.Relative(
            Math.Pow(10, fit["a1"][0] + fit["b1"][0] * g + fit["a2"][0] + fit["b2"][0] * g),
            Table("points")["factor"][0],
            1e-9
        );
    }
}
