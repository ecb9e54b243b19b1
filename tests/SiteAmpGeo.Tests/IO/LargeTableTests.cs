using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

/// <summary>Tables long enough for their repeated cells to be held once.</summary>
public class LargeTableTests : TableSandbox
{
    private const int Rows = 3000;

    [Fact]
    public void RepeatedCells_ReadAsWritten_AlsoInSomeOfTheRows()
    {
        var source = ReadText(Flatfile());
        var some = source.Table.Rows([2999, 7]);

        Assert.Equal(Enumerable.Range(0, Rows).Select(row => $"0{row % 7}"), Texts(source, "station"));
        Assert.Equal(Enumerable.Range(0, Rows).Select(row => row / 100 + 0.5), source.Table.Numbers("mj"));
        Assert.Equal([29.5, 0.5], some.Numbers("mj").ToArray());
        Assert.Equal("29.50", some["mj"].Text(0));
        Assert.Equal("row 3001 (03)", some.Describe(0));
        Assert.All(source.Table.Numbers("intensity"), value => Assert.True(double.IsNaN(value)));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void APlaceThatRowsShare_IsConvertedOnce()
    {
        var frame = new GdalFrame(Crs.Parse("EPSG:32653"), Crs.Jgd2011);

        var shapes = ReadText(Flatfile()).In(frame, Space.Plane).In(Space.Geographic).Geometry!;

        Assert.Same(shapes[1], shapes[8]);
        Assert.Equal(135.1, shapes[8]!.Coordinate.X, 1e-6);
    }

    [Fact]
    public void TheReading_HeedsCancellation()
    {
        var cancelled = Options with { Cancellation = new CancellationToken(canceled: true) };

        Assert.Throws<OperationCanceledException>(() => ReadText(Flatfile(), cancelled));
    }

    [FactWith(Need.SharedData)]
    [Trait("Size", "Long")]
    public void TenYearsOfReports_AreReadWithNoWarning()
    {
        var outcome = Succeeded(Siteamp($"inspect {Repository.Shared("jma/intensity-2003-2017.csv.gz")}"));

        Says(outcome.Output, "rows: 452,605", "east lon, north lat", "intensity: numbers from 0.5 to 6.5");
        Assert.Empty(outcome.Errors);
    }

    private static string Flatfile()
    {
        var rows = Enumerable.Range(0, Rows).Select(row => $"{row / 100}.50,140,36,0{row % 7},135.{row % 7},35,");
        return string.Join('\n', ["mj,event_lon,event_lat,station,lon,lat,intensity", .. rows]);
    }
}
