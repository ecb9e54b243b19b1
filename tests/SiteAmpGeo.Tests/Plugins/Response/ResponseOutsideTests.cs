using System.Text.Json.Nodes;
using SiteAmpGeo.Plugins.EquivalentLinear;

namespace SiteAmpGeo.Tests;

/// <summary>Against Strata's example 2 and SHAKE2000's example.</summary>
public class ResponseOutsideTests : ResponseSandbox
{
    private const double Foot = 0.3048;

    private static readonly Lazy<JsonNode> Strata = new(() =>
        JsonNode.Parse(File.ReadAllText(Repository.Shared("eql/strata-example-02.json")))!
    );

    private static JsonArray Soils => Strata.Value["siteProfile"]!["soilTypeCatalog"]!.AsArray();

    [FactWith(Need.SharedData)]
    public void Darendeli_MatchesStratasTables()
    {
        foreach (var soil in Soils)
        {
            var curve = new Darendeli(0, 1, (double)soil!["meanStress"]! * 101.325);
            var states = Numbers(soil["modulusModel"]!["strain"]).Select(strain => curve.At(strain / 100)).ToList();
            Near.Relative(Numbers(soil["modulusModel"]!["average"]), states.Select(one => one.ModulusRatio), 1e-9);
            Near.Relative(Numbers(soil["dampingModel"]!["average"]), states.Select(one => 100 * one.Damping), 1e-6);
        }
    }

    [FactWith(Need.SharedData)]
    [Trait("Size", "Long")]
    public void Strata_SurfacePeaksAndStrainsMatch()
    {
        string[] inputs = StrataInputs();

        Run($"equivalent-linear {inputs} --motion {In("m?.csv")}");

        var peaks = Enumerable.Range(0, 10).Select(i => G * StrataProfile("MaxAccelProfileOutput", i)[0]);
        Near.Relative(peaks, Table("runs")["pga"], 0.018);
        double[] misfits = [.. Enumerable.Range(0, 10).Select(StrainMisfit)];
        Near.Absolute([0.093, 0.056], misfits[..2], 0.001);
        Assert.InRange(misfits[2..].Max(), 0, 0.042);

        // What differs is Strata's complex modulus, and how early it stops.
        Run($"equivalent-linear {inputs} --motion {In("m?.csv")} --modulus kramer --tolerance 0.02");
        Near.Relative(peaks, Table("runs")["pga"], 0.006);
        Assert.InRange(Enumerable.Range(0, 10).Max(StrainMisfit), 0, 0.034);
    }

    [FactWith(Need.SharedData)]
    [Trait("Size", "Long")]
    public void ThinnerSublayers_ChangeTheStrainMuchMoreThanTheSurface()
    {
        string[] inputs = [.. StrataInputs(), "--motion", In("m4.csv")];

        var usual = Run($"equivalent-linear {inputs}");
        var thin = Run($"equivalent-linear {inputs} --sublayer-frequency 60");

        Near.Absolute([0.98, 1.62], [thin["pga"] / usual["pga"], thin["max_strain"] / usual["max_strain"]], 0.005);
    }

    [FactWith(Need.SharedData)]
    public void Shake2000_SurfacePeakAndStrainsMatch()
    {
        string[] input = File.ReadAllLines(Repository.Shared("eql/shake2000/example.inp"));
        double[] Pair(int line) => Numbers(input[line..(line + 2)]);
        IEnumerable<string> Curve(int name, int line) =>
            Pair(line)
                .Zip(Pair(line + 2), (strain, ratio) => $"{name},{strain},{ratio},")
                .Concat(Pair(line + 5).Zip(Pair(line + 7), (strain, damping) => $"{name},{strain},,{damping}"));
        string curves = WriteCsv(
            "c.csv",
            "curve,strain (%),modulus_ratio,damping (%)",
            [.. Curve(1, 6), .. Curve(2, 16)]
        );
        int first = Array.FindIndex(input, line => line.Contains("150-ft")) + 1;
        var layers = input[first..(first + 16)].Select(line => Numbers([line]));
        string[] rows =
        [
            .. layers.Select(one => $"{one[2]},{one[5]},{1000 * one[4]},{one[3]},{one[1]}"),
            "0,4000,140,0.01,",
        ];
        string log = WriteCsv("p.csv", "thickness (ft),vs (ft/s),density (pcf),damping,curve", rows);
        double[] samples = Numbers(File.ReadAllLines(Repository.Shared("eql/shake2000/DIAM.ACC"))[3..]);
        string[] inputs =
        [
            "--profiles",
            log,
            "--curves",
            curves,
            "--motion",
            WriteMotion("m.csv", "ns (g)", 0.02, samples),
        ];
        string[] output = File.ReadAllLines(Repository.Shared("eql/shake2000/example.out"));
        int header = Array.FindIndex(output, line => line.Contains("MAX STRAIN"));
        var strains = output[(header + 2)..]
            .Where(line => line.Trim() != "")
            .Take(16)
            .Select(line => Numbers([line])[4] / 100);

        var cut = Run($"equivalent-linear {inputs} --levels {0.1 * G} --strain-ratio 0.5");
        var whole = Run($"equivalent-linear {inputs} --levels {0.1 * G} --strain-ratio 0.5 --sublayer-frequency 0");

        Near.Relative(0.19043 * G, cut["pga"], 0.002);
        Near.Relative(0.19043 * G, whole["pga"], 0.002);
        Near.Relative(strains, Table("layers")["max_strain"], 0.004);
    }

    private static double[] Numbers(JsonNode? array) => [.. array!.AsArray().Select(value => (double)value!)];

    private static double[] Numbers(string[] lines) =>
        [.. lines.SelectMany(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Select(double.Parse)];

    private static double[] StrataProfile(string kind, int motion)
    {
        var outputs = Strata.Value["outputCatalog"]!["profilesOutputCatalog"]!.AsArray();
        return Numbers(outputs.First(output => (string)output!["className"]! == kind)!["data"]![0]![motion]);
    }

    private string[] StrataInputs()
    {
        foreach (var (i, motion) in Strata.Value["motionLibrary"]!["motions"]!.AsArray().Index())
            WriteMotion($"m{i}.csv", "acc (g)", (double)motion!["timeStep"]!, Numbers(motion["accel"]));

        static IEnumerable<string> Points(JsonNode? soil, int name) =>
            Numbers(soil!["modulusModel"]!["strain"])
                .Zip(Numbers(soil["modulusModel"]!["average"]), Numbers(soil["dampingModel"]!["average"]))
                .Select(point => $"s{name},{point.First},{point.Second},{point.Third}");

        string curves = WriteCsv("c.csv", "curve,strain (%),modulus_ratio,damping (%)", Soils.SelectMany(Points));
        string[] rows = ["6,200,18,,s0", "25,300,18,,s1", "30,460,19,,s2", "30,700,22,,s3", "0,760,22,0.01,"];
        return
        [
            "--profiles",
            WriteCsv("p.csv", "thickness_m,vs,density (kN/m3),damping,curve", rows),
            "--curves",
            curves,
        ];
    }

    /// <summary>The worst share by which ours differs, at the depths to which Strata interpolates its own.</summary>
    private double StrainMisfit(int motion)
    {
        static double FeetToNext(double depth) =>
            depth switch
            {
                < 20 => 1,
                < 60 => 2,
                _ => 5,
            };

        var layers = Table("layers").Where("motion", $"m{motion}");
        double[] middles = [0, .. layers["depth_m"]];
        var ours = MathNet.Numerics.Interpolate.Linear(middles, [0, .. layers["max_strain"]]);
        double[] theirs = StrataProfile("MaxStrainProfileOutput", motion);
        double worst = 0;
        int index = 1;
        for (double depth = Foot; depth <= middles[^1]; depth += Foot * FeetToNext(depth))
            worst = Math.Max(worst, Math.Abs(100 * ours.Interpolate(depth) / theirs[index++] - 1));
        return worst;
    }
}
