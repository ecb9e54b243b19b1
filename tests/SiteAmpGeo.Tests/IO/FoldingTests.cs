using System.Text;

namespace SiteAmpGeo.Tests;

/// <summary>Names that are the same to a reader, in whatever code they were stored.</summary>
public class FoldingTests : TableSandbox
{
    /// <summary>The keys are those of Python's unicodedata, but for the slash.</summary>
    [Theory]
    [InlineData("Vs（㎧）", "vs(m/s)")]
    [InlineData("㎞ ㎨ cm/s² ㎏/㎥", "km m/s2 cm/s2 kg/m3")]
    [InlineData("ｻｲﾄｺｰﾄﾞ", "サイトコード")]
    [InlineData("コート\u3099ハ\u309a", "コードパ")]
    [InlineData("E\u0301VORA Straße Ⅲ①", "évora strasse iii1")]
    [InlineData("\ufa19戸 葛\U000e0100飾", "神戸葛飾")]
    [InlineData("\u1112\u1161\u11ab", "한")]
    [InlineData("Depth. (km)", "depth (km)")]
    [InlineData("Station  Lat.", "station lat")]
    [InlineData("緯　度\n(度)", "緯度 (度)")]
    [InlineData("sa_0.3 eq.type No.1 1.", "sa_0.3 eq.type no.1 1.")]
    public void AKey_IsFolded(string name, string key)
    {
        Assert.Equal(key, Words.Key(name));
        Assert.Equal(key, Words.Key(key));
    }

    /// <summary>髙ⅰ①≒, by the bytes that each program writes.</summary>
    [Theory]
    [InlineData("FBFC FA40 8740 81E0")] // Windows and iconv
    [InlineData("EEE0 EEEF 8740 81E0")] // Python
    [InlineData("EEE0 FA40 8740 8790")] // NEC's row 13
    public void Cp932_IsRecognised_WhoeverWroteIt(string bytes)
    {
        var table = ReadTable(WithName(Convert.FromHexString(bytes.Replace(" ", ""))));

        Assert.Equal("髙ⅰ①≒", table.Table.Name(0));
    }

    /// <summary>Each name is as Unicode text has it, beside the bytes that iconv makes of it.</summary>
    [Theory]
    [InlineData("1〜2", "31816032")]
    [InlineData("B−1", "42817C31")]
    [InlineData("¥‾", "5C7E")]
    [InlineData("—‖¢£¬", "815C81618191819281CA")]
    public void AName_MatchesItself_AfterCp932(string name, string bytes)
    {
        var table = ReadTable(WithName(Convert.FromHexString(bytes)));

        Assert.Equal(Words.Key(name), Words.Key(table.Table.Name(0)!));
    }

    /// <summary>Each is valid in both encodings.</summary>
    [Theory]
    [InlineData("ﾅｶﾞﾉ", 932)]
    [InlineData("ｱｵﾓﾘ ﾖｺﾊﾏ", 932)]
    [InlineData("地点", 51932)]
    [InlineData("経度緯度観測点", 51932)]
    public void HalfWidthKana_AreToldFromEucJp(string name, int page)
    {
        var table = ReadTable(WithName(Encoding.GetEncoding(page).GetBytes(name)));

        Assert.Equal(name, table.Table.Name(0));
    }

    [Fact]
    public void BytesThatAreNoCp932_AreStillRefused() =>
        IsRefused(() => ReadTable(WithName([0x85, 0x40])), "t.csv", "--encoding");

    [Fact]
    public void AByteOrderMark_ThatOverrulesTheEncoding_IsNamed()
    {
        string path = Write("t.csv", "site,v\nA,1", Encoding.UTF8);

        ReadTable(path, Options with { Encoding = Encoding.GetEncoding(932) });

        Says(Assert.Single(Warnings), "byte-order mark", "cp932");
        Assert.DoesNotContain("encoding", UsedSettings);
    }

    [Fact]
    public void AHeader_IsFoundWithItsUnit_AndKeepsItsSpelling()
    {
        var source = ReadText("Depth. (㎞),Ｖｓ（㎧）\n1.5,200");

        Assert.Equal([1500], source.Table.Numbers("depth", "m").ToArray());
        Assert.Equal([0.2], source.Table.Numbers("vs", "km/s").ToArray());
        Assert.Equal(["Depth. (㎞)", "Ｖｓ（㎧）"], Headers(source));
    }

    [Fact]
    public void AnOutput_IsNamedAsItsColumnIsSpelt()
    {
        string file = Write("t.csv", "lon,lat,Amp.Ⅱ ｹﾞﾝ\n133,33,1\n133.1,33.2,2\n133.2,33,3\n133.3,33.1,2");

        Run($"kriging --stations {file} --value {"Amp.Ⅱ ｹﾞﾝ"} --cell 10km");

        Assert.True(File.Exists(Path.Combine(Out, "Amp.__ｹﾞﾝ.tif")));
    }

    private string WithName(byte[] name)
    {
        File.WriteAllBytes(In("t.csv"), [.. "site,v\n"u8, .. name, .. ",1\n"u8]);
        return In("t.csv");
    }
}
