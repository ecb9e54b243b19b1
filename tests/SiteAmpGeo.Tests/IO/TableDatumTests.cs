using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

/// <summary>One place, on the Tokyo datum and on JGD2011.</summary>
public class TableDatumTests : TableSandbox
{
    private const string Old = "140.026224,38.546789";
    private const string New = "140.022854,38.549703";

    /// <summary>In degrees: about 10 m.</summary>
    private const double Tolerance = 1e-4;

    private static readonly double[] Place = [140.022854, 38.549703];

    [Theory]
    [InlineData($"経度(日本測地系),緯度(日本測地系)\n{Old}")]
    [InlineData($"旧測地系経度,旧測地系緯度\n{Old}")]
    [InlineData($"lon_tokyo,lat_tokyo\n{Old}")]
    [InlineData("経度(日本測地系),緯度(日本測地系)\n1400134.41,383248.44")]
    [InlineData("経度(日本測地系),分,秒,緯度(日本測地系),分,秒\n140,1,34.41,38,32,48.44")]
    [InlineData($"経度(日本測地系2011),緯度(日本測地系2011)\n{New}")]
    [InlineData($"経度(日本測地系),緯度(日本測地系),経度(世界測地系),緯度(世界測地系)\n140,38,{New}")]
    [InlineData($"経度(日本測地系),緯度(日本測地系),経度(世界測地系),緯度(世界測地系)\n{Old},,")]
    [InlineData($"lon,lat,測地系\n{Old},日本測地系")]
    [InlineData($"lon,lat,datum\n{New},T.P.")]
    [InlineData($"Stations of Tokyo\nlon,lat\n{New}")]
    [InlineData($"日本測地系から世界測地系に変換\nlon,lat\n{New}")]
    public void ADatumThatIsNamed_IsHeeded(string text)
    {
        Near.Absolute(Place, LonLat(ReadText(text)), Tolerance);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData($"観測点一覧（日本測地系）\nlon,lat\n{Old}")]
    [InlineData($"# datum: Tokyo\nlon,lat\n{Old}")]
    [InlineData($"site,lon,lat\nA,{Old}\n※座標は旧日本測地系による,,")]
    public void ADatumInATitle_IsHeededWithAWarning_AndReadBack(string text)
    {
        var source = ReadText(text);
        CsvWriter.Write(In("back.csv"), source.Table.Rows([0]));

        Assert.Equal("EPSG:4301", source.Crs!.Code);
        Near.Absolute(Place, LonLat(ReadTable(In("back.csv"))), Tolerance);
        Says(Assert.Single(Warnings), "shifted from the Tokyo datum");
    }

    [Fact]
    public void AColumnOfDatums_ShiftsEachRowByItsOwn()
    {
        var table = ReadText($"lon,lat,datum\n{Old},Tokyo\n{New},WGS84");

        Near.Absolute([.. Place, .. Place], LonLat(table), Tolerance);
    }

    [Theory]
    [InlineData($"経度(日本測地系),緯度(日本測地系)\n{Old}")]
    [InlineData($"経度(日本測地系),緯度(日本測地系),経度(世界測地系),緯度(世界測地系)\n{Old},140,38")]
    [InlineData($"lon,lat,測地系\n{Old},0")]
    [InlineData($"日本測地系,\nlon,lat\n{Old}")]
    public void AnInputCrsThatAgrees_IsUsed(string text)
    {
        var table = ReadText(text, Options with { InputCrs = Crs.Parse("4301") });

        Near.Absolute(Place, LonLat(table), Tolerance);
        Assert.Contains("input-crs", UsedSettings);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData($"経度(日本測地系),緯度(日本測地系)\n{Old}", "6668")]
    [InlineData($"経度(世界測地系),緯度(世界測地系)\n{New}", "4301")]
    [InlineData($"lon,lat,datum\n{Old},Tokyo\n{New},WGS84", "4301")]
    [InlineData("旧測地系\neasting,northing\n-7000,-35000", "6677")]
    public void AnInputCrsThatContradicts_IsRefused(string text, string code) =>
        IsRefused(() => ReadText(text, Options with { InputCrs = Crs.Parse(code) }), "t.csv", "datum", code);

    [Theory]
    [InlineData($"lon,lat,測地系\n{Old},0", "row 2")]
    [InlineData($"lon,lat,datum\n{Old},Tokyo\n{New},", "row 3")]
    [InlineData($"日本測地系と世界測地系が混在\nlon,lat\n{Old}", "names both")]
    [InlineData($"経度(日本測地系),緯度(世界測地系)\n{Old}", "different datums")]
    public void ADatumInDoubt_IsRefused(string text, string cause) => IsRefused(() => ReadText(text), "t.csv", cause);
}
