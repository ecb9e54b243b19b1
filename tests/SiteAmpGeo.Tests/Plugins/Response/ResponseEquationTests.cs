using System.Numerics;
using SiteAmpGeo.Plugins.EquivalentLinear;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class ResponseEquationTests : ResponseSandbox
{
    [Theory]
    [InlineData(1024)]
    [InlineData(2048)]
    [InlineData(32768)]
    public void InverseFft_UndoesTheSpectrum(int length)
    {
        var random = new Random(length);
        double[] samples = [.. Enumerable.Range(0, length).Select(_ => random.NextDouble() - 0.4)];
        var spectrum = new FrequencyGrid(Interval, length).Spectrum(samples, _ => 1);

        double peak = InverseFft.Transform(spectrum);

        Near.Absolute(samples, InverseFft.InOrder(spectrum, 0, length), 1e-5);
        Near.Relative(samples.Max(Math.Abs), peak, 1e-5);
    }

    [Theory]
    [InlineData("outcrop", "viscous")]
    [InlineData("within", "unit")]
    public void ConstantCurves_GiveTheTransferFunction(string motion, string modulus)
    {
        const int Length = 8192;
        string log = WriteCsv("log.csv", LayerHeader, "6,140,1.7,0.05,flat", "12,230,1.8,0.03,", "0,500,2,0.01,");
        string curves = WriteCsv("curves.csv", CurveHeader, "flat,0.000001,1,0.05", "flat,0.00001,1,0.05");
        double[] pulse = [.. Enumerable.Range(-300, 1000).Select(i => 100 * i * Math.Exp(-i * i / 8.0))];
        string wave = WriteMotion("pulse.csv", "ns (gal)", Interval, pulse);
        int[] bins = [82, 200, 230, 500, 800];
        string frequencies = string.Join(',', bins.Select(bin => bin / (Length * Interval)));
        string[] options = Arguments($"--base-motion {motion} --modulus {modulus}");

        Run($"transfer-function --profiles {log} --frequencies {frequencies} {options}");
        var expected = Table("complex");
        var outcome = Run($"equivalent-linear --profiles {log} --curves {curves} --motion {wave} {options}");

        var surface = new Fourier(Table("surface")["NS (cm/s2)"], Interval, Length).Values;
        var input = new Fourier(pulse, Interval, Length).Values;
        var wanted = expected["real"].Zip(expected["imaginary"], (re, im) => new Complex(re, im));
        Assert.All(bins.Zip(wanted), one =>
            Assert.InRange((surface[one.First] / input[one.First] / one.Second - 1).Magnitude, 0, 0.005)
        );
        Assert.DoesNotContain("warning", outcome.Errors);
    }

    /// <summary>With 1 % of damping on a fixed base, this ground rings for minutes.</summary>
    [Fact]
    public void RingingLayer_MatchesTheClosedFormWithNoWrapRound()
    {
        const double Thickness = 40;
        string log = WriteCsv("log.csv", LayerHeader, $"{Thickness},160,1.7,0.01,");
        var vs = 160 * Complex.Sqrt(new Complex(1, 0.02));
        var input = new Fourier(Shake(1), Interval, 1 << 16);
        double[] Through(Func<Complex, Complex> ratio) =>
            input.Map((f, value) => f > 0 ? value * ratio(Math.Tau * f / vs) : 0).Inverse();
        double StrainAt(double depth) =>
            Through(k => Complex.Sin(k * depth) / (100 * k * vs * vs * Complex.Cos(k * Thickness))).Max(Math.Abs);

        var outcome = Run($"equivalent-linear --profiles {log} --motion {Wave()} --base-motion within");

        double[] expected = Through(k => 1 / Complex.Cos(k * Thickness));
        Near.Absolute(expected[..1000], Table("surface")["NS (cm/s2)"][..1000], 1e-3 * outcome["pga"]);
        Near.Relative(Table("layers")["depth_m"].Select(StrainAt), Table("layers")["max_strain"], 1e-3);
    }

    [Fact]
    public void DeepSoftGround_DoesNotOverflow()
    {
        var profile = new Profile(
            "deep",
            [new(1500, 300, 1.8) { Damping = 0.2 }, new(double.PositiveInfinity, 900, 2)]
        );
        string log = WriteCsv("log.csv", LayerHeader, "1500,300,1.8,0.2,", "0,900,2,,");
        var column = new SoilColumn(profile);
        var surface = new Fourier(Shake(1), Interval, 1 << 14).Map((f, value) => value * column.Transfer(f));

        var outcome = Run($"equivalent-linear --profiles {log} --motion {Wave()}");

        Near.Relative(surface.Inverse().Max(Math.Abs), outcome["pga"], 2e-3);
    }

    [Fact]
    public void TwoHorizontals_AreSolvedApartAndReadBackWithTheSameMeasures()
    {
        string pair = WriteMotion("pair.csv", "ns (gal),ew (gal),ud (gal)", Interval, Shake(1), Shake(2), Shake(3));
        Run($"equivalent-linear --profiles {Log} --curves {Curves} --motion {Wave()}");
        double[] alone = Table("layers")["max_strain"];

        var ours = Run($"equivalent-linear --profiles {Log} --curves {Curves} --motion {pair}");

        Assert.Equal(alone, Table("layers").Where("component", "NS")["max_strain"]);
        var surface = Table("horizontals");
        double intensity = Accelerogram.JmaIntensity([surface["NS (cm/s2)"], surface["EW (cm/s2)"]], Interval);
        Assert.Equal(intensity, ours["jma_unrounded"], 0.002);
        File.Copy(In("out/horizontals.csv"), In("back.csv"));
        var theirs = Run($"intensity-measures --records {In("back.csv")}");
        string[] keys = ["pga", "pgv", "sa_0.1", "sa_0.3", "sa_1.0", "sa_3.0"];
        Near.Relative(keys.Select(key => theirs[key]), keys.Select(key => ours[key]), 0.003);
    }

    [Fact]
    public void HardinDrnevich_BySoil_FollowsItsHyperbola()
    {
        string log = WriteCsv("log.csv", "thickness_m,vs,soil", "1,120,粘土", "1,120,細砂", "0,500,泥岩");

        Run($"equivalent-linear --profiles {log} --soil-model hardin-drnevich --motion {Wave(peak: 400)}");

        var layers = Table("layers");
        double[] ratios =
        [
            1 / (1 + layers["effective_strain"][0] / 0.0018),
            1 / (1 + layers["effective_strain"][1] / 0.001),
        ];
        Near.Relative(ratios, layers["modulus_ratio"], 0.001);
        Near.Relative([Math.Max(1 / 70.0, 0.17 * (1 - ratios[0])), 0.21 * (1 - ratios[1])], layers["damping"], 0.001);
    }

    [Fact]
    public void Darendeli_TakesTheStressOfItsDepth()
    {
        // At 5 m under a water table at 2 m: (5 × 1.8 - 3) × 9.80665 × (1 + 2 × 0.5) / 3.
        const double StressKpa = 39.2266;
        string log = WriteCsv("log.csv", LayerHeader, "10,180,1.8,,clay", "0,500,2,0.01,");
        string header = "curve,model,plasticity_index,mean_stress_kpa";
        string stated = WriteCsv("stated.csv", header, $"clay,darendeli,30,{StressKpa}");
        string byDepth = WriteCsv("depth.csv", header, "clay,Darendeli,30,");
        string[] rest = ["--profiles", log, "--motion", Wave(), "--sublayer-frequency", "0"];

        double expected = Run($"equivalent-linear --curves {stated} {rest}")["max_strain"];

        Refused($"equivalent-linear --curves {byDepth} {rest}", "water-depth");
        Near.Relative(
            expected,
            Run($"equivalent-linear --curves {byDepth} {rest} --water-depth 2m")["max_strain"],
            1e-5
        );
    }
}
