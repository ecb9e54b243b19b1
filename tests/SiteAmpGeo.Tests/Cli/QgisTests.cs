using System.Text.Json.Nodes;

namespace SiteAmpGeo.Tests;

/// <summary>The outputs, in a real QGIS.</summary>
public class QgisTests : Sandbox
{
    public static TheoryData<string> Samples =>
        [.. Directory.GetFiles(Repository.At("sample-gis"), "*.toml").Select(Path.GetFileName).OfType<string>()];

    [TheoryWith(Need.Qgis)]
    [MemberData(nameof(Samples))]
    public void EachSample_OpensWithItsStyles(string project)
    {
        Run($"run {Repository.Sample(project)}");
        Assert.NotEmpty(Look()["shown"]!.AsObject());
    }

    [FactWith(Need.Qgis)]
    public void Zones_AreDrawnWithTheirLabels()
    {
        Run($"zoning --surface {Repository.Sample("chugoku-shikoku/avs30.tif")} --breaks 300,400");
        var seen = Look();

        Assert.Equal(
            ["under 300 m/s", "300 to 400 m/s", "400 m/s or more"],
            seen["shown"]!["avs30: zones (synthetic)"]!.AsArray().Select(label => $"{label}")
        );
        Says($"{seen["colours"]}", "#ffffcc", "#800026");
    }

    [FactWith(Need.Qgis | Need.SharedData)]
    public void RealSiteTerms_OpenWithTheirStyles()
    {
        Run($"kriging --stations {Repository.Shared("stations/pga-site-terms.csv")} --value term --cell 10km");
        Assert.Equal(
            ["Stations", "Coastline (Natural Earth)", "term"],
            Look()["shown"]!.AsObject().Select(layer => layer.Key)
        );
    }

    [FactWith(Need.Qgis)]
    public void APackageThatQgisIsEditing_IsLeftAlone_UntilItIsClosed()
    {
        FormattableString command =
            $"kriging --stations {Repository.Sample("chugoku-shikoku/stations.csv")} --value alf";
        Run(command);
        var qgis = Start($"/usr/bin/python3 tests/peers/open_in_qgis.py {Out} --hold");
        while (qgis.StandardOutput.ReadLine() is not ("holding" or null))
            continue;

        var refusal = Attempt(command);
        Finish(qgis);
        Assert.Equal(2, refusal.Code);
        Says(refusal.Errors, "open in QGIS");

        Says(Run(command).Errors, "results.gpkg had been changed");
        Assert.Equal(250, Query("select station from stations").Rows.Length);
        Assert.Empty(Directory.GetFiles(Out, "*.gpkg-*"));
    }

    private JsonNode Look()
    {
        var seen = JsonNode.Parse(Exec($"/usr/bin/python3 tests/peers/open_in_qgis.py {Out}"))!;
        Assert.Empty(seen["faulty"]!.AsArray());
        Assert.True((int)seen["files"]! > 0 && (bool)seen["prints"]!);
        return seen;
    }
}
