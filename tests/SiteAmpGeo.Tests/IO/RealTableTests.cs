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
        Assert.Contains(PassOn(Repository.Shared(file), "--crs", "EPSG:6668")[numbers], double.IsFinite);
        Assert.Equal(
            [rows],
            Query(
                "SELECT COUNT(*) AS n FROM \"table\" WHERE ST_MinX(geom) BETWEEN 122 AND 154 AND ST_MinY(geom) BETWEEN 20 AND 46"
            )["n"]
        );
    }

    [FactWith(Need.SharedData)]
    public void BothNiedLists_AgreeOnAStation()
    {
        double[] Place(string list) =>
            PassOn(Repository.Shared($"stations/sitepub_all_{list}.csv")).Where("station", "AIC002") is var row
                ? [.. row["lon"], .. row["lat"], .. row["elevation_m"]]
                : [];

        Assert.Equal([136.9154, 35.2979, 21], Place("en"));
        Assert.Equal(Place("en"), Place("sj"));
    }

    [FactWith(Need.SharedData)]
    public void AShakeMapList_IsMappedInItsUnit_WithinTopoJsonPrefectures()
    {
        Run(
            $"kriging --stations {Repository.Shared("stations/yamagata-2019-shakemap.json")} --value pga --transform log10 --region {Repository.Shared("stations/japan.topojson")} --cell jis:10km"
        );

        Assert.Equal("%g", $"{RasterInfo("pga")["bands"]![0]!["unit"]}");
        var cells = Cells("pga");
        double At(double x, double y) => cells.MinBy(cell => double.Hypot(cell.X - x, cell.Y - y)).Value;
        Assert.True(At(139.7, 38.6) > 10 * At(139.7, 35.7), "Tsuruoka, by the epicentre, shook far more than Tokyo.");
        Assert.Equal(double.NaN, At(137, 39));
    }

    [FactWith(Need.SharedData)]
    public void EachFlatfile_IsFitted_WithOptionsAtMost()
    {
        Assert.InRange(
            Run($"region-sector --flatfile {Repository.Shared("flatfiles/shakemap-japan.csv")} --measure pga")[
                "sigma_residual"
            ],
            0.1,
            0.4
        );
        string columns = "event=event.num,station=stnm,mw=mag,pga=PGA1,repi_km=Repi";
        Assert.InRange(
            Run(
                $"region-sector --flatfile {Repository.Shared("flatfiles/knet-pga.dat")} --measure pga --logarithms --columns {columns}"
            )["sigma_residual"],
            0.1,
            0.4
        );
    }

    [FactWith(Need.SharedData)]
    public void EachProfileFile_GivesATransferFunction()
    {
        string[] files = Directory.GetFiles(Repository.Shared("profiles"), "*.txt");
        Assert.Equal(files.Length, Run($"transfer-function --profiles {files}")["sites"]);
    }
}
