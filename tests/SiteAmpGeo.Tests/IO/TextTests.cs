using System.Text;

namespace SiteAmpGeo.Tests;

/// <summary>One table, saved in the ways that people save them.</summary>
public class TextTests : ProbeSandbox
{
    private const string Clean = """
        観測点,lon,lat,amp
        髙松①,134.05,34.35,1.25
        007,133.5,33.5,-2.5
        松山 港,132.75,33.85,1234.5
        """;

    private static readonly string[] InDegrees = ["--crs", "EPSG:6668"];

    public static TheoryData<string> Layouts =>
        [
            Clean.Replace("\n", "\r\n"),
            Clean.Replace('\n', '\r'),
            Clean.Replace("\n", "\r\r\n"),
            Clean.Replace("\n", "\n\n,,,\n"),
            Clean.Replace(',', '\t'),
            Clean.Replace(',', ';').Replace('.', ','),
            Clean.Replace(",", " , "),
            Clean.Replace("\n", ",\n") + ",",
            "sep=;\n" + Clean.Replace(',', ';'),
            "強震観測点の一覧,,,\n令和8年 作成\n# a comment\n" + Clean,
            "# " + Clean,
            Clean.Replace("松山 港", "\"松山 港\"").Replace(",", "    "),
            Clean.Replace("lon,lat,amp", " LON ,Lat,ＡＭＰ"),
            Clean.Replace("lon,lat", "経度,緯度"),
            Clean.Replace("lon,lat", "Longitude (deg),Latitude [°]"),
            Clean.Replace("\n007", "\n観測点,lon,lat,amp\n007"),
            Clean.Replace("amp\n", "amp\n,deg,deg,\n"),
            Clean + "\n平均,133.43,33.9,411.08",
            Clean.Replace("1.25", "１．２５").Replace("-2.5", "−2.5").Replace("1234.5", "\"1,234.5\""),
            Clean.Replace("134.05,34.35", "134°03'00\"E,北緯34度21分0秒").Replace("133.5,33.5", "133:30:00,33 30 0"),
        ];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void EachLayout_GivesTheSameTable(string text)
    {
        string file = Write("t.csv", text);

        AssertIsTheCleanTable(PassOn(file, InDegrees));
    }

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(932, false)]
    [InlineData(51932, false)]
    public void EachEncoding_GivesTheSameTable_UnderAJapanesePath(int page, bool marked)
    {
        var encoding = Encoding.GetEncoding(page);
        byte[] byteOrderMark = marked ? encoding.GetPreamble() : [];
        byte[] text = encoding.GetBytes(Clean.Replace("lon,lat", "経度,緯度"));
        string path = Write("調査 結果/観測点.csv", "");
        File.WriteAllBytes(path, [.. byteOrderMark, .. text]);

        AssertIsTheCleanTable(PassOn(path, InDegrees));
    }

    [Fact]
    public void AShapefileInCp932_WithNoCpg_IsReadRight_AndEncodingOverrides()
    {
        string csv = Write("t.csv", Clean.Replace("007", "A7"));
        string shapefile = Converted(csv, "観測点.shp", "-lco", "ENCODING=CP932");
        File.Delete(Path.ChangeExtension(shapefile, "cpg"));

        var detected = PassOn(shapefile);
        var overridden = PassOn(shapefile, "--encoding", "cp437");

        Assert.Equal("髙松①", detected.Texts("観測点")[0]);
        Assert.DoesNotContain("観測点", overridden.Header);
    }

    [Fact]
    public void AWorkbooksSheet_IsChosenByName()
    {
        string csv = Write("t.csv", Clean);
        string notes = Write("notes.csv", "a,b\n1,2");
        string book = Converted(csv, "book.xlsx", "-nln", "観測点", "-oo", "AUTODETECT_TYPE=NO", "-nlt", "NONE");
        Exec($"ogr2ogr -update {book} {notes}");

        Refused($"{Probe} --table {book}", "several layers or sheets", "book.xlsx#観測点");
        var sheet = PassOn($"{book}#観測点");

        Assert.Equal([1.25, -2.5, 1234.5], sheet["amp"]);
    }

    [Fact]
    public void AJsonListOfObjects_IsATable()
    {
        const string Json = """
            [
              {"観測点": "髙松①", "lon": 134.05, "lat": 34.35, "amp": 1.25},
              {"観測点": "007", "lon": 133.5, "lat": 33.5, "amp": -2.5, "note": null},
              {"amp": "1234.5", "観測点": "松山 港", "lon": 132.75, "lat": 33.85}
            ]
            """;
        string file = Write("t.json", Json);

        AssertIsTheCleanTable(PassOn(file, InDegrees));
    }

    [Fact]
    public void ACommaThatCouldBeEither_NeedsAnOption()
    {
        string file = Write("t.tsv", "lon\tlat\tv\n133\t33\t1,234\n134\t34\t2,500\n135\t33\t3,125");

        Refused($"kriging --stations {file} --value v", "t.tsv, row 2", "--decimal comma");
        Assert.Equal([1.234, 2.5, 3.125], PassOn(file, "--decimal", "comma")["v"]);
        Assert.Equal([1234, 2500, 3125], PassOn(file, "--decimal", "point")["v"]);
    }

    [Theory]
    [InlineData("v,lon,lat\n#DIV/0!,133,33\n1,134,34\n2,135,33\n3,135,34", "row 2: v is '#DIV/0!'")]
    [InlineData("lon,lat,v,v\n133,33,1,2\n134,34,3,4", "v_1, v_2")]
    [InlineData("lon,lat,v\n133,33,1,5\n134,34,3", "row 2: there are 4 cells")]
    [InlineData("lon,lat,v\n133,33,\"1\n134,34,3", "row 2: a quotation mark")]
    [InlineData("lon lat name v\n133 33 a 1\n134 34 3\n135 33 c 2", "row 3: there are 3 cells between spaces")]
    public void WhatCouldBeMisread_IsRefused(string text, string cause)
    {
        string file = Write("t.csv", text);

        Refused($"kriging --stations {file} --value v", "t.csv", cause);
    }

    [Theory]
    [InlineData("code,avs30\n53394611,300.5\n53394612,410")]
    [InlineData("avs30,code\n300.5,53394611\n410,53394612")]
    [InlineData("地盤の表\nメッシュコード;avs30;\n;m/s;\n53394611;300,5;\n５３３９４６１２;410;")]
    [InlineData("code   avs30\r53394611.0   300.5\r53394612.0   410")]
    public void EachLayoutOfAMesh_GivesTheSameSurface(string text)
    {
        string mesh = Write("m.csv", text, Encoding.Unicode);
        string points = Write("at.csv", "lon,lat\n139.765,35.68\n139.78,35.68");

        Run($"{Probe} --surface {mesh} --at {points}");

        Assert.Equal([300.5, 410], Table("points")["value"]);
    }

    [Theory]
    [InlineData("Site,Thickness m,Vs m/s,Density\nA,25,100,2\nA,0,400,2")]
    [InlineData("site,thickness_m,vs,density\n,m,km/s,t/m3\nA,25,0.1,2\nA,0,0.4,2")]
    public void UnitsBesideOrBelowAHeader_AreHeeded(string text)
    {
        const double QuarterWaveFrequency = 100 / (4 * 25.0);
        string profile = Write("p.csv", text);

        Run($"transfer-function --profiles {profile}");

        Near.Relative([QuarterWaveFrequency], Table("sites")["fp"], 0.01);
    }

    [Fact]
    public void Inspect_SaysHowAFileWasUnderstood()
    {
        string withDecimalCommas = Clean.Replace(',', ';').Replace('.', ',');
        string file = Write("t.csv", "表\n" + withDecimalCommas, Encoding.GetEncoding(932));

        string inspection = Succeeded(Siteamp($"inspect {file}")).Output;

        Says(inspection, "encoding: cp932", "semicolons", "header: row 2", "decimal mark: comma");
        Says(inspection, "east lon, north lat", "amp: numbers from -2.5 to 1234.5", "観測点: text");
    }

    private void AssertIsTheCleanTable(Csv table)
    {
        Assert.Equal(["髙松①", "007", "松山 港"], table.Texts("観測点"));

        // By position, as some layouts spell this column's name in their own way.
        Assert.Equal([1.25, -2.5, 1234.5], table.Rows.Select(row => double.Parse(row[3])));

        var places = Query("SELECT ST_MinX(geom) AS x, ST_MinY(geom) AS y FROM \"table\"");
        Near.Absolute([134.05, 133.5, 132.75], places["x"], 1e-8);
        Near.Absolute([34.35, 33.5, 33.85], places["y"], 1e-8);
    }
}
