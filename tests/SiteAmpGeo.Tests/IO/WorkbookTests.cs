using System.IO.Compression;
using SiteAmpGeo.IO;
using static SiteAmpGeo.Tests.MadeWorkbook;

namespace SiteAmpGeo.Tests;

public class WorkbookTests : TableSandbox
{
    private const string SiteWithFurigana = "<c t='s'><v>0</v></c>";
    private const string Logs = $"{SiteWithFurigana}|thickness_m|Vs\nA|10|120\n|25|180\nB|15|400\n|20|700";

    [Fact]
    public void Furigana_AreNoPartOfAText()
    {
        const string Inline = "<c t='inlineStr'><is><t>高松</t><rPh><t>タカマツ</t></rPh></is></c>";

        var table = Read($"{SiteWithFurigana}|<c t='s'><v>1</v></c>\n{Inline}|1.5");

        Assert.Equal(["地点", "増幅率"], Headers(table));
        Assert.Equal("高松", table.Table.Name(0));
    }

    [Fact]
    public void AMergedName_HoldsForAllOfItsRows()
    {
        Run($"soil-indices --profiles {Save(Parts([Sheet(Logs, "A2:A3 A4:A5")]))}");

        Assert.Equal(["A", "B"], Table("stations").Texts("site"));
        Near.Relative(
            [30 / (10 / 120.0 + 20 / 180.0), 30 / (15 / 400.0 + 15 / 700.0)],
            Table("stations")["avs30"],
            1e-9
        );
    }

    [Fact]
    public void AMergedThickness_IsNeverCountedTwice()
    {
        var table = Read("層厚|Vs|N\n10|120|3\n||5\n20|400|50", "A2:A3 B2:B3").Table;

        Assert.Equal([120, 120, 400], table.Numbers("vs").ToArray());
        IsRefused(() => table.Numbers("層厚"), "row 3", "merged over A2:A3");
    }

    [Fact]
    public void ARowThatIsOnlyTheLowerHalfOfAnother_IsNoRow() =>
        Assert.Equal(["10", "20"], Texts(Read("層厚|Vs\n10|120\n\n20|400", "A2:A3 B2:B3"), "層厚"));

    [Theory]
    [InlineData(
        "一覧\nsite|速度 (km/s)||N\n|Vp|Vs\nA|1.5|0.2|3",
        "A1:D1 A2:A3 B2:C2 D2:D3",
        "site|Vp (km/s)|Vs (km/s)|N"
    )]
    [InlineData("site|Vs|H\n|m/s|(m)\nA|200|3", "A1:A2", "site|Vs (m/s)|H (m)")]
    [InlineData("|B-1||B-2\nf|NS|EW|NS|EW\n1|2|3|4|5", "B1:C1 D1:E1", "f|B-1 NS|B-1 EW|B-2 NS|B-2 EW")]
    [InlineData("一覧 (m)\nsite|a|b\nA|1|2", "A1:C1", "site|a|b")]
    public void TiersOfAHeader_BecomeOne(string rows, string merges, string headers)
    {
        var table = Read(rows, merges);

        Assert.Equal(headers.Split('|'), Headers(table));
        Assert.Equal(1, table.Table.RowCount);
    }

    [Theory]
    [InlineData("地点|緯度|||経度\n|度|分|秒|度|分|秒\nA|38|32|58.93|140|1|22.27", "A1:A2 B1:D1 E1:G1")]
    [InlineData("地点|緯度|||経度\nA|38|32|58.93|140|1|22.27", "B1:D1 E1:G1")]
    [InlineData("地点|日本測地系\n|緯度||経度\n|度|分|度|分\nA|38|32.8073|140|1.5734", "A1:A3 B1:E1 B2:C2 D2:E2")]
    [InlineData("地点|日本測地系||世界測地系\n|緯度|経度|緯度|経度\nA|38|140|38.5497|140.0229", "A1:A2 B1:C1 D1:E1")]
    [InlineData("lat|lon\n<c s='6'><v>1.606238</v></c>|<c s='6'><v>5.834286</v></c>", "")]
    public void CoordinatesUnderMergedHeaders_AreFound(string rows, string merges) =>
        Near.Absolute([140.022854, 38.549703], LonLat(Read(rows, merges)), 1e-4);

    [Theory]
    [InlineData("<c s='1'><v>40613</v></c>", "2011/03/11")]
    [InlineData("<c s='7'><v>40613</v></c>", "2011/03/11")]
    [InlineData("<c s='2'><v>40613.61548726852</v></c>", "2011/03/11 14:46:18.100")]
    [InlineData("<c s='8'><v>0.5</v></c>", "12:00:00")]
    [InlineData("<c s='3'><v>7</v></c>", "007")]
    [InlineData("<c t='str'><f>A1</f><v>007</v></c>", "007")]
    [InlineData("<c s='4'><v>1.1000000000000001</v></c>", "1.1")]
    [InlineData("<c><f>1+1</f><v>2</v></c>", "2")]
    [InlineData("<c s='5'><v>0.05</v></c>", "0.05")]
    [InlineData("a_x000D_b", "a\rb")]
    public void ACell_IsReadAsItIsMeant(string cell, string text)
    {
        Assert.Equal([text], Texts(Read($"n|v\n1|{cell}"), "v"));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void Dates_MayCountFrom1904()
    {
        string path = Save(Parts([Sheet("n|v\n1|<c s='1'><v>39151</v></c>")], "<workbookPr date1904='1'/>"));

        Assert.Equal(["2011/03/11"], Texts(ReadTable(path), "v"));
    }

    [Fact]
    public void APercentage_UnderAHeaderInPercent_IsWhatItShows() =>
        Assert.Equal(["7", "2"], Texts(Read("damping (%)\n<c s='5'><v>0.07</v></c>\n2"), "damping"));

    [Fact]
    public void ADecimalComma_LeavesStoredNumbersAlone()
    {
        var source = ReadTable(Save(Parts([Sheet("v\n1.234")])), Options with { Decimal = DecimalMark.Comma });

        Assert.Equal([1.234], source.Table.Numbers("v").ToArray());
    }

    [Theory]
    [InlineData("<c t='e'><f>1/0</f><v>#DIV/0!</v></c>", "B3 (#DIV/0!)")]
    [InlineData("<c><f>A3*2</f><v/></c>", "never to have been calculated: B3")]
    public void ACellWithNoValue_IsNamed_AndIsNoNumber(string cell, string warning)
    {
        var table = Read($"n|v\n1|5\n2|{cell}").Table;

        Says(Assert.Single(Warnings), "t.xlsx", warning);
        IsRefused(() => table.Numbers("v"), "row 3");
    }

    [Fact]
    public void HiddenRowsAndSheets_AreNamed()
    {
        string path = Save(Parts([Sheet("v\n9"), Sheet("v\n1\n\n~2"), Sheet("")], hidden: 0));

        Assert.Equal(["1", "2"], Texts(ReadTable(path), "v"));
        Says(string.Concat(Warnings), "S0 (hidden)", "read like the others: row 4");
        Assert.Equal(["9"], Texts(ReadTable($"{path}#s0"), "v"));
    }

    [Fact]
    public void ADocumentType_IsRefused()
    {
        string sheet = "<!DOCTYPE worksheet [<!ENTITY a '1'>]>" + Sheet("v\n&a;");

        IsRefused(() => ReadTable(Save(Parts([sheet]))), "t.xlsx is not a whole workbook");
    }

    [Fact]
    public void AChangedDigit_IsFoundByTheChecksum()
    {
        byte[] bytes = Zip(InBytes(Parts([Sheet("v\n12345")])), CompressionLevel.NoCompression);
        bytes[bytes.AsSpan().IndexOf("12345"u8)] = (byte)'9';
        File.WriteAllBytes(In("t.xlsx"), bytes);

        IsRefused(() => ReadTable(In("t.xlsx")), "t.xlsx");
    }

    [Fact]
    public void AnAlteredWorkbook_IsReadOrRefusedByName()
    {
        const string WholeZip = "zip";
        const int MostBytes = 16 << 20;
        string rows =
            "地点|緯度||経度||t\n|度|分|度|分\nA|35|1|139|2|<c s='2'><v>40613.5</v></c>\n|35|3|139|4|<c t='s'><v>1</v></c>";
        var parts = InBytes(Parts([Sheet(rows, "A1:A2 B1:C1 D1:E1 A3:A4")]));
        Dictionary<string, byte[]> originals = new(parts) { [WholeZip] = Zip(parts) };
        ReadTable(Save(originals[WholeZip]));

        DamagedFile
            .From(originals)
            .Holds(800, file =>
            {
                string path = Save(
                    file.Name == WholeZip ? file.ToBytes() : Zip(new(parts) { [file.Name] = file.ToBytes() })
                );

                long before = GC.GetAllocatedBytesForCurrentThread();
                var failure = Record.Exception(() => ReadTable(path));

                Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostBytes);
                Assert.True(failure is null or BadInputException, $"{failure}");
                Says(failure?.Message ?? path, "t.xlsx");
            });
    }

    private SourceTable Read(string rows, string merges = "") => ReadTable(Save(Parts([Sheet(rows, merges)])));

    private string Save(Dictionary<string, string> parts) => Save(Zip(InBytes(parts)));

    private string Save(byte[] bytes)
    {
        File.WriteAllBytes(In("t.xlsx"), bytes);
        return In("t.xlsx");
    }
}
