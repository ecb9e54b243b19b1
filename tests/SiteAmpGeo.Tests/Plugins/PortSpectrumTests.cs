using MathNet.Numerics.Statistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

/// <summary>Pine and plum, the spans of spectra, and the advice among the methods.</summary>
public class PortSpectrumTests : PortSandbox
{
    private static readonly string ToSurface = Repository.Sample("port/reference-spectrum.csv");
    private static readonly string ToBedrock = Repository.Sample("port/old-spectrum.csv");

    private string Records => In("r");

    [Fact]
    public void MixedSpans_AreRefusedByFile()
    {
        string coefficients = Repository.Sample("port/plum-coefficients.csv");
        string motion = Repository.Sample("port/level-1.csv");
        string[] curves = CurveOptions(ToBedrock, Curve("r", 2, 6), Curve("t", 1.13, 6));

        Refused(
            $"plum --reference-spectrum {ToSurface} --coefficients {coefficients}",
            "reference-spectrum.csv",
            "to the surface, but amplification from seismic to engineering bedrock is needed"
        );
        Refused($"bamboo --variant 1 {curves}", "old-spectrum.csv", "convert-spectrum");
        Refused(
            $"level-1 --motion {motion} --old-spectrum {ToBedrock} --new-spectrum {ToSurface}",
            "reference-spectrum.csv is amplification to the surface",
            "Give profiles"
        );
    }

    [Fact]
    public void Plum_FollowsEquation20()
    {
        string reference = WriteCsv("g.csv", "frequency,amplitude", "0.1,10", "1,10", "10,100");
        string coefficients = WriteCsv("c.csv", "frequency_hz,A,B", "10,0.4,-0.5", "0.1,0.2,-0.1");
        double[] logExpected = [1 + 0.2 - 0.1, 1 + 0.3 - 0.3, 2 + 0.4 - 1];

        Run($"plum --reference-spectrum {reference} --coefficients {coefficients}");

        Near.Absolute(logExpected, Table("spectra")["amplitude"].Select(Math.Log10), 1e-12);
    }

    [Fact]
    public void Converting_GivesWhatTheSamplesGeneratorGives()
    {
        string logs = Repository.Sample("port/logs.csv");

        Run($"convert-spectrum --spectra {ToSurface} --profiles {logs} --to engineering-bedrock");

        Near.Relative(Csv.Read(ToBedrock)["amplitude"], Table("spectra")["amplitude"], 2e-4);
    }

    [Fact]
    public void Pine_TakesTheGeometricMeanOverComponentsAndThenReferences()
    {
        // The target has 2 and 8 times R1's motion in two earthquakes, and 9 times R2's in one.
        WriteRecord("T", longitude: 134.9, minute: 0, scale: 1);
        WriteRecord("R1", longitude: 134.91, minute: 0, scale: 1 / 2.0);
        WriteRecord("T", longitude: 134.9, minute: 10, scale: 1);
        WriteRecord("R1", longitude: 134.91, minute: 10, scale: 1 / 8.0);
        WriteRecord("R2", longitude: 134.89, minute: 10, scale: 1 / 9.0);
        string[] rows = ["R1,0.5,1", "R1,1.5,4", "R2,0.5,1", "R2,1.5,1"];
        string references = WriteCsv("g.csv", "site,frequency,amplitude", rows);

        var outcome = Run($"pine --records {Records} --target T --reference-spectrum {references}");

        Near.Relative([6, 12], Table("spectra")["amplitude"], 1e-3);
        Says(outcome.Errors, "three or more");
    }

    [Fact]
    public void Pine_CorrectsThePathOfANearSource()
    {
        WriteRecord("T", longitude: 135.3, minute: 0, scale: 1);
        WriteRecord("R", longitude: 135, minute: 0, scale: 1);
        double targetKm = HypocentralKm(135.3);
        double referenceKm = HypocentralKm(135);
        static double Path(double f, double km) => Math.Exp(-Math.PI * f * km / (100 * Math.Sqrt(f) * 3.5)) / km;
        double[] frequencies = [0.5, 1.5];
        var expected = frequencies.Select(f => Path(f, referenceKm) / Path(f, targetKm));

        Refused($"pine --records {Records} --target T --reference R", "under ten times", "q0");
        Run($"pine --records {Records} --target T --reference R --q0 100 --q-exponent 0.5 --frequencies 0.5,1.5");

        Near.Relative(expected, Table("spectra")["amplitude"], 1e-4);
    }

    [FactWith(Need.SharedData)]
    public void Pine_OnFksh11sBorehole_ShowsTheSitesFirstPeak()
    {
        string records = Repository.Shared("records/kiknet-FKSH11/small_strain");

        var outcome = Run($"pine --records {records} --target FKSH11 --reference FKSH11-borehole");

        var firstPeak = HvCurve.Summit(WrittenSpectrum(), new FrequencyBand(0.2, 4))!.Value;
        Assert.Equal(10, outcome["events"]);
        Assert.InRange(firstPeak.Frequency, 1.2, 1.6);
        Assert.InRange(firstPeak.Height, 4, 10);
    }

    [Theory]
    [InlineData(2.26, 6.5, "reference as it is")]
    [InlineData(1.13, 6.5, "bamboo 1")]
    [InlineData(1.13, 31, "bamboo 3")]
    [InlineData(1.13, 1.5, "plum")]
    public void Advice_FollowsTheReportsOrder(double frequency, double height, string method)
    {
        string[] curves = CurveOptions(Curve("g", 2.22, 12), Curve("r", 2.22, 6), Curve("t", frequency, height));

        var outcome = Run($"port-advice {curves}");

        Assert.Equal(method, $"{outcome.Json["advised"]}");
    }

    [Fact]
    public void TheSample_AdvisesPine_WhichFindsTheTrueGround()
    {
        Layer[] trueGround =
        [
            new(48, 130, 1.6),
            new(60, 480, 1.95),
            new(110, 1100, 2.2),
            new(double.PositiveInfinity, 3000, 2.6),
        ];
        var truth = new SoilColumn(new Profile("true", trueGround));
        var frequencies = new FrequencyBand(0.2, 5).Steps();
        string[] methods = ["pine", "bamboo 1", "bamboo 2", "bamboo 3", "plum"];

        var outcome = RunSample("port-design.toml");

        var advised = WrittenSpectrum("advice_advised");
        var logMisses = frequencies.Select(f => Math.Log10(advised.At(f) / truth.Transfer(f).Magnitude));
        Says(outcome.Errors, "Advised for SYN08: pine");
        Assert.InRange(logMisses.RootMeanSquare(), 0, 0.07);
        Assert.Equal(methods, Table("advice_spectra").Texts("site").Distinct());
    }

    /// <summary>A made-up record's station lies at 35 N, and its source 10 km under 135.5 E at that latitude.</summary>
    private static double HypocentralKm(double longitude)
    {
        double epicentralKm = 6371 * double.DegreesToRadians(135.5 - longitude) * double.CosPi(35 / 180.0);
        return double.Hypot(epicentralKm, 10);
    }

    private void WriteRecord(string station, double longitude, int minute, double scale)
    {
        foreach (string direction in new[] { "N-S", "E-W" })
        {
            string record = Waves.Knet(Waves.Pulse(10, scale), direction, station, longitude, minute: minute);
            Write($"r/{station}{minute}.{direction}", record);
        }
    }
}
