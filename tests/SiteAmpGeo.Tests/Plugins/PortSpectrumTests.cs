using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

/// <summary>Pine, bamboo and plum, and the advice among them.</summary>
public class PortSpectrumTests : Sandbox
{
    private static readonly double[] Grid =
    [
        .. Frequencies.LogSpaced(0.1, 20, 300).Values.Concat([1.13, 2, 2.22, 2.26, 4.52]).Order(),
    ];

    [Fact]
    public void Bamboo_GivesTheReportsFigures()
    {
        var outcome = Run($"bamboo --variant 1 {Shimonoseki()}");
        Near.Absolute(
            [2.22, 2.26, 5.24],
            [outcome["reference_peak_hz"], outcome["target_peak_hz"], outcome["height_ratio"]],
            0.005
        );
        var slid = Result();
        Assert.Equal(Grid, slid.Frequencies);
        Near.Relative(Grid[10..].Select(f => Bump(f, 2.26, 12)), slid.Amplitudes[10..], 2e-3);

        Run($"bamboo --variant 2 {Shimonoseki()}");
        Near.Relative(
            [Bump(1.13, 2.26, 31.06) / Bump(1.13, 2.26, 5.93), 31.06 / 5.93, 31.06 / 5.93],
            new[] { 1.13, 2.26, 10 }.Select(f => Result().At(f) / slid.At(f)),
            1e-3
        );
    }

    [Theory]
    [InlineData("continuous")]
    [InlineData("printed")]
    public void Bamboo3_SetsThePeakByTheCapFunction(string cap)
    {
        Assert.Equal(cap, $"{Run($"bamboo --variant 3 --cap {cap} {Shimonoseki()}").Json["cap"]}");
        double p2 = 26.1 * Math.Pow(31.06, 0.21),
            halfway = 1 / Math.Sqrt((1 + Math.Pow(12 / p2, 2)) / 2);
        Near.Relative(
            [halfway, p2 / 12, cap == "printed" ? 1 : halfway, 1, 1],
            new[] { 1.13, 2.26, 3.39, 4.52, 8 }.Select(f => Result().At(f) / Bump(f, 2.26, 12)),
            3e-3
        );
    }

    [Theory]
    [InlineData(2.26, 2.26)]
    [InlineData(2, 2.22)]
    public void TheReferencesPeak_IsItsHvsOnlyWhenTheTwoAgree(double hvPeak, double used) =>
        Assert.Equal(
            used,
            Run(
                $"bamboo --variant 1 --reference-spectrum {Curve("g", 2.22, 12)} --reference-hv {Curve("r", hvPeak, 6)} --target-hv {Curve("t", 1.13, 6)}"
            )["reference_peak_hz"]
        );

    [Fact]
    public void WithoutAClearPeak_BambooDoesNotApply_UnlessOneIsNamed()
    {
        string[] files =
        [
            "--reference-spectrum",
            Curve("g", 2.22, 12),
            "--reference-hv",
            Curve("r", 2.22, 6),
            "--target-hv",
            Curve("Flat", 1.13, 1.5),
        ];
        Refused($"bamboo --variant 1 {files}", "Flat has no clear peak", "Bamboo does not apply");
        Assert.Equal(1.13 / 2.22, Run($"bamboo --variant 1 {files} --target-peak 1.13")["shift"], 1e-12);
    }

    [Fact]
    public void MixedSpans_AreRefusedByFile()
    {
        string surface = Repository.Sample("port/reference-spectrum.csv"),
            bedrock = Repository.Sample("port/old-spectrum.csv");
        Refused(
            $"plum --reference-spectrum {surface} --coefficients {Repository.Sample("port/plum-coefficients.csv")}",
            "reference-spectrum.csv",
            "to the surface, but amplification from seismic to engineering bedrock is needed"
        );
        Refused(
            $"bamboo --variant 1 --reference-spectrum {bedrock} --reference-hv {Curve("r", 2, 6)} --target-hv {Curve("t", 1.13, 6)}",
            "old-spectrum.csv",
            "convert-spectrum"
        );
        Refused(
            $"level-1 --motion {Repository.Sample("port/level-1.csv")} --old-spectrum {bedrock} --new-spectrum {surface}",
            "reference-spectrum.csv is amplification to the surface",
            "Give profiles"
        );
    }

    [Fact]
    public void Plum_FollowsEquation20()
    {
        Run(
            $"plum --reference-spectrum {Write("g.csv", "frequency,amplitude\n0.1,10\n1,10\n10,100")} --coefficients {Write("c.csv", "frequency_hz,A,B\n10,0.4,-0.5\n0.1,0.2,-0.1")}"
        );
        Near.Absolute(
            [1 + 0.2 - 0.1, 1 + 0.3 - 0.3, 2 + 0.4 - 1],
            Table("spectra")["amplitude"].Select(Math.Log10),
            1e-12
        );
    }

    [Fact]
    public void Converting_GivesWhatTheSamplesGeneratorGives()
    {
        Run(
            $"convert-spectrum --spectra {Repository.Sample("port/reference-spectrum.csv")} --profiles {Repository.Sample("port/logs.csv")} --to engineering-bedrock"
        );
        Near.Relative(
            Csv.Read(Repository.Sample("port/old-spectrum.csv"))["amplitude"],
            Table("spectra")["amplitude"],
            2e-4
        );
    }

    [Fact]
    public void Pine_TakesTheGeometricMeanOverComponentsAndThenReferences()
    {
        // The target has 2 and 8 times R1's motion in two earthquakes, and 9 times R2's in one.
        Record("T", 134.9, 0, 1);
        Record("R1", 134.91, 0, 1 / 2.0);
        Record("T", 134.9, 10, 1);
        Record("R1", 134.91, 10, 1 / 8.0);
        Record("R2", 134.89, 10, 1 / 9.0);
        var outcome = Run(
            $"pine --records {In("r")} --target T --reference-spectrum {Write("g.csv", "site,frequency,amplitude\nR1,0.5,1\nR1,1.5,4\nR2,0.5,1\nR2,1.5,1")}"
        );

        Near.Relative([6, 12], Table("spectra")["amplitude"], 1e-3);
        Says(outcome.Errors, "three or more");
    }

    [Fact]
    public void Pine_CorrectsThePathOfANearSource()
    {
        Record("T", 135.3, 0, 1);
        Record("R", 135, 0, 1);
        Refused($"pine --records {In("r")} --target T --reference R", "under ten times", "q0");

        Run($"pine --records {In("r")} --target T --reference R --q0 100 --q-exponent 0.5 --frequencies 0.5,1.5");
        double Km(double degrees) =>
            double.Hypot(6371 * double.DegreesToRadians(degrees) * double.CosPi(35 / 180.0), 10);
        Near.Relative(
            new[] { 0.5, 1.5 }.Select(f =>
                Km(0.2) / Km(0.5) * Math.Exp(-Math.PI * Math.Sqrt(f) * (Km(0.5) - Km(0.2)) / 350)
            ),
            Table("spectra")["amplitude"],
            1e-4
        );
    }

    [FactWith(Need.SharedData)]
    public void Pine_OnFksh11sBorehole_ShowsTheSitesFirstPeak()
    {
        Assert.Equal(
            10,
            Run(
                $"pine --records {Repository.Shared("records/kiknet-FKSH11/small_strain")} --target FKSH11 --reference FKSH11-borehole"
            )["events"]
        );
        var first = HvCurve.Summit(Result(), new FrequencyBand(0.2, 4))!.Value;
        Assert.InRange(first.Frequency, 1.2, 1.6);
        Assert.InRange(first.Height, 4, 10);
    }

    [Theory]
    [InlineData(2.26, 6.5, "reference as it is")]
    [InlineData(1.13, 6.5, "bamboo 1")]
    [InlineData(1.13, 31, "bamboo 3")]
    [InlineData(1.13, 1.5, "plum")]
    public void Advice_FollowsTheReportsOrder(double frequency, double height, string method) =>
        Assert.Equal(
            method,
            $"{Run($"port-advice --reference-spectrum {Curve("g", 2.22, 12)} --reference-hv {Curve("r", 2.22, 6)} --target-hv {Curve("t", frequency, height)}").Json["advised"]}"
        );

    [Fact]
    public void TheSample_AdvisesPine_WhichFindsTheTrueGround()
    {
        Says(Run($"run {Repository.Sample("port-design.toml")}").Errors, "Advised for SYN08: pine");
        var estimate = Result("advice_advised");
        var truth = new SoilColumn(
            new Profile(
                "true",
                [
                    new Layer(48, 130, 1.6),
                    new Layer(60, 480, 1.95),
                    new Layer(110, 1100, 2.2),
                    new Layer(double.PositiveInfinity, 3000, 2.6),
                ]
            )
        );

        Assert.InRange(
            Math.Sqrt(
                new FrequencyBand(0.2, 5)
                    .Steps()
                    .Average(f => Math.Pow(Math.Log10(estimate.At(f) / truth.Transfer(f).Magnitude), 2))
            ),
            0,
            0.07
        );
        Assert.Equal(
            ["pine", "bamboo 1", "bamboo 2", "bamboo 3", "plum"],
            Table("advice_spectra").Texts("site").Distinct()
        );
    }

    private static double Bump(double frequency, double peak, double height) =>
        1 + (height - 1) * Math.Exp(-Math.Pow(Math.Log(frequency / peak) / 0.4, 2));

    private string Curve(string name, double peak, double height) =>
        Write($"{name}.txt", string.Join('\n', Grid.Select(f => $"{f} {Bump(f, peak, height)}")));

    /// <summary>Made-up curves with the peaks of the report's example.</summary>
    private string[] Shimonoseki() =>
        [
            "--reference-spectrum",
            Curve("g", 2.22, 12),
            "--reference-hv",
            Curve("r", 2.22, 5.93),
            "--target-hv",
            Curve("t", 2.26, 31.06),
        ];

    private Spectrum Result(string table = "spectra") =>
        new("", Table(table)["frequency_hz"], Table(table)["amplitude"]);

    private void Record(string station, double longitude, int minute, double scale)
    {
        foreach (string direction in new[] { "N-S", "E-W" })
        {
            Write(
                $"r/{station}{minute}.{direction}",
                Waves.Knet(Waves.Pulse(10, scale), direction, station, longitude, minute: minute)
            );
        }
    }
}
