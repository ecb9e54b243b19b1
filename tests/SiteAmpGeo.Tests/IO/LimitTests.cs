using System.IO.Compression;
using System.Net;
using System.Net.Sockets;

namespace SiteAmpGeo.Tests;

/// <summary>What an input file cannot make the tool do.</summary>
public class LimitTests : ProbeSandbox
{
    private const int Megabyte = 1 << 20;
    private const long Gigabyte = 1L << 30;

    /// <summary>Here and below, URL stands for the address of the test's own server.</summary>
    private const string Vrt = """
        <VRTDataset rasterXSize="2" rasterYSize="2">
          <Metadata><MDI key="INTERNAL_MASK_FLAGS_1">2</MDI></Metadata>
          <VRTRasterBand dataType="Byte" band="1">
            <SimpleSource><SourceFilename>/vsicurl/URL</SourceFilename><SourceBand>1</SourceBand></SimpleSource>
          </VRTRasterBand>
        </VRTDataset>
        """;

    private const string Kml = """
        <!DOCTYPE kml SYSTEM "URL" [<!ENTITY % far SYSTEM "URL"> %far;]>
        <kml xmlns="http://www.opengis.net/kml/2.2"><Document>
          <NetworkLink><Link><href>URL</href></Link></NetworkLink>
          <Placemark><styleUrl>URL#s</styleUrl><Point><coordinates>135,35</coordinates></Point></Placemark>
        </Document></kml>
        """;

    private const string Gml = """
        <!DOCTYPE all [<!ENTITY far SYSTEM "URL">]>
        <all xmlns:gml="http://www.opengis.net/gml" xmlns:xlink="http://www.w3.org/1999/xlink"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:a URL?SERVICE=WFS">
          <site><name>NAME</name><at xlink:href="URL#p"/></site>
          <site><at><gml:Point srsName="URL"><gml:pos>35 135</gml:pos></gml:Point></at></site>
        </all>
        """;

    public static TheoryData<string, string> FilesWithLinks =>
        new()
        {
            { "a.tif", Vrt },
            { "good.tif.ovr", Vrt },
            { "good.tif.msk", Vrt },
            { "good.tif.aux.xml", SidecarWithOverview("/vsicurl/URL") },
            { "good.tif.aux.xml", SidecarWithOverview("/vsicurl_streaming/URL") },
            { "good.tif.aux.xml", SidecarWithOverview("URL") },
            { "good.tif.aux.xml", "<PAMDataset><SRS>URL</SRS></PAMDataset>" },
            { "a.geojson", GeoJsonWithCrs("""{"type":"link","properties":{"href":"URL"}}""") },
            { "a.geojson", GeoJsonWithCrs("""{"type":"name","properties":{"name":"URL"}}""") },
            { "good.gpkg.aux.xml", SidecarWithOverview("/vsicurl/URL") },
            { "model.csv", "vs,density,base_depth\n300,2,/vsicurl/URL\n3000,2.6," },
            { "p.toml", "version = 1\n[[step]]\nestimator = 'zoning'\nsurface = '/vsicurl/URL'" },
            { "p.toml", "version = 1\ncrs = 'URL'\n[[step]]\nestimator = 'zoning'\nsurface = 'good.tif'" },
        };

    [Theory]
    [InlineData("size", "over the limit of 256 MB")]
    [InlineData("rows", "2,000,000 rows")]
    [InlineData("columns", "10,000 columns")]
    [InlineData("workbook", "unpacks to over the limit")]
    [InlineData("archive", "t.csv.gz unpacks to over the limit")]
    [InlineData("json", "nested over 64 deep")]
    [InlineData("toml", "is not valid TOML")]
    [InlineData("mesh", "over the limit of 8,192 MB")]
    [InlineData("grid", "over the limit of 1,000,000,000")]
    public void BeyondALimit_ItRefuses_In128Megabytes(string limit, string message)
    {
        string[] job = JobBeyond(limit);
        var smallHeap = ("DOTNET_GCHeapHardLimit", $"0x{128 * Megabyte:x}");

        var outcome = Finish(Start($"dotnet {Repository.Tool} {job} --out {Out}", smallHeap));

        Assert.True(outcome.Code == 2, outcome.Text);
        Says(outcome.Errors, message);
    }

    [Theory]
    [MemberData(nameof(FilesWithLinks))]
    public void NoFile_ReachesTheNetwork(string name, string text)
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        string goodRaster = In(name.StartsWith("good.gpkg", StringComparison.Ordinal) ? "good.gpkg" : "good.tif");
        Exec($"gdal_create -outsize 2 2 -ot Float32 -burn 5 -a_srs EPSG:6668 -a_ullr 133 34 134 33 {goodRaster}");
        string file = Write(name, text.Replace("URL", $"http://{server.LocalEndpoint}/a.tif"));
        string[] job = name switch
        {
            "p.toml" => ["run", file],
            "model.csv" => ["transfer-function", "--profiles", file],
            "a.geojson" => [.. Probe, "--table", file],
            "a.tif" => [.. Probe, "--surface", file],
            _ => [.. Probe, "--surface", goodRaster],
        };

        var tool = Start($"dotnet {Repository.Tool} {job} --out {Out}", ("GDAL_HTTP_TIMEOUT", "1"), ("no_proxy", "*"));
        var outcome = Finish(tool);

        Assert.False(server.Pending(), outcome.Text);
        Assert.True(outcome.Code is 0 or 2, outcome.Text);
    }

    /// <summary>In this process, since none of these readers could wait for a server.</summary>
    [Theory]
    [InlineData("a.kml", Kml, "")]
    [InlineData("a.kmz", Kml, "")]
    [InlineData("a.gml", Gml, "")]
    [InlineData("a.gml", Gml, "&far;")]
    [InlineData("a.dxf", "0\nSECTION\n2\nBLOCKS\n0\nBLOCK\n2\nX\n70\n4\n1\nURL\n0\nENDBLK\n0\nENDSEC\n0\nEOF", "")]
    [InlineData("a.gpkg", Vrt, "")]
    public void NoOutline_ReachesTheNetwork_OrWritesBesideItself(string name, string text, string siteName)
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        string linked = text.Replace("URL", $"http://{server.LocalEndpoint}/a").Replace("NAME", siteName);
        string file = Write($"in/{name}", linked);
        if (name == "a.kmz")
            File.WriteAllBytes(file, Packed.Zip(("doc.kml", Packed.Text(linked))));

        var outcome = Attempt($"{Probe} --table {file} --input-crs 6668");

        Assert.False(server.Pending(), outcome.Text);
        Assert.True(outcome.Code is 0 or 2, outcome.Text);
        Assert.Equal([file], Directory.GetFileSystemEntries(In("in")));
    }

    [Fact]
    public void Inspect_ReadsOnlyLocalFiles()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();

        var outcome = Siteamp($"inspect {$"/vsicurl/http://{server.LocalEndpoint}/a.tif"}");

        Says(outcome.Errors, "Only files on this computer");
        Assert.False(server.Pending());
    }

    [Fact]
    public void AProject_CannotLoadAPlugin_ByNameOrByLyingBesideIt()
    {
        Exec($"cp -r {Repository.FaultyPlugin} {Folder}/plugins");
        string project = Write("p.toml", "version = 1\nplugins = 'plugins'\n[[step]]\nestimator = 'probe'");

        Refused($"run {project}", "there is no option 'plugins'", "There is no estimator 'probe'");
    }

    private static string SidecarWithOverview(string file) =>
        $"<PAMDataset><Metadata domain='OVERVIEWS'><MDI key='OVERVIEW_FILE'>{file}</MDI></Metadata></PAMDataset>";

    private static string GeoJsonWithCrs(string crs) =>
        $$"""{"type":"FeatureCollection","crs":{{crs}},"features":[]}""";

    private static string Repeated(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    private string[] JobBeyond(string limit) =>
        limit switch
        {
            "toml" => ["run", Write("p.toml", "version = 1\ncell = " + Repeated("[", 200_000))],
            "mesh" => [.. Probe, "--surface", HugeMesh()],
            "archive" => [.. Probe, "--surface", GzipThatUnpacksTo(gigabytes: 10)],
            "grid" => [.. Probe, "--cell", "1m", "--extent", "123,24,146,46"],
            _ => [.. Probe, "--table", TableBeyond(limit)],
        };

    private string TableBeyond(string limit) =>
        limit switch
        {
            "size" => WritePadded("t.csv", "lon,lat", 300 * Megabyte),
            "rows" => Write("t.csv", "a,b\n" + Repeated("1,2\n", 3_000_000)),
            "columns" => Write("t.csv", string.Join(',', Enumerable.Range(0, 50_000))),
            "workbook" => WorkbookThatUnpacksTo(megabytes: 260),
            "json" => Write("t.geojson", Repeated("{\"a\":", 100_000)),
            _ => throw new ArgumentOutOfRangeException(nameof(limit)),
        };

    private string HugeMesh() => WritePadded("m.csv", "code,v\n" + Repeated("53394611,1\n", 10_000), 9 * Gigabyte);

    /// <summary>The padding is a hole in the file, which takes no room on the disk.</summary>
    private string WritePadded(string name, string text, long bytes)
    {
        string path = Write(name, text);
        using var file = File.OpenWrite(path);
        file.SetLength(bytes);
        return path;
    }

    /// <summary>Gzips laid end to end are one gzip.</summary>
    private string GzipThatUnpacksTo(int gigabytes)
    {
        byte[] megabyte = Packed.Gzip(new byte[Megabyte]);
        using var file = File.Create(In("t.csv.gz"));
        for (int i = 0; i < gigabytes * 1024; i++)
            file.Write(megabyte);
        return file.Name;
    }

    private string WorkbookThatUnpacksTo(int megabytes)
    {
        string path = In("t.xlsx");
        using var zip = ZipFile.Open(path, ZipArchiveMode.Create);
        using var sheet = zip.CreateEntry("xl/worksheets/sheet1.xml", CompressionLevel.Fastest).Open();
        var zeros = new byte[Megabyte];
        for (int i = 0; i < megabytes; i++)
            sheet.Write(zeros);
        return path;
    }
}
