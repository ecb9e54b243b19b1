using System.Text.Json.Nodes;

namespace SiteAmpGeo.Tests;

/// <summary>The outputs, in a real QGIS.</summary>
public class QgisTests : Sandbox
{
    private static readonly string[] OpenInQgis = ["/usr/bin/python3", "tests/peers/open_in_qgis.py"];

    public static TheoryData<string> Samples =>
        [.. Directory.GetFiles(Repository.At("sample-gis"), "*.toml").Select(file => Path.GetFileName(file))];

    [TheoryWith(Need.Qgis)]
    [MemberData(nameof(Samples))]
    public void EachSample_OpensWithItsStyles(string project)
    {
        RunSample(project);

        Assert.NotEmpty(Look()["shown"]!.AsObject());
    }

    [FactWith(Need.Qgis)]
    public void Zones_AreDrawnWithTheirLabels()
    {
        string avs30 = Repository.Sample("chugoku-shikoku/avs30.tif");

        Run($"zoning --surface {avs30} --breaks 300,400");
        var seen = Look();

        var labels = seen["shown"]!["Zones: avs30 (synthetic)"]!.AsArray().Select(label => $"{label}");
        Assert.Equal(["under 300 m/s", "300 to 400 m/s", "400 m/s or more"], labels);
        Says($"{seen["colours"]}", "#ffffcc", "#800026");
    }

    [FactWith(Need.Qgis | Need.SharedData)]
    public void RealSiteTerms_OpenWithTheirStyles()
    {
        string stations = Repository.Shared("stations/pga-site-terms.csv");

        Run($"kriging --stations {stations} --value term --cell 10km");

        var layers = Look()["shown"]!.AsObject().Select(layer => layer.Key);
        Assert.Equal(["Stations", "Coastline (Natural Earth)", "term"], layers);
    }

    [FactWith(Need.Qgis)]
    public void APackageThatQgisIsEditing_IsLeftAlone_UntilItIsClosed()
    {
        string stations = Repository.Sample("chugoku-shikoku/stations.csv");
        FormattableString command = $"kriging --stations {stations} --value alf";
        Run(command);
        var qgis = Start($"{OpenInQgis} {Out} --hold");
        qgis.WaitForLine("holding");

        var whileOpen = Attempt(command);
        Finish(qgis);

        Assert.Equal(2, whileOpen.Code);
        Says(whileOpen.Errors, "open in QGIS");

        var onceClosed = Run(command);

        Says(onceClosed.Errors, "results.gpkg had been changed");
        Assert.Equal(250, Query("select station from stations").Rows.Length);
        Assert.Empty(Directory.GetFiles(Out, "*.gpkg-*"));
    }

    /// <summary>What QGIS shows of the output folder, all of which must open and print.</summary>
    private JsonNode Look()
    {
        var seen = JsonNode.Parse(Exec($"{OpenInQgis} {Out}"))!;
        Assert.Empty(seen["faulty"]!.AsArray());
        Assert.True((int)seen["files"]! > 0);
        Assert.True((bool)seen["prints"]!);
        return seen;
    }
}
