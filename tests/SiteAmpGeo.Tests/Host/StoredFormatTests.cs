namespace SiteAmpGeo.Tests;

/// <summary>
/// Files as version 1 of each format stored them, from synthetic data.
/// They are never written again: every release must open them.
/// </summary>
public class StoredFormatTests : ProbeSandbox
{
    [Fact]
    public void AProject_GivesItsOldMap_AndReplacesItsOldFolder()
    {
        string project = Stored("study.toml");
        string oldFolder = Stored("written");
        Exec($"cp -r {oldFolder} {Out}");
        double[] oldMap = KrigedValues();

        Run($"run {project}");

        Near.Relative(oldMap, KrigedValues(), 1e-6);
        Assert.False(Directory.Exists(In("out/kept")));
    }

    [Fact]
    public void Outputs_ReadBackWithTheirMeaning()
    {
        string raster = Stored("written/kriged_v.tif");
        string layer = Stored("written/results.gpkg#kriged_stations");

        var inspection = Succeeded(Siteamp($"inspect {raster}"));
        var stations = PassOn(layer);

        Says(inspection.Output, "in cm/s, with a deviation", "synthetic: yes");
        Assert.Equal([2, 8, 4], stations["v"]);
    }

    [Fact]
    public void AFit_GivesItsEquation()
    {
        string file = Stored("fit.csv");
        string stations = Stored("stations.csv");
        var fit = Csv.Read(file);
        double logSoil = Math.Log10(300);
        double logMotion = Math.Log10(10);
        double intercept = fit["a1"][0] + fit["b1"][0] * logSoil;
        double slope = fit["a2"][0] + fit["b2"][0] * logSoil;
        double expected = Math.Pow(10, intercept + slope * logMotion);

        Run(
            $"amplitude-dependent --fit {file} --soil 300 --motion 10 --measure pgv --reference-vs 400 --at {stations}"
        );

        Near.Relative(expected, Table("points")["factor"][0], 1e-9);
    }

    private static string Stored(string name) => Repository.At($"tests/fixtures/format-1/{name}");

    private double[] KrigedValues() => [.. Cells("kriged_v").Select(cell => cell.Value).Where(double.IsFinite)];
}
