using System.Text;
using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

public class BoringXmlTests : Sandbox
{
    private const string Version4Stratum = "工学的地質区分名現場土質名";

    private static Encoding ShiftJis => Encoding.GetEncoding("shift_jis");

    [Theory]
    [InlineData("1.10")]
    [InlineData("2.00")]
    [InlineData("2.01")]
    [InlineData("2.10")]
    [InlineData("3.00")]
    [InlineData("4.00")]
    public void EachVersion_GivesTheSameBoring(string version)
    {
        var boring = Assert.Single(Read(Hole(version)).Borings);

        Assert.Equal(("B-1", new GeoPoint(139.75, 35.5), 1.2), (boring.Site, boring.Position, boring.WaterDepth));
        Near.Absolute([1.8, 0.7, 1.3, 0.7], boring.Layers.Select(layer => layer.Thickness), 1e-9);
        Near.Absolute([2, 0, 125, 50], boring.Layers.Select(layer => layer.NValue!.Value), 1e-9);
        Assert.Equal(["砂質シルト", "砂礫"], boring.Layers.Select(layer => layer.Soil).Distinct());
    }

    /// <summary>GSI's rule of thumb for Tokyo: 12 seconds north, and 12 seconds west.</summary>
    [Fact]
    public void AHoleOnTheTokyoDatum_IsShifted()
    {
        var place = Read(Hole("2.10").Replace("<測地系>1", "<測地系>0")).Borings[0].Position!.Value;

        Near.Absolute([-12, 12], [(place.Longitude - 139.75) * 3600, (place.Latitude - 35.5) * 3600], 0.5);
    }

    [Fact]
    public void AnInclinedHoleWithAPsLog_IsAMeasuredProfile_ByDepth()
    {
        string speeds = Element("S波試験", ("上端深度", 0), ("下端深度", 4), ("速度", 180)) + "<角度>30</角度>";

        var log = Assert.Single(Read(Hole("4.00", speeds)).Sites);

        Near.Absolute([2 * Math.Sqrt(3)], [log.Depth], 1e-9);
        Assert.False(log.HasEstimatedVs);
    }

    [Theory]
    [InlineData("\"3.00\"", "\"4.00\"", "penetrations do not fit version 4.00")]
    [InlineData("<測地系>1", "<測地系>", "--input-crs")]
    [InlineData("<経度_度>139", "<経度_度>39", "outside Japan")]
    [InlineData("</標題情報>", "<掘進角度>90</掘進角度></標題情報>", "from the vertical")]
    [InlineData(">4.5<", ">1.5<", "above the one before it")]
    public void AFault_IsNamedWithItsHole(string sound, string faulty, string cause) =>
        Says(Assert.Single(Read(Hole("3.00").Replace(sound, faulty)).BadSites).Cause, "BED0001.XML (B-1)", cause);

    [Fact]
    public void AnEntity_IsNeverExpanded()
    {
        string local = Write("local.txt", "B-9");
        string doctype = $"[<!ENTITY name SYSTEM '{new Uri(local)}'>]";
        string text = Hole("4.00").Replace("SYSTEM \"BED.DTD\"", doctype).Replace("B-1", "&name;");

        Says(Assert.Throws<BadInputException>(() => Read(text)).Message, "not valid XML");
    }

    [Fact]
    public void AZipOfTwoJobs_KeepsTheirHolesApart_AndNamesTheDamagedFile()
    {
        byte[] hole = ShiftJis.GetBytes(Hole("4.00"));
        byte[] zip = Packed.Zip(
            ("a/BED0001.XML", hole),
            ("a/BED0400.DTD", "<!ELEMENT a (b)>"u8.ToArray()),
            ("a/BRG0001.PDF", "%PDF-1.4"u8.ToArray()),
            ("b/BED0001.XML", hole),
            ("b/BED0002.XML", hole[..500])
        );
        File.WriteAllBytes(In("jobs.zip"), zip);

        Refused($"soil-indices --profiles {In("jobs.zip")}", "jobs.zip#b/BED0002.XML", "--skip-bad-sites");
        var outcome = Run($"soil-indices --profiles {In("jobs.zip")} --skip-bad-sites");

        Says(File.ReadAllText($"{Out}/stations.csv"), "B-1 (a/BED0001.XML)", "B-1 (b/BED0001.XML)");
        Assert.DoesNotContain("not read", outcome.Errors);
    }

    [Fact]
    public void ADamagedFile_IsReadOrRefusedByName() =>
        DamagedFile
            .From(new Dictionary<string, byte[]> { ["a.xml"] = ShiftJis.GetBytes(Hole("3.00")) })
            .Holds(200, damaged =>
            {
                string path = In($"{Guid.NewGuid()}.xml");
                File.WriteAllBytes(path, damaged.ToBytes());

                if (Record.Exception(() => BoringXml.Read(new FileSpec(path), new ReadOptions())) is { } error)
                    Says(Assert.IsType<BadInputException>(error).Message, path);
            });

    private static string Element(string name, params (string Part, object Value)[] parts)
    {
        var inner = parts.Select(part => $"<{name}_{part.Part}>{part.Value}</{name}_{part.Part}>");
        return $"<{name}>{string.Concat(inner)}</{name}>";
    }

    private static string Stratum(string version, double depth, string soil) =>
        version[0] switch
        {
            '1' => Element("地質区分", ("深度", depth), ("地質名称1", soil)),
            '2' => Element("土質岩種区分", ("下端深度", depth), ("土質岩種区分1", soil)),
            '3' => Element("岩石土区分", ("下端深度", depth), ("岩石土名", soil)),
            _ => Element(Version4Stratum, ("下端深度", depth), (Version4Stratum, soil)),
        };

    /// <summary>A synthetic hole.</summary>
    private static string Hole(string version, string more = "")
    {
        int perCentimetre = version == "4.00" ? 10 : 1;
        string Test(double depth, string blows, int cm, string remark = "") =>
            Element(
                "標準貫入試験",
                ("開始深度", depth),
                ("合計打撃回数", blows),
                ("合計貫入量", cm * perCentimetre),
                ("備考", remark)
            );

        return $"""
            <?xml version="1.0" encoding="Shift_JIS"?>
            <!DOCTYPE ボーリング情報 SYSTEM "BED.DTD">
            <ボーリング情報 DTD_version="{version}"><標題情報><ボーリング名>B-1</ボーリング名><経度緯度情報>
            <経度_度>139</経度_度><経度_分>45</経度_分><経度_秒>0</経度_秒>
            <緯度_度>35</緯度_度><緯度_分>30</緯度_分><緯度_秒>0</緯度_秒><測地系>1</測地系></経度緯度情報></標題情報>
            <コア情報>{Stratum(version, 2.5, "砂質シルト")}{Stratum(version, 4.5, "砂礫")}
            {Test(1.15, "3", 45)}{Test(2.15, "00", 34, "ハンマー自沈")}
            {Test(3.15, "50", 12)}{Test(4.15, "", 0, "貫入不能")}
            {Element("孔内水位", ("孔内水位", 1.2))}{Element("孔内水位", ("孔内水位", -99.99))}
            {more}</コア情報></ボーリング情報>
            """;
    }

    private LogFile Read(string text) =>
        BoringXml.Read(new FileSpec(Write("BED0001.XML", text, ShiftJis)), new ReadOptions());
}
