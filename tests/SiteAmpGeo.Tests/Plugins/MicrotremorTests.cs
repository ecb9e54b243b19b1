using MathNet.Numerics.Statistics;

namespace SiteAmpGeo.Tests;

public class MicrotremorTests : Sandbox
{
    private static readonly string Survey = Repository.Sample("port/microtremor"),
        Sites = Repository.Sample("port/sites.csv");

    [TheoryWith(Need.SharedData)]
    [InlineData("UT.STN11.A2_C50.miniseed", "UT_STN11_c050.hv", 0.707604)]
    [InlineData("ut.stn11.a2_c50_?.sac", "UT_STN11_c050.hv", 0.707604)]
    [InlineData("UT.STN12.A2_C150.miniseed", "UT_STN12_c150.hv", 0.799341)]
    public void Geopsy_IsMatched(string records, string curve, double f0)
    {
        var outcome = Run($"hvsr --records {Repository.Shared($"microtremor/{records}")} --preset geopsy");
        double[] theirs =
        [
            .. File.ReadLines(Repository.Shared($"microtremor/{curve}"))
                .Where(line => !line.StartsWith('#'))
                .Select(line => double.Parse(line.Split('\t')[1])),
        ];

        Near.Relative(theirs, Table("spectra")["amplitude"], 0.0215);
        Assert.InRange(theirs.Zip(Table("spectra")["amplitude"], (a, b) => Math.Abs(b / a - 1)).Median(), 0, 0.00105);
        Near.Relative(f0, outcome["f0"], 1e-5);
    }

    [FactWith(Need.SharedData)]
    public void ARippleBesideAPeakBeyondTheBand_IsNotClear()
    {
        Says(
            Run($"hvsr --records {Repository.Shared("microtremor/mt_20211122_133110.saf")}").Errors,
            "Widen peak-band"
        );
        Assert.Equal([double.NaN], Table("sites")["clear_f0"]);
    }

    [Theory]
    [InlineData("--horizontal rms", 3.5355339059)]
    [InlineData("--horizontal vector", 5)]
    [InlineData("--horizontal ew", 4)]
    [InlineData("--azimuth 53.13010235", 5)]
    [InlineData("--preset geopsy", 3.5355339059)]
    public void ScaledCopies_GiveTheirRatio_AndNoClearPeak(string options, double ratio)
    {
        var outcome = Run(
            $"hvsr --records {Noise((_, z) => [3 * z, 4 * z, z])} --frequencies 0.5,1,4 {options.Split(' ')}"
        );
        Near.Relative([ratio, ratio, ratio], Table("spectra")["amplitude"], 1e-8);
        Assert.Equal(0, outcome["clear_peaks"]);
    }

    [Fact]
    public void TheQuietestWindows_AvoidTraffic()
    {
        // Three windows fit between the lorries, but not one after another from the start.
        string record = Noise((t, z) => [z * (t is < 30 or (> 200 and < 230) or (> 400 and < 425) ? 20 : 2), 2 * z, z]);
        Run($"hvsr --records {record} --frequencies 1,2");
        Near.Relative([2, 2], Table("spectra")["amplitude"], 1e-9);
        Assert.Equal(3, Table("windows").Rows.Length);

        Run($"hvsr --records {record} --frequencies 1,2 --window-starts 0,201 --window-length 25 --horizontal ns");
        Near.Relative([20, 20], Table("spectra")["amplitude"], 1e-9);
        Refused($"hvsr --records {record} --window-starts 500", "runs past the end");
        Refused($"hvsr --records {record} --window-length 700", "no window of 700 s", "600 s long");
    }

    [Fact]
    public void ASurvey_GivesALayerForKriging_AndZonesOfLikeGround()
    {
        Succeeded(Siteamp($"hvsr --records {Survey} --sites {Sites} --out {In("hv")}"));
        var sites = Csv.Read(In("hv/sites.csv"));

        // The generator's clay has Vs 130 m/s, and these thicknesses.
        Near.Relative(
            new[] { 18, 19, 18.5, 29, 30, 28, 46, 48, 45, 17 }.Select(metres => 130 / (4 * metres)),
            sites["clear_f0"],
            0.1
        );
        Assert.Equal(
            10,
            Run($"kriging --stations {In("hv/sites.csv")} --value clear_f0 --transform log10 --cell 100m")["stations"]
        );

        string outline = Repository.Sample("port/outline.geojson");
        Run($"port-zoning --hv {In("hv/spectra.csv")} --outline {outline}");
        Assert.Equal([3, 3, 3, 2, 2, 2, 1, 1, 1], Table("sites")["zone"]);
        Assert.Equal(
            [9],
            Query("select count(*) as n from zones z join sites s on z.zone = s.zone and ST_Contains(z.geom, s.geom)")[
                "n"
            ]
        );
        double area = Csv.Parse(
            Exec(
                $"ogr2ogr -f CSV /vsistdout/ {outline} -dialect sqlite -sql {"select ST_Area(geometry, 1) as area from outline"}"
            )
        )["area"][0];
        Near.Relative(area / 1e6, Table("zones")["area_km2"].Sum(), 1e-4);
        Assert.Equal(2, Run($"port-zoning --hv {In("hv/spectra.csv")} --region {outline} --zones 2")["zones"]);
    }

    private string Noise(Func<double, double, double[]> components)
    {
        var random = new Random(1);
        return Write("P.csv", Waves.Columns("ns,ew,ud", 0.05, 12_000, t => components(t, random.Normal())));
    }
}
