using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;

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
    public void ABadArgument_GetsACure(string command, string option, string value, string cure) =>
        Refused($"{command} --stations {Stations} {option} {value} --value ra", cure);

    [Fact]
    public void AWebAddress_GetsACure_AndIsNotFetched()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        string address = $"https://{server.LocalEndpoint}/r.geojson";

        Refused($"kriging --stations {Stations} --region {address} --value ra", "Download it first");

        Assert.False(server.Pending());
    }

    [Fact]
    public void AMissingOption_IsNamed() => Refused($"kriging --stations {Stations}", "needs the option 'value'");

    [Fact]
    public void Json_IsFlat_AndAloneOnStandardOutput()
    {
        var tool = Start($"dotnet {Repository.Tool} kriging --stations {Stations} --value alf --out {Out} --json");
        var outcome = Succeeded(Finish(tool));

        Assert.Equal(250, outcome["stations"]);
        Assert.All(outcome.Json.AsObject(), pair => Assert.IsAssignableFrom<JsonValue>(pair.Value));
    }

    [Fact]
    public void Doctor_FindsEverything()
    {
        var outcome = Succeeded(Siteamp($"doctor"));

        Says(outcome.Output, "GDAL 3.", "PROJ", "kriging", "All is well.");
    }

    [Fact]
    public void Doctor_ExplainsAMissingGdal()
    {
        var missingGdal = ("SITEAMP_GDAL", In("nowhere.so"));

        var outcome = Finish(Start($"dotnet {Repository.Tool} doctor", missingGdal));

        Assert.Equal(1, outcome.Code);
        Says(outcome.Output, "SITEAMP_GDAL", "nowhere.so");
    }

    [Fact]
    public void TheSampleOfTwoMethods_SaysWhichValidatesBetter_AndThatItIsSynthetic() =>
        Says(RunSample("two-methods.toml").Errors, "synthetic", "alf: 'kriged' validates better than 'from-fp'");

    [Fact]
    public void TheFirstSamplesZones_FillItsRegion()
    {
        var outcome = RunSample("hazard-zoning.toml");

        Near.Relative(RegionAreaKm2(), outcome["area_km2"], 1e-4);
        var invalidZones = Query("select count(*) as n from hazard_zones where not ST_IsValid(geom)");
        Assert.Equal([0], invalidZones["n"]);
    }

    /// <summary>On the ellipsoid, by SpatiaLite.</summary>
    private static double RegionAreaKm2()
    {
        const string Sql = "select ST_Area(geometry, 1) as area from region";
        string region = Repository.Sample("chugoku-shikoku/region.geojson");
        var squareMetres = Csv.Parse(Exec($"ogr2ogr -f CSV /vsistdout/ {region} -dialect sqlite -sql {Sql}"));
        return squareMetres["area"][0] / 1e6;
    }
}
