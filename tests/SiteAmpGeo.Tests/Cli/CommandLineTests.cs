namespace SiteAmpGeo.Tests;

public class CommandLineTests : Sandbox
{
    private static readonly string Stations = Repository.Sample("chugoku-shikoku/stations.csv");

    [Theory]
    [InlineData("krigging", "--value", "alf", "Did you mean 'kriging'?")]
    [InlineData("kriging", "--valeu", "alf", "Did you mean '--value'?")]
    [InlineData("kriging", "--nugget", "-1", "at least 0")]
    [InlineData("kriging", "--neighbors", "some", "whole number")]
    [InlineData("kriging", "--crs", "EPSG:0", "EPSG:0")]
    [InlineData("kriging", "--region", "https://example.invalid/r.geojson", "Download it first")]
    public void ABadArgument_GetsACure(string command, string option, string value, string cure) =>
        Refused($"{command} --stations {Stations} {option} {value} --value ra", cure);

    [Fact]
    public void AMissingOption_IsNamed() => Refused($"kriging --stations {Stations}", "needs the option 'value'");

    [Fact]
    public void Json_IsFlat_AndAloneOnStandardOutput()
    {
        var outcome = Succeeded(
            Finish(Start($"dotnet {Repository.Tool} kriging --stations {Stations} --value alf --out {Out} --json"))
        );
        Assert.Equal(250, outcome["stations"]);
        Assert.All(outcome.Json.AsObject(), pair =>
            Assert.IsAssignableFrom<System.Text.Json.Nodes.JsonValue>(pair.Value)
        );
    }

    [Fact]
    public void Doctor_FindsEverything() =>
        Says(Succeeded(Siteamp($"doctor")).Output, "GDAL 3.", "PROJ", "kriging", "All is well.");

    [Fact]
    public void Doctor_ExplainsAMissingGdal()
    {
        var outcome = Finish(Start($"dotnet {Repository.Tool} doctor", ("SITEAMP_GDAL", In("nowhere.so"))));
        Assert.Equal(1, outcome.Code);
        Says(outcome.Output, "SITEAMP_GDAL", "nowhere.so");
    }

    [Fact]
    public void TheSample_SaysWhichMethodValidatesBetter_AndThatItIsSynthetic()
    {
        var outcome = Run($"run {Repository.Sample("hazard-zoning.toml")}");
        Says(outcome.Errors, "synthetic", "alf: 'kriged' validates better than 'from-fp'");

        // The zones fill the region, whose area on the ellipsoid comes from SpatiaLite.
        string region = Repository.Sample("chugoku-shikoku/region.geojson");
        double area = Csv.Parse(
            Exec(
                $"ogr2ogr -f CSV /vsistdout/ {region} -dialect sqlite -sql {"select ST_Area(geometry, 1) as area from region"}"
            )
        )["area"][0];
        Near.Relative(area / 1e6, outcome["area_km2"], 1e-4);
        Assert.Equal([0], Query("select count(*) as n from hazard_zones where not ST_IsValid(geom)")["n"]);
    }
}
