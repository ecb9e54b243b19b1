using CsCheck;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Tests;

public class ClippingTests : FieldSandbox
{
    /// <summary>A sine of 2 Hz that swells to 1 and fades, over 60 s.</summary>
    private static readonly double[] Swell =
    [
        .. Field
            .Noise(60, size: 1e-4)
            .Select((noise, i) => noise + double.SinPi(i / 25.0) * Math.Exp(-Math.Pow(i / 300.0 - 10, 2))),
    ];

    [Theory]
    [InlineData(0.0001)]
    [InlineData(0.003)]
    public void AFlatTopThatJitters_IsClipped(double jitter)
    {
        var samples = Swell.Zip(Field.Noise(60, seed: 2, jitter / 2), (value, noise) =>
            Math.Clamp(value, -0.5, 0.5) + noise
        );

        Assert.Equal(2, RecordSet.ClipLevels(Field.Wave("HHN", samples)).Length);
    }

    [Fact]
    public void ACountThatOverflows_IsClipped()
    {
        var wrapped = Swell.Select(value => Math.IEEERemainder(value, 1.8));

        Assert.NotEmpty(RecordSet.ClipLevels(Field.Wave("HHN", wrapped)));
    }

    [Fact]
    public void ASlowWaveInCoarseCounts_IsNotClipped()
    {
        var counts = Enumerable.Range(0, 4000).Select(i => Math.Round(80 * double.SinPi(i / 500.0)));

        Assert.Empty(RecordSet.ClipLevels(Field.Wave("HHN", counts)));
    }

    [Fact]
    public void ABurstAtTheNyquistFrequency_IsNotClipped()
    {
        var samples = Enumerable.Range(0, 4000).Select(i => double.CosPi(i) * Math.Exp(-Math.Pow(i / 100.0 - 20, 2)));

        Assert.Empty(RecordSet.ClipLevels(Field.Wave("HHN", samples)));
    }

    [Fact]
    public void NoiseAndSmoothPeaks_AreNotClipped() =>
        Gen.Select(Gen.Int[1, 10_000], Gen.Double[0.05, 45], Gen.Double[-5, 0])
            .Holds(60, one =>
            {
                var (seed, hz, logNoise) = one;
                var noise = Field.Noise(20, seed, Math.Pow(10, logNoise));
                var samples = noise.Select((value, i) => value + double.SinPi(2 * hz * i * Field.Interval));

                Assert.Empty(RecordSet.ClipLevels(Field.Wave("HHN", samples)));
            });

    [Fact]
    public void AClippedRecord_IsMarkedInTheFlatfile_AndGivesNoDesign()
    {
        string Record(string name, double limit) =>
            Write(name, Waves.Columns("ns (gal),ew (gal)", Field.Interval, Swell.Length, t =>
                {
                    double value = Swell[(int)Math.Round(t / Field.Interval)];
                    return [Math.Clamp(value, -limit, limit), value];
                }));
        string[] records = [Record("R.csv", limit: 2), Record("T.csv", limit: 0.5)];

        Refused($"pine --records {records} --target T --reference R", "without the clipped T");
        Says(Run($"intensity-measures --records {records} --periods 1").Text, "may be clipped");
        Assert.Equal(["no", "yes"], Table("flatfile").Texts("clipped"));
    }

    /// <summary>The plot of HOVE's north channel shows whole peaks, at two thirds of full scale.</summary>
    [FactWith(Need.SharedData)]
    public void RealDigitizers_AreFoundClipped_InEightChannelsOfNine()
    {
        Run($"list-records --records {Repository.Shared("records/clipped")}");

        Assert.Equal("yes no yes yes yes yes yes yes yes".Split(' '), Table("waveforms").Texts("clipped"));
    }

    [FactWith(Need.SharedData)]
    public void SoundRealRecords_AreNotClipped()
    {
        string[] patterns =
        [
            "kiknet-noto-2024",
            "knet-misc",
            "knet-chiba-2014",
            "kiknet-FKSH11/large_strain",
            "germany/*.mseed",
        ];
        string[] records = [.. patterns.Select(pattern => $"{Repository.Shared("records")}/{pattern}")];

        Run($"list-records --records {records}");

        Assert.Equal(Enumerable.Repeat("no", 104), Table("waveforms").Texts("clipped"));
    }
}
