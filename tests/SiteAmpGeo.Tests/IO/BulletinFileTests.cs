using System.Text;

namespace SiteAmpGeo.Tests;

/// <summary>The forms in which a download of JMA's bulletin comes.</summary>
public class BulletinFileTests : BulletinSandbox
{
    private static byte[] Of2009 => Year(Quake("2009030405060789"), Report("2000000"));

    private static byte[] Of2010 => Year(Quake(), Report());

    [Theory]
    [InlineData("zips", 2)]
    [InlineData("zips/i*.zip", 2)]
    [InlineData("zips/i2010.zip", 1)]
    [InlineData("unpacked", 2)]
    [InlineData("unpacked/i2010/i2010.dat", 1)]
    [InlineData("all.zip", 2)]
    [InlineData("all.zip#i2010.dat", 1)]
    public void EachFormOfADownload_IsRead(string given, int rows)
    {
        (string Name, byte[] Content)[] files =
        [
            ("i2010.dat", Of2010),
            ("i2009.dat", Of2009),
            ("code_p.dat", Year(Stations)),
        ];
        foreach (var file in files)
        {
            Put($"zips/{file.Name[..^4]}.zip", Packed.Zip(file));
            Put($"unpacked/{file.Name[..^4]}/{file.Name}", file.Content);
        }
        Put("all.zip", Packed.Zip(files));
        Write("zips/format_j.txt", "layout");
        List<string> opened = [];

        var table = ReadInput(In(given), Options with { Opened = opened.Add });

        string[] inOrderOfTime = ["南町", "北町＊"];
        Assert.Equal(inOrderOfTime[^rows..], Texts(table, "station_name"));
        Assert.All(opened, path => Assert.StartsWith(Folder, path));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("euc-jp")]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void OtherEncodings_AndTrimmedLines_ReadAlike(string name)
    {
        Write("code_p.dat", Stations, Encoding.GetEncoding(name));
        string year = Write("year.txt", $"{Quake()}\n{Report().TrimEnd()}", Encoding.GetEncoding(name));

        var table = ReadInput(year);

        Assert.Equal(["北町＊"], Texts(table, "station_name"));
        Assert.Equal(["架空北部"], Texts(table, "epicentral_region"));
    }

    [Fact]
    public void WithNoListOfStations_TheMessageSaysWhereToGetIt() =>
        IsRefused(() => ReadInput(Put("i2010.dat", Of2010)), "code_p.dat", "https://www.data.jma.go.jp/");

    [Fact]
    public void AYearGivenTwice_IsReadOnce_UnlessTheTwoDiffer()
    {
        Put("code_p.dat", Year(Stations));
        Put("i2010.dat", Of2010);
        Put("i2010.zip", Packed.Zip(("i2010.dat", Of2010)));

        Assert.Equal(1, ReadInput(Folder).Table.RowCount);
        Says(Assert.Single(Warnings), "given twice", "i2010.zip#i2010.dat");

        Put("i2010.dat", Year(Quake(magnitudes: "46D   "), Report()));
        IsRefused(() => ReadInput(Folder), "both hold 2010", "differ");
    }

    [Fact]
    public void AYearJoinedToItself_IsReadOnce()
    {
        Assert.Equal(1, ReadYear(Quake(), Report(), Quake(), Report()).Table.RowCount);
        Says(Assert.Single(Warnings), "repeats 1 event");
    }

    /// <summary>The counts and sums are those of a separate parser, in Python.</summary>
    [FactWith(Need.SharedData)]
    public void FiveRealYears_AgreeWithAnotherParser()
    {
        var source = ReadInput(Repository.Shared("jma/bulletin"));
        var table = source.Table;
        double Sum(string name) => table.Numbers(name).Where(double.IsFinite).Sum();

        Assert.Empty(Warnings);
        Assert.Equal(154_520, table.RowCount);
        Assert.Equal(7052, Texts(source, "event").Distinct().Count());
        Assert.Equal(4784, Texts(source, "station").Distinct().Count());
        Assert.Equal(762, table.Numbers("hypocentres").Count(count => count > 1));
        Assert.Equal(19, table.Numbers("event_lon").Count(double.IsNaN));
        Assert.Equal(238, Texts(source, "in_service").Count(cell => cell == "no"));
        Assert.Equal(203_869.6, Sum("intensity"), 0.01);
        Assert.Equal(1_551_528.9, Sum("pga"), 0.01);
        Assert.Equal(728_711.2, Sum("mj"), 0.01);
        Assert.Equal(8_996_711.6, Sum("depth_km"), 0.01);
    }

    [FactWith(Need.SharedData)]
    public void JmasCompositePeak_IncludesTheVertical()
    {
        var table = ReadInput(Repository.Shared("jma/bulletin/i2010.dat")).Table;
        var composite = table.Numbers("pga");
        var vertical = table.Numbers("pga_ud");
        var horizontal = table.Numbers("pga_ns").Zip(table.Numbers("pga_ew"), double.Hypot).ToArray();

        var rows = Enumerable.Range(0, table.RowCount);
        int[] mostlyVertical = [.. rows.Where(row => composite[row] > 5 && vertical[row] > 1.5 * horizontal[row])];

        Assert.NotEmpty(mostlyVertical);
        Assert.All(mostlyVertical, row => Assert.True(composite[row] > vertical[row] - 0.15));
    }
}
