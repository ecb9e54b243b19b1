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
            { "model.csv", "vs,density,base_depth\n300,2,/vsicurl/URL\n3000,2.6," },
            { "p.toml", "version = 1\n[[step]]\nestimator = 'zoning'\nsurface = '/vsicurl/URL'" },
            { "p.toml", "version = 1\ncrs = 'URL'\n[[step]]\nestimator = 'zoning'\nsurface = 'good.tif'" },
        };

    [Theory]
    [InlineData("size", "over the limit of 256 MB")]
    [InlineData("rows", "2,000,000 rows")]
    [InlineData("columns", "10,000 columns")]
    [InlineData("workbook", "unpacks to over the limit")]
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
        string goodRaster = In("good.tif");
        Exec($"gdal_create -outsize 2 2 -burn 5 -a_srs EPSG:6668 -a_ullr 133 34 134 33 {goodRaster}");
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
