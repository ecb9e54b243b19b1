namespace SiteAmpGeo.Tests;

/// <summary>The transfer function against other programs' results.</summary>
public class TransferFunctionTests : Sandbox
{
    [FactWith(Need.SharedData)]
    public void Deepsoil_IsMatched()
    {
        var expected = Csv.Read(Repository.Shared("sh1d/deepsoil-tf.csv"));
        string profile = Write("p.csv", "thickness_m,vs,density (kN/m3),damping\n20,500,20,0\n,760,25,0.02");
        Near.Relative(expected["fourier_amp_ratio"], Amplitudes(profile, expected["freq_hz"]), 1e-4);
    }

    [TheoryWith(Need.SharedData)]
    [InlineData("surface_over_base_outcrop", "outcrop", 0, "within")]
    [InlineData("surface_over_base_within", "within", 0, "within")]
    [InlineData("base_outcrop_over_base_within", "within", 45.72, "outcrop")]
    public void Shake_IsMatched(string column, string baseMotion, double topDepth, string topMotion)
    {
        var expected = Csv.Read(Repository.Shared("sh1d/shake-tf.csv"));
        string[] options =
        [
            "--modulus",
            "unit",
            "--base-motion",
            baseMotion,
            "--top-depth",
            $"{topDepth}",
            "--top-motion",
            topMotion,
        ];
        Near.Relative(
            expected[column][1..],
            Amplitudes(Repository.Shared("sh1d/shake-profile.csv"), expected["freq_hz"][1..], options),
            0.01
        );
    }

    [FactWith(Need.SharedData)]
    public void Nrattle_IsMatched()
    {
        static IEnumerable<double[]> Rows(string file, int width) =>
            File.ReadLines(Repository.Shared($"sh1d/{file}"))
                .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                .Where(cells => cells.Length == width && cells.All(cell => double.TryParse(cell, out _)))
                .Select(cells => Array.ConvertAll(cells, double.Parse));
        var layers = Rows("nrattle.ctl", 6).Select(row => $"{row[1]},{row[2]},{row[3]},0").ToList();
        var expected = Rows("nrattle-amps.out", 3).Skip(1).ToList();
        string profile = Write(
            "p.csv",
            string.Join('\n', ["thickness (km),vs (km/s),density,damping", .. layers, "0,3.5,2.72,0"])
        );

        Assert.Equal(400, layers.Count);
        Near.Relative(expected.Select(row => row[2]), Amplitudes(profile, [.. expected.Select(row => row[0])]), 1e-4);
    }

    [Fact]
    public void ThePhase_IsADelay()
    {
        // Through 100 m of the half-space's own material, at 400 m/s, 1 Hz arrives a quarter of a period late.
        Amplitudes(Write("p.csv", "thickness,vs,density,damping\n100,400,2,0\n0,400,2,0"), [1]);
        Near.Absolute(
            [0, -1, -90],
            [Table("complex")["real"][0], Table("complex")["imaginary"][0], Table("complex")["phase_deg"][0]],
            1e-9
        );
    }

    [Fact]
    public void BaseVs_CutsAtEngineeringBedrock()
    {
        double[] cut = Amplitudes(Write("p.csv", "thickness,vs\n12,160\n40,350\n0,3000"), [1, 3], "--base-vs", "300");
        Assert.Equal("engineering-bedrock-to-surface", Table("spectra").Texts("span")[0]);
        Near.Relative(Amplitudes(Write("p.csv", "thickness,vs\n12,160\n0,350"), [1, 3]), cut, 1e-12);
    }

    [Fact]
    public void EachAssumption_IsReported()
    {
        var outcome = Run($"transfer-function --profiles {Write("Pier.csv", "thickness,vs\n10,160\n10,360")}");
        Says(outcome.Errors, "no half-space", "missing density", "Pier");
        Near.Absolute([1.4 + 0.67 * 0.4, 1.4 + 0.67 * 0.6], Table("profiles")["density"], 1e-12);
        Assert.Equal([10, 0], Table("profiles")["thickness_m"]);
    }

    private double[] Amplitudes(string profile, double[] frequencies, params string[] options)
    {
        Run($"transfer-function --profiles {profile} --frequencies {string.Join(',', frequencies)} {options}");
        return Table("spectra")["amplitude"];
    }
}
