using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

/// <summary>The shape error reaches the deviation and the zones, or they say that it does not.</summary>
public class ShapeErrorTests : Sandbox
{
    private const string ErrorTable = "from_hz,to_hz,shape_sd_log10\n1,1,0.1\n4,4,0.3\n1,4,0.05";

    private static readonly string Data = Repository.Sample("chugoku-shikoku");
    private static readonly string[] SmallMap = "--cell jis:1km --extent 134.5,34.05,134.525,34.06".Split(' ');
    private static readonly string[] Models =
    [
        "--profiles",
        $"{Data}/shallow-model.csv",
        "--deep-model",
        $"{Data}/deep-model.csv",
    ];

    private string Column => Write("column.csv", "site,thickness_m,vs,density\nQ,25,200,1.8\nQ,0,3000,2.6");

    [Fact]
    public void ATable_IsInterpolatedInLogFrequency_AndABandHasItsOwnError()
    {
        string table = Write("error.csv", ErrorTable);

        var outcome = Run(
            $"site-spectrum --profiles {Column} --alf 2 --ra 1.8 --shape-error {table} --frequencies 1,2,4,8 --band 1,4"
        );

        Near.Absolute([0.1, 0.2, 0.3, 0.3], Table("spectra")["sd_log10"], 1e-12);
        Near.Absolute([0.05], Table("sites")["amp_mean_sd"], 1e-12);
        Assert.Equal("Alf and Ra error", Table("spectra").Texts("sd_omits")[0]);
        Says(outcome.Errors, "measured from 1 to 4 Hz");
    }

    [Theory]
    [InlineData("from_hz,to_hz,rms_log10\n1,1,0.1", "no column shape_sd_log10")]
    [InlineData("from_hz,to_hz,shape_sd_log10\n1,1,-0.1", "a deviation of 0 or more")]
    [InlineData("from_hz,to_hz,shape_sd_log10\n1,4,0.1", "no row for a single frequency")]
    public void AnotherTable_IsRefused(string table, string fault) =>
        Refused($"site-spectrum --profiles {Column} --alf 2 --ra 1.8 --shape-error {Write("error.csv", table)}", fault);

    [Fact]
    public void TheShapeError_AddsInVariance_AndLeavesNoCaution()
    {
        string[] levels = FittedLevels();
        Run($"site-spectrum {Models} {levels} {SmallMap}");
        var expected = Cells("amp_2hz_sd").Select(cell => double.Hypot(cell.Value, 0.2)).ToList();

        Succeeded(Siteamp($"site-spectrum {Models} {levels} {SmallMap} --shape-sd 0.2 --out {Out}"));
        Near.Relative(expected, Cells("amp_2hz_sd").Select(cell => cell.Value), 1e-6);

        var zoned = Succeeded(Siteamp($"zoning --surface {Out}/amp_2hz.tif --breaks 3,5,8 --out {In("zones")}"));
        Assert.DoesNotContain("too high", zoned.Text);
    }

    [Fact]
    public void WithoutIt_EachProbabilitySaysSo_EvenFromAFile()
    {
        var mapped = Succeeded(Siteamp($"site-spectrum {Models} {FittedLevels()} {SmallMap} --out {In("map")}"));
        Says(mapped.Errors, "too narrow for design", "shape-error");
        string[] zoning = ["zoning", "--surface", In("map/amp_2hz.tif"), "--breaks", "3,5,8", "--threshold", "8"];

        var outcome = Run($"{zoning} --polygons {Data}/districts.geojson");
        Says(outcome.Errors, "zone_probability is too high", "exceedance is too sure");
        Says($"{RasterInfo("zone_probability")["metadata"]}", "amplification (too high: omits shape error)");
        Assert.Equal("too sure: omits shape error", Table("statistics").Texts("exceedance_caution")[0]);

        Run($"{zoning} --at {Write("at.csv", "site,lon,lat\nQ,134.51,34.055")}");
        Assert.Equal(["too high: omits shape error"], Table("points").Texts("zone_probability_caution"));
    }

    [Fact]
    public void AMapOfTheFirstRelease_IsKnownToOmitIt()
    {
        const string Stored =
            """{"measure":"fourier amplification","reference_ground":"seismic bedrock","uncertainty":"amp_2hz_sd"}""";

        Assert.Equal("shape error", MetadataJson.ReadBand("amp_2hz", Stored, "amp_2hz.tif").OmittedError);
    }

    [Fact]
    public void TwinStations_AreLeftOutTogether_SoThatTheyDoNotFlatter()
    {
        // Each pair has a level of its own, with a deviation of 0.2 in log10 and nothing in common with its neighbours.
        var random = new Random(1);
        List<string> spectra = ["site,lon,lat,0.2Hz,10Hz"];
        List<string> logs = ["site,thickness_m,vs,density"];
        List<double> levels = [];
        for (int pair = 0; pair < 20; pair++)
        {
            levels.Add(MathNet.Numerics.Distributions.Normal.Sample(random, 0.5, 0.2));
            double amplitude = Math.Pow(10, levels[pair]);
            foreach (int twin in new[] { 0, 1 })
            {
                string site = $"S{pair}-{twin}";
                spectra.Add(
                    $"{site},{133 + pair % 5 * 0.2 + twin * 0.001},{34 + pair / 5 * 0.2},{amplitude},{amplitude}"
                );
                logs.Add($"{site},25,200,1.8\n{site},0,3000,2.6");
            }
        }

        string spectraFile = Write("spectra.csv", string.Join('\n', spectra));
        string logsFile = Write("logs.csv", string.Join('\n', logs));
        var outcome = Run($"spectrum-comparison --spectra {spectraFile} --profiles {logsFile} --nodes 0km");

        // At 0.2 Hz the spectrum is Alf, and no estimate can beat the levels' own scatter.
        double scatter = Math.Sqrt(levels.Average(level => Math.Pow(level - levels.Average(), 2)));
        Assert.Equal(20, outcome["clusters"]);
        Assert.InRange(Table("shape_error")["rms_log10"][0], scatter, 1.5 * scatter);
    }

    /// <summary>Alf and Ra as rasters that have deviations.</summary>
    private string[] FittedLevels()
    {
        Succeeded(Siteamp($"peak-frequency --fp 2 --stations {Data}/stations.csv {SmallMap} --out {In("levels")}"));
        return ["--alf", In("levels/alf.tif"), "--ra", In("levels/ra.tif")];
    }
}
