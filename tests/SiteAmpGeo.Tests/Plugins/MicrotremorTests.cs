using MathNet.Numerics.Statistics;

namespace SiteAmpGeo.Tests;

public class MicrotremorTests : MethodSandbox
{
    /// <summary>docs/validation.md quotes the largest of these misses, in per cent.</summary>
    [TheoryWith(Need.SharedData)]
    [InlineData("UT.STN11.A2_C50.miniseed", "UT_STN11_c050.hv", 0.707604, 0.1, 2.0)]
    [InlineData("ut.stn11.a2_c50_?.sac", "UT_STN11_c050.hv", 0.707604, 0.1, 2.0)]
    [InlineData("UT.STN12.A2_C150.miniseed", "UT_STN12_c150.hv", 0.799341, 0.1, 2.1)]
    public void Geopsy_IsMatched(string records, string curve, double f0, double medianPercent, double worstPercent)
    {
        string folder = Repository.Shared("microtremor");
        var lines = File.ReadLines($"{folder}/{curve}").Where(line => !line.StartsWith('#'));
        double[] theirs = [.. lines.Select(line => double.Parse(line.Split('\t')[1]))];

        var outcome = Run($"hvsr --records {folder}/{records} --preset geopsy");

        double[] ours = Table("spectra")["amplitude"];
        double[] misses = [.. theirs.Zip(ours, (expected, found) => Math.Abs(found / expected - 1))];
        Near.Relative(theirs, ours, 0.0215);
        Assert.InRange(misses.Median(), 0, 0.00105);
        Assert.Equal(medianPercent, 100 * misses.Median(), precision: 1);
        Assert.Equal(worstPercent, 100 * misses.Max(), precision: 1);
        Near.Relative(f0, outcome["f0"], 1e-5);
    }

    [FactWith(Need.SharedData)]
    public void ARippleBesideAPeakBeyondTheBand_IsNotClear()
    {
        string record = Repository.Shared("microtremor/mt_20211122_133110.saf");

        var outcome = Run($"hvsr --records {record}");

        Says(outcome.Errors, "Widen peak-band");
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
        string record = WriteNoise((_, vertical) => [3 * vertical, 4 * vertical, vertical]);

        var outcome = Run($"hvsr --records {record} --frequencies 0.5,1,4 {Arguments(options)}");

        Near.Relative([ratio, ratio, ratio], Table("spectra")["amplitude"], 1e-8);
        Assert.Equal(0, outcome["clear_peaks"]);
    }

    [Fact]
    public void TheQuietestWindows_AvoidTraffic()
    {
        // Three windows fit between the lorries, but not one after another from the start.
        static bool LorryPasses(double t) => t is < 30 or (> 200 and < 230) or (> 400 and < 425);
        string record = WriteNoise((t, vertical) => [vertical * (LorryPasses(t) ? 20 : 2), 2 * vertical, vertical]);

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
        // The sample's generator has clay of this Vs and these thicknesses.
        const double ClayVs = 130;
        double[] clayMetres = [18, 19, 18.5, 29, 30, 28, 46, 48, 45, 17];
        string survey = Repository.Sample("port/microtremor");
        string places = Repository.Sample("port/sites.csv");
        string outline = Repository.Sample("port/outline.geojson");
        string peaks = In("hv/sites.csv");
        string curves = In("hv/spectra.csv");

        RunInto("hv", $"hvsr --records {survey} --sites {places}");
        var kriged = Run($"kriging --stations {peaks} --value clear_f0 --transform log10 --cell 100m");

        Near.Relative(clayMetres.Select(metres => ClayVs / (4 * metres)), Csv.Read(peaks)["clear_f0"], 0.1);
        Assert.Equal(10, kriged["stations"]);

        Run($"port-zoning --hv {curves} --outline {outline}");

        var inTheirZones = Query(
            "select count(*) as n from zones z join sites s on z.zone = s.zone and ST_Contains(z.geom, s.geom)"
        );
        Assert.Equal([3, 3, 3, 2, 2, 2, 1, 1, 1], Table("sites")["zone"]);
        Assert.Equal([9], inTheirZones["n"]);
        Near.Relative(AreaKm2(outline), Table("zones")["area_km2"].Sum(), 1e-4);

        var inTwo = Run($"port-zoning --hv {curves} --region {outline} --zones 2");

        Assert.Equal(2, inTwo["zones"]);
    }

    /// <summary>On the ellipsoid, by GDAL's own program.</summary>
    private static double AreaKm2(string outline)
    {
        const string Sql = "select ST_Area(geometry, 1) as area from outline";
        string printed = Exec($"ogr2ogr -f CSV /vsistdout/ {outline} -dialect sqlite -sql {Sql}");
        return Csv.Parse(printed)["area"][0] / 1e6;
    }

    /// <summary>Ten minutes of NS, EW and UD, each made from the time and one series of white noise.</summary>
    private string WriteNoise(Func<double, double, double[]> components)
    {
        var random = new Random(1);
        return Write("P.csv", Waves.Columns("ns,ew,ud", 0.05, 12_000, t => components(t, random.Normal())));
    }
}
