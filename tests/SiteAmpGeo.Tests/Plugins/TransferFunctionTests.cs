namespace SiteAmpGeo.Tests;

/// <summary>The transfer function against other programs' results.</summary>
public class TransferFunctionTests : MethodSandbox
{
    [FactWith(Need.SharedData)]
    public void Deepsoil_IsMatched()
    {
        var deepsoil = Csv.Read(Repository.Shared("sh1d/deepsoil-tf.csv"));
        string profile = WriteCsv("p.csv", "thickness_m,vs,density (kN/m3),damping", "20,500,20,0", ",760,25,0.02");

        double[] ours = Amplitudes(profile, deepsoil["freq_hz"]);

        Near.Relative(deepsoil["fourier_amp_ratio"], ours, 1e-4);
    }

    [TheoryWith(Need.SharedData)]
    [InlineData("surface_over_base_outcrop", "outcrop", 0, "within")]
    [InlineData("surface_over_base_within", "within", 0, "within")]
    [InlineData("base_outcrop_over_base_within", "within", 45.72, "outcrop")]
    public void Shake_IsMatched(string column, string baseMotion, double topDepth, string topMotion)
    {
        var shake = Csv.Read(Repository.Shared("sh1d/shake-tf.csv"));
        string profile = Repository.Shared("sh1d/shake-profile.csv");
        string options = $"--modulus unit --base-motion {baseMotion} --top-depth {topDepth} --top-motion {topMotion}";

        double[] ours = Amplitudes(profile, shake["freq_hz"][1..], options);

        Near.Relative(shake[column][1..], ours, 0.01);
    }

    [FactWith(Need.SharedData)]
    public void Nrattle_IsMatched()
    {
        string[] layers = [.. RowsOfNumbers("nrattle.ctl", width: 6).Select(row => $"{row[1]},{row[2]},{row[3]},0")];
        string profile = WriteCsv("p.csv", "thickness (km),vs (km/s),density,damping", [.. layers, "0,3.5,2.72,0"]);
        var nrattle = RowsOfNumbers("nrattle-amps.out", width: 3).Skip(1).ToList();
        double[] frequencies = [.. nrattle.Select(row => row[0])];
        double[] theirs = [.. nrattle.Select(row => row[2])];

        double[] ours = Amplitudes(profile, frequencies);

        Assert.Equal(400, layers.Length);
        Near.Relative(theirs, ours, 1e-4);
    }

    [Fact]
    public void ThePhase_IsADelay()
    {
        // Through 100 m of the half-space's own material, at 400 m/s, 1 Hz arrives a quarter of a period late.
        string profile = WriteCsv("p.csv", "thickness,vs,density,damping", "100,400,2,0", "0,400,2,0");

        Run($"transfer-function --profiles {profile} --frequencies 1");

        var transfer = Table("complex");
        Near.Absolute([0, -1, -90], [transfer["real"][0], transfer["imaginary"][0], transfer["phase_deg"][0]], 1e-9);
    }

    [Fact]
    public void BaseVs_CutsAtEngineeringBedrock()
    {
        string shallow = WriteCsv("shallow.csv", "thickness,vs", "12,160", "0,350");
        string deep = WriteCsv("deep.csv", "thickness,vs", "12,160", "40,350", "0,3000");
        double[] expected = Amplitudes(shallow, [1, 3]);

        double[] cut = Amplitudes(deep, [1, 3], "--base-vs 300");

        Assert.Equal("engineering-bedrock-to-surface", Table("spectra").Texts("span")[0]);
        Near.Relative(expected, cut, 1e-12);
    }

    [Fact]
    public void EachAssumption_IsReported()
    {
        string profile = WriteCsv("Pier.csv", "thickness,vs", "10,160", "10,360");

        var outcome = Run($"transfer-function --profiles {profile}");

        Says(outcome.Errors, "no half-space", "missing density", "Pier");
        Near.Absolute([1.4 + 0.67 * 0.4, 1.4 + 0.67 * 0.6], Table("profiles")["density"], 1e-12);
        Assert.Equal([10, 0], Table("profiles")["thickness_m"]);
    }

    /// <summary>The lines of one of NRATTLE's files that hold so many numbers, and nothing else.</summary>
    private static IEnumerable<double[]> RowsOfNumbers(string file, int width) =>
        from line in File.ReadLines(Repository.Shared($"sh1d/{file}"))
        let cells = line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        where cells.Length == width && cells.All(cell => double.TryParse(cell, out _))
        select Array.ConvertAll(cells, double.Parse);

    private double[] Amplitudes(string profile, double[] frequencies, string options = "")
    {
        string list = string.Join(',', frequencies);
        Run($"transfer-function --profiles {profile} --frequencies {list} {Arguments(options)}");
        return Table("spectra")["amplitude"];
    }
}
