namespace SiteAmpGeo.Tests;

/// <summary>Where the port's steps take engineering bedrock to be, and what level-1 divides out.</summary>
public class EngineeringBedrockTests : PortSandbox
{
    private const string ToSurface = "seismic-bedrock-to-surface";
    private const string ToBedrock = "seismic-bedrock-to-engineering-bedrock";
    private const string DeepLog = "15,150 25,350 60,700 0,1500";

    private static readonly OneLayer Soil = new(Thickness: 15, Vs: 150, Damping: 0, ImpedanceRatio: 150 / 350.0);

    [Fact]
    public void Level1_OfTheSameGround_LeavesTheMotionAsItIs()
    {
        string toSurface = SpectrumFile("new", ToSurface, Soil.Amplitude);

        var outcome = Run($"level-1 {MotionAndOld()} --new-spectrum {toSurface} --profiles {Log(DeepLog)}");

        Near.Relative(
            [outcome["pga_before"], outcome["psi_before"]],
            [outcome["pga_after"], outcome["psi_after"]],
            1e-6
        );
        Assert.DoesNotContain("warning", outcome.Errors);
    }

    [Theory]
    [InlineData("15,150 25,350 0,3000", "Vs 350 m/s, at 15 m", null)]
    [InlineData("15,150 10,250", "Vs 250 m/s, at 15 m", "under the 300 of engineering bedrock")]
    [InlineData("50,500 0,1500", "Vs 500 m/s, at 0 m", "no soil is allowed for")]
    [InlineData(
        "2,400 18,120 0,350",
        "Vs 350 m/s, at 20 m",
        "crust or lens over softer soil: 2 m of Vs 400 m/s, at 0 m"
    )]
    [InlineData("8,120 1,320 2,340 9,140 0,500", "Vs 500 m/s, at 20 m", "3 m of Vs 320 m/s, at 8 m")]
    [InlineData("8,120 12,320 9,240 0,500", "Vs 320 m/s, at 8 m", "soil of Vs 240 m/s lies under it, at 20 m")]
    public void ByDefault_ItIsTheFirstStiffLayer_AndDoubtsAreNamed(string layers, string found, string? doubt)
    {
        string spectrum = SpectrumFile("g", ToBedrock, _ => 1);

        var outcome = Run($"convert-spectrum --spectra {spectrum} --profiles {Log(layers)} --to surface");

        Says(outcome.Errors, $"engineering bedrock has {found}", doubt ?? "");
        Assert.Equal(doubt is not null, outcome.Errors.Contains("warning"));
    }

    [Fact]
    public void Level1_NeverDividesSoilOutOfASpectrumThatStopsUnderIt()
    {
        string toBedrock = SpectrumFile("new", ToBedrock, _ => 2);

        Refused(
            $"level-1 {MotionAndOld()} --new-spectrum {toBedrock} --profiles {Log(DeepLog)}",
            "stops at engineering bedrock",
            "deep-model"
        );
        var outcome = Run($"level-1 {MotionAndOld()} --new-spectrum {toBedrock}");

        Near.Relative(2 * outcome["psi_before"], outcome["psi_after"], 1e-9);
    }

    [Fact]
    public void Level1_NamesAGapInTheNewSpectrum()
    {
        var rows = Grid.Where(f => f <= 1.13 || f >= 2).Select(f => $"{f},2,{ToBedrock}");
        string gapped = WriteLines("new.csv", ["frequency_hz,amplitude,span", .. rows]);

        Says(Run($"level-1 {MotionAndOld()} --new-spectrum {gapped}").Errors, "no values within 1.13 to 2 Hz");
    }

    private string[] MotionAndOld()
    {
        string motion = Repository.Sample("port/level-1.csv");
        return Split($"--motion {motion} --old-spectrum {SpectrumFile("old", ToBedrock, _ => 1)}");
    }

    private string SpectrumFile(string name, string span, Func<double, double> amplitude) =>
        WriteLines($"{name}.csv", ["frequency_hz,amplitude,span", .. Grid.Select(f => $"{f},{amplitude(f)},{span}")]);

    /// <summary>Undamped and of one density, from words of thickness and Vs.</summary>
    private string Log(string layers) =>
        WriteLines("log.csv", ["thickness,vs,density,damping", .. layers.Split(' ').Select(layer => $"{layer},2,0")]);
}
