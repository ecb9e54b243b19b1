namespace SiteAmpGeo.Tests;

/// <summary>Others' tables, read as they are. The counts are those of the files' own rows.</summary>
public class RealTableTests : ProbeSandbox
{
    [TheoryWith(Need.SharedData)]
    [InlineData("stations/JMA_Int_Points.json", 4967, "a")]
    [InlineData("stations/kumamoto-2016-nied.csv", 697, "PGA_VALUE")]
    [InlineData("stations/kumamoto-vs30.csv", 3617, "vs30")]
    [InlineData("stations/pga-site-terms.csv", 459, "term")]
    [InlineData("stations/sitepub_all_en.csv", 1749, "elevation_m")]
    [InlineData("stations/sitepub_all_sj.csv", 1039, "elevation_m")]
    [InlineData("stations/yamagata-2019-shakemap.json", 277, "pga")]
    [InlineData("flatfiles/knet-pga.dat", 8156, "PGA1")]
    [InlineData("flatfiles/ngasub-japan.csv", 966, "mw")]
    [InlineData("flatfiles/shakemap-japan.csv", 1396, "mw")]
    public void EachTable_HasItsRows_InJapan(string file, int rows, string numbers)
    {
        const string CountInJapan = """
            SELECT COUNT(*) AS n FROM "table"
            WHERE ST_MinX(geom) BETWEEN 122 AND 154 AND ST_MinY(geom) BETWEEN 20 AND 46
            """;

        var table = PassOn(Repository.Shared(file), "--crs", "EPSG:6668");

        Assert.Contains(table[numbers], double.IsFinite);
        Assert.Equal([rows], Query(CountInJapan)["n"]);
    }

    [FactWith(Need.SharedData)]
    public void BothNiedLists_AgreeOnAStation()
    {
        double[] inEnglish = PlaceAndElevation("AIC002", "stations/sitepub_all_en.csv");
        double[] inJapanese = PlaceAndElevation("AIC002", "stations/sitepub_all_sj.csv");

        Assert.Equal([136.9154, 35.2979, 21], inEnglish);
        Assert.Equal(inEnglish, inJapanese);
    }

    [FactWith(Need.SharedData)]
    public void AShakeMapList_IsMappedInItsUnit_WithinTopoJsonPrefectures()
    {
        string stations = Repository.Shared("stations/yamagata-2019-shakemap.json");
        string prefectures = Repository.Shared("stations/japan.topojson");

        Run($"kriging --stations {stations} --value pga --transform log10 --region {prefectures} --cell jis:10km");

        var band = RasterInfo("pga")["bands"]![0]!;
        Assert.Equal("%g", (string?)band["unit"]);

        var cells = Cells("pga");
        double At(double lon, double lat) => cells.MinBy(cell => double.Hypot(cell.X - lon, cell.Y - lat)).Value;
        double tsuruoka = At(139.7, 38.6);
        double tokyo = At(139.7, 35.7);
        double seaOfJapan = At(137, 39);
        Assert.True(tsuruoka > 10 * tokyo, "Tsuruoka, by the epicentre, shook far more than Tokyo.");
        Assert.Equal(double.NaN, seaOfJapan);
    }

    [FactWith(Need.SharedData)]
    public void EachFlatfile_IsFitted_WithOptionsAtMost()
    {
        const string KnetColumns = "event=event.num,station=stnm,mw=mag,pga=PGA1,repi_km=Repi";
        string shakeMap = Repository.Shared("flatfiles/shakemap-japan.csv");
        string knet = Repository.Shared("flatfiles/knet-pga.dat");

        var ofShakeMap = Run($"region-sector --flatfile {shakeMap} --measure pga");
        var ofKnet = Run($"region-sector --flatfile {knet} --measure pga --logarithms --columns {KnetColumns}");

        Assert.InRange(ofShakeMap["sigma_residual"], 0.1, 0.4);
        Assert.InRange(ofKnet["sigma_residual"], 0.1, 0.4);
    }

    [FactWith(Need.SharedData)]
    public void EachProfileFile_GivesATransferFunction()
    {
        string[] files = [.. RealLogs.Knet, .. RealLogs.SeismoSoil];

        var outcome = Run($"transfer-function --profiles {files}");

        Assert.Equal(files.Length, outcome["sites"]);
    }

    private double[] PlaceAndElevation(string station, string list)
    {
        var row = PassOn(Repository.Shared(list)).Where("station", station);
        return [.. row["lon"], .. row["lat"], .. row["elevation_m"]];
    }
}
