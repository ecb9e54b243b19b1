namespace SiteAmpGeo.Tests;

/// <summary>The records of JMA's bulletin. Expected values follow its format_j.txt.</summary>
public class BulletinTests : BulletinSandbox
{
    private const string Elsewhere = " 363000 020 1353000 032 1234";

    [Fact]
    public void AReport_IsARowWithItsEventAndStation()
    {
        var table = ReadYear(Quake(), Report());

        Assert.Equal(
            "jma20100304-050607,2010-03-04T05:06:07.89+09:00,2010,4.5,135.5,35.5,12.34,1000000,北町＊,135.25,35.5,"
                + "1.6,10.6,5.2,9.5,4.6,2,架空北部,D,,,yes,K,1,yes",
            string.Join(',', table.Table.Columns.Select(column => column.Text(0)))
        );
        Assert.Equal([135.25, 35.5], LonLat(table));
        Assert.Equal("cm/s2", table.Table["pga"].Quantity.Unit);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("90W84D", "8.4", "9")]
    [InlineData("65B67S", "", "6.5")]
    [InlineData("      ", "", "")]
    [InlineData("-3v   ", "-0.3", "")]
    [InlineData("A9V   ", "-1.9", "")]
    [InlineData("B0V   ", "-2", "")]
    public void OnlyJmasOwnMagnitude_IsMj(string written, string mj, string other)
    {
        var table = ReadYear(Quake(magnitudes: written), Report());

        Assert.Equal([mj], Texts(table, "mj"));
        Assert.Equal([other], Texts(table, "other_magnitude"));
    }

    [Theory]
    [InlineData(" 3506       13930       40  ", 139.5, 35.1, 40)]
    [InlineData(" 46         151        120  ", 151, 46, 120)]
    [InlineData("- 73000    -1781500    60012", -178.25, -7.5, 600.12)]
    public void BlanksAtTheEndOfAField_AreZeros(string place, double lon, double lat, double depth)
    {
        var table = ReadYear(Quake(place: place), Report()).Table;

        string[] names = ["event_lon", "event_lat", "depth_km"];
        Assert.Equal([lon, lat, depth], names.Select(name => table.Numbers(name)[0]));
    }

    [Theory]
    [InlineData('N', "197201051209", "1972-01-05T12:09+09:00")]
    [InlineData('H', "1966010512", "1966-01-05")]
    [InlineData('M', "196601", "1966-01")]
    public void AStationsPlace_DoesNotPassForAHypocentre(char flag, string time, string iso)
    {
        string quake = Quake(time, flag: flag);
        string classOnly = Report(intensity: "5 //", peaks: "///// N///// E///// Z/////");

        var table = ReadYear(quake, classOnly, quake, classOnly);

        string[] empty = ["event_lon", "event_lat", "depth_km", "mj", "intensity", "pga"];
        Assert.All(empty, name => Assert.Equal(["", ""], Texts(table, name)));
        Assert.Equal(["5", "5"], Texts(table, "intensity_class"));
        Assert.Equal([iso, iso], Texts(table, "time"));
        Assert.Distinct(Texts(table, "event"));
    }

    [Theory]
    [InlineData('B', "")]
    [InlineData('B', "1")]
    [InlineData('A', "")]
    public void OfHypocentresCloseTogether_TheFirstIsAdopted(char kind, string count)
    {
        string second = Quake("2010030405062000", magnitudes: "31V   ", kind: kind, stations: count);

        var table = ReadYear(Quake(kind: kind), second, Report());

        Assert.Equal(["4.5"], Texts(table, "mj"));
        Assert.Equal(["2"], Texts(table, "hypocentres"));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData('D', Elsewhere, "31V   ")]
    [InlineData('B', Elsewhere, "31V   ")]
    [InlineData('B', " 353000 020 1353000 032 1234", "55D   ")]
    public void OfHypocentresThatDiffer_NoneIsAdopted(char kind, string place, string magnitudes)
    {
        string second = Quake("2010030405062000", place, magnitudes, kind, stations: "");

        var table = ReadYear(Quake(kind: kind), second, Report(), Quake("2010030505060789"), Report());

        Assert.Equal(["", "4.5"], Texts(table, "mj"));
        Assert.Equal(["", "35.5"], Texts(table, "event_lat"));
        Says(Assert.Single(Warnings), "1 report of 1 event (jma20100304-050607)");
    }

    [Fact]
    public void AnOldEventWithNoReports_DoesNotTakeThoseOfTheNext()
    {
        var table = ReadYear(Quake("1950030405060789", stations: ""), Quake("1950030405070000", Elsewhere), Report());

        Assert.Equal(["36.5"], Texts(table, "event_lat"));
    }

    [Fact]
    public void AStation_IsPlacedWhereItStoodThen()
    {
        Put(
            "code_p.dat",
            Year(
                "1000000\t旧\t3530\t13515\t999999999999\t201006999999",
                "1000000\t新\t3545\t13515\t201007019999\t",
                "2000000\t閉\t3400\t13500\t199604011200\t200501011200",
                "5399999\t域\t0000\t00000\t199501179999\t"
            )
        );

        var table = ReadYear([
            Quake(),
            Report(),
            Quake("2010070100300000"),
            Report(),
            Report("2000000"),
            Report("5399999"),
            Report("3000000"),
        ]);

        Assert.Equal(["1000000-until-20100699", "1000000", "2000000", "5399999", "3000000"], Texts(table, "station"));
        Assert.Equal(["35.5", "35.75", "34", "", ""], Texts(table, "lat"));
        Assert.Equal(["yes", "yes", "no", "yes", ""], Texts(table, "in_service"));
        Says(Assert.Single(Warnings), "no place for 1 report of 1 station (3000000)", "code_p.zip");
    }

    [Fact]
    public void AFileThatIsCutShort_IsNamed()
    {
        ReadYear(Quake(stations: "3"), Report());

        Says(Assert.Single(Warnings), "ends after 1 of the 3 reports");
        IsRefused(() => ReadYear(Quake(), Report()[..32]), "i2010.dat, row 2", "cut short");
        IsRefused(() => ReadYear(Quake(), Report(intensity: "2 116")), "row 2", "no acceleration");
    }

    [Fact]
    public void TruncatedAndAlteredFiles_AreAnsweredOrRefused()
    {
        Dictionary<string, byte[]> files = new()
        {
            ["i2010.dat"] = Year(Quake(kind: 'B'), Quake(kind: 'B', stations: ""), Report(), Report("2000000")),
            ["code_p.dat"] = Year(Stations),
        };

        DamagedFile
            .From(files)
            .Holds(400, damaged =>
            {
                foreach (var (name, content) in files)
                    Put(name, name == damaged.Name ? damaged.ToBytes() : content);

                var error = Record.Exception(() => ReadInput(In("i2010.dat")));
                Assert.True(error is null or BadInputException, error?.ToString());
            });
    }
}
