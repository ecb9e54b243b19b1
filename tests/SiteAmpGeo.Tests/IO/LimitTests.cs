using System.IO.Compression;
using System.Net;
using System.Net.Sockets;

namespace SiteAmpGeo.Tests;

/// <summary>What an input file cannot make the tool do.</summary>
public class LimitTests : ProbeSandbox
{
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
        string[] Table(string file) => [.. Probe, "--table", file];
        string[] job = limit switch
        {
            "size" => Table(Grown(Write("t.csv", "lon,lat"), 300 << 20)),
            "rows" => Table(Write("t.csv", "a,b\n" + string.Concat(Enumerable.Repeat("1,2\n", 3_000_000)))),
            "columns" => Table(Write("t.csv", string.Join(',', Enumerable.Range(0, 50_000)))),
            "workbook" => Table(Bomb()),
            "json" => Table(Write("t.geojson", string.Concat(Enumerable.Repeat("{\"a\":", 100_000)))),
            "toml" => ["run", Write("p.toml", $"version = 1\ncell = {new string('[', 200_000)}")],
            "mesh" =>
            [
                .. Probe,
                "--surface",
                Grown(Write("m.csv", "code,v\n" + string.Concat(Enumerable.Repeat("53394611,1\n", 10_000))), 9L << 30),
            ],
            _ => [.. Probe, "--cell", "1m", "--extent", "123,24,146,46"],
        };

        var outcome = Finish(
            Start($"dotnet {Repository.Tool} {job} --out {Out}", ("DOTNET_GCHeapHardLimit", "0x8000000"))
        );

        Assert.True(outcome.Code == 2, outcome.Text);
        Says(outcome.Errors, message);
    }

    [Theory]
    [InlineData("a.tif", "VRT")]
    [InlineData("good.tif.ovr", "VRT")]
    [InlineData("good.tif.msk", "VRT")]
    [InlineData(
        "good.tif.aux.xml",
        "<PAMDataset><Metadata domain='OVERVIEWS'><MDI key='OVERVIEW_FILE'>/vsicurl/URL</MDI></Metadata></PAMDataset>"
    )]
    [InlineData(
        "good.tif.aux.xml",
        "<PAMDataset><Metadata domain='OVERVIEWS'><MDI key='OVERVIEW_FILE'>/vsicurl_streaming/URL</MDI></Metadata></PAMDataset>"
    )]
    [InlineData(
        "good.tif.aux.xml",
        "<PAMDataset><Metadata domain='OVERVIEWS'><MDI key='OVERVIEW_FILE'>URL</MDI></Metadata></PAMDataset>"
    )]
    [InlineData("good.tif.aux.xml", "<PAMDataset><SRS>URL</SRS></PAMDataset>")]
    [InlineData(
        "a.geojson",
        """{"type":"FeatureCollection","crs":{"type":"link","properties":{"href":"URL"}},"features":[]}"""
    )]
    [InlineData(
        "a.geojson",
        """{"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"URL"}},"features":[]}"""
    )]
    [InlineData("model.csv", "vs,density,base_depth\n300,2,/vsicurl/URL\n3000,2.6,")]
    [InlineData("p.toml", "version = 1\n[[step]]\nestimator = 'zoning'\nsurface = '/vsicurl/URL'")]
    [InlineData("p.toml", "version = 1\ncrs = 'URL'\n[[step]]\nestimator = 'zoning'\nsurface = 'good.tif'")]
    public void NoFile_ReachesTheNetwork(string name, string text)
    {
        const string Vrt = """
            <VRTDataset rasterXSize="2" rasterYSize="2"><Metadata><MDI key="INTERNAL_MASK_FLAGS_1">2</MDI></Metadata><VRTRasterBand dataType="Byte" band="1">
            <SimpleSource><SourceFilename>/vsicurl/URL</SourceFilename><SourceBand>1</SourceBand></SimpleSource></VRTRasterBand></VRTDataset>
            """;
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        Exec($"gdal_create -outsize 2 2 -burn 5 -a_srs EPSG:6668 -a_ullr 133 34 134 33 {In("good.tif")}");
        string file = Write(name, text.Replace("VRT", Vrt).Replace("URL", $"http://{server.LocalEndpoint}/a.tif"));
        string[] job = name switch
        {
            "p.toml" => ["run", file],
            "model.csv" => ["transfer-function", "--profiles", file],
            "a.geojson" => [.. Probe, "--table", file],
            _ => [.. Probe, "--surface", name == "a.tif" ? file : In("good.tif")],
        };

        var outcome = Finish(
            Start($"dotnet {Repository.Tool} {job} --out {Out}", ("GDAL_HTTP_TIMEOUT", "1"), ("no_proxy", "*"))
        );

        Assert.False(server.Pending(), outcome.Text);
        Assert.True(outcome.Code is 0 or 2, outcome.Text);
    }

    [Fact]
    public void AProject_CannotLoadAPlugin_ByNameOrByLyingBesideIt()
    {
        Exec($"cp -r {Repository.FaultyPlugin} {In("plugins")}");
        Refused(
            $"run {Write("p.toml", "version = 1\nplugins = 'plugins'\n[[step]]\nestimator = 'probe'")}",
            "there is no option 'plugins'",
            "There is no estimator 'probe'"
        );
    }

    private static string Grown(string path, long size)
    {
        using var file = File.OpenWrite(path);
        file.SetLength(size);
        return path;
    }

    private string Bomb()
    {
        using var zip = ZipFile.Open(In("t.xlsx"), ZipArchiveMode.Create);
        using var sheet = zip.CreateEntry("xl/worksheets/sheet1.xml", CompressionLevel.Fastest).Open();
        var megabyte = new byte[1 << 20];
        for (int i = 0; i < 260; i++)
            sheet.Write(megabyte);
        return In("t.xlsx");
    }
}
