namespace SiteAmpGeo.Tests;

/// <summary>Coordinates in degrees, minutes and seconds, and under the headers of others' files.</summary>
public class AngleColumnTests : TableSandbox
{
    private static readonly double[] Place = [139 + 34 / 60.0 + 1.92 / 3600, 35 + 7 / 60.0 + 30 / 3600.0];

    [Theory]
    [InlineData("経度(度),経度(分),経度(秒),緯度(度),緯度(分),緯度(秒)\n139,34,1.92,35,07,30")]
    [InlineData("緯度度,緯度分,緯度秒,経度_度,経度_分,経度_秒\n35,7,30,139,34,1.92")]
    [InlineData("lat_d,lat_m,lat_s,LonDeg,LonMin,LonSec\n35,7,30,139,34,1.92")]
    [InlineData("北緯,分,秒,東経,分,秒\n35°,7′,30″,139,34,1.92")]
    [InlineData("site,緯度,,,経度,,,v\nA,35,7,30,139,34,1.92,5")]
    [InlineData("site,緯度,,,経度,,,v\n,度,分,秒,度,分,秒,\nA,35,7,30,139,34,1.92,5")]
    [InlineData("緯度(度),緯度(分),経度(度),経度(分)\n35,7.5,139,34.032")]
    [InlineData("緯度(度),緯度(分),経度(度),経度(分),緯度,経度\n35,7.5,139,34.032,35.125,139.5672")]
    [InlineData("経度,緯度\n1393401.92,350730")]
    [InlineData("経度(度分秒),緯度(度分秒)\n139.340192,35.073")]
    [InlineData("lon (dd.mmss),lat (dd.mmss)\n139.340192,35.073")]
    [InlineData("lon_dms,lat_dms\n139°34'01.92\",35°07'30\"")]
    [InlineData("経度(度分),緯度(度分)\n13934.032,3507.5")]
    [InlineData("経度(秒),緯度(秒)\n502441.92,126450")]
    [InlineData("Long.,Lat.\n139.5672,35.125")]
    [InlineData("Long.,Lat.,Station Long.,Station Lat.\n142,38,139.5672,35.125")]
    [InlineData("ev_longitude;ev_latitude;st_longitude;st_latitude\n13;42;139.5672;35.125")]
    [InlineData("経　度（10進）,緯　度（10進）\n139.5672,35.125")]
    [InlineData("lon,lat,lon_min,lat_min\n139.5672,35.125,139,35")]
    public void EachWayOfWritingAPlace_GivesIt(string text)
    {
        Near.Absolute(Place, LonLat(ReadText(text)), 1e-9);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void AChosenColumnOfDegrees_BringsItsMinutesAndSeconds()
    {
        const string Text = "震央経度(度),震央経度(分),震央緯度(度),震央緯度(分)\n139,34.032,35,7.5";

        var table = ReadText(Text, Options with { CoordinateColumns = ("震央経度(度)", "震央緯度(度)") });

        Near.Absolute(Place, LonLat(table), 1e-9);
        Assert.Contains("east-column", UsedSettings);
    }

    [Fact]
    public void TheSignOfTheDegrees_IsThatOfTheWhole() =>
        Assert.Equal([-0.5, -33.25], LonLat(ReadText("lon_deg,lon_min,lat_deg,lat_min\n-0,30,-33,15")));

    [Fact]
    public void DegreesAndMinutes_UnderAPlainHeader_AreReadWithAWarning()
    {
        var table = ReadText("lon,lat\n14115,4330");

        Assert.Equal([141.25, 43.5], LonLat(table));
        Says(Assert.Single(Warnings), "degrees and minutes", "(ddmm)");
    }

    [Fact]
    public void JmasListOfStations_NeedsNoHeader()
    {
        var table = ReadText("1000000\t甲\t4330\t14115\t199604011200\t\n1000001\t乙\t4315\t14130\t201210021200\t");

        Assert.Equal([141.25, 43.5, 141.5, 43.25], LonLat(table));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("経度(度),経度(分),緯度(度),緯度(分)\n139,34,35,7\n139,74,35,7", "row 3", "under 60")]
    [InlineData("経度(度),経度(分),緯度(度),緯度(分)\n139,34,35,7\n139,,35,7", "row 3", "Fill each cell")]
    [InlineData("lon,lat\n1393401,350730\n1393402,350731\n1397401,350730", "row 4", "over 60")]
    [InlineData("lon (dms),lat (dms)\n139.7672,35.125", "row 2", "decimal degrees")]
    [InlineData("lon (gon),lat (gon)\n155,39", "lon (gon)", "degrees or metres")]
    [InlineData("lon,lat\n350730,1393401", "row 2", "swapped")]
    [InlineData("lon,longitude,lat,latitude\n139,140,35,36", "lon and longitude", "--east-column")]
    public void WhatIsNoAngle_IsRefused(string text, string where, string cause) =>
        IsRefused(() => ReadText(text), "t.csv", where, cause);

    [Theory]
    [InlineData("lon,lat", 60, 1)]
    [InlineData("lon,lat", 100, 0)]
    [InlineData("lon (decimal),lat (decimal)", 60, 0)]
    public void DigitsThatNeverReachSixty_BetraySeconds(string header, int limit, int warnings)
    {
        var random = new Random(1);
        string Digits() => $"{random.Next(limit):00}{random.Next(limit):00}";
        var rows = Enumerable.Range(0, 12).Select(_ => $"139.{Digits()},35.{Digits()}");

        ReadText(string.Join('\n', [header, .. rows]));

        Assert.Equal(warnings, Warnings.Count(warning => warning.Contains("(dd.mmss)")));
    }

    [Fact]
    public void ASmallSurveyInDecimalDegrees_IsNotTakenForSeconds()
    {
        var rows = Enumerable.Range(0, 59).Select(i => $"139.10{i:00},35.20{58 - i:00}");

        ReadText(string.Join('\n', ["lon,lat", .. rows]));

        Assert.Empty(Warnings);
    }

    [Fact]
    public void AStationsColumns_ThatArePassedOver_AreNamed()
    {
        ReadText("lon,lat,station_lon,station_lat\n142,38,139.5,35.1");

        Says(Assert.Single(Warnings), "not by station_lon");
    }

    [FactWith(Need.SharedData)]
    public void JmasRealListOfStations_IsPlaced()
    {
        var table = ReadTable(Repository.Shared("jma/bulletin/code_p.dat"));

        var first = table.Positions()[0]!.Value;
        Near.Absolute([141 + 19 / 60.0, 43 + 10 / 60.0], [first.Longitude, first.Latitude], 1e-9);
    }
}
