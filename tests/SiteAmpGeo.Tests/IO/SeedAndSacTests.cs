using System.Buffers.Binary;
using System.Text;

namespace SiteAmpGeo.Tests;

public class SeedAndSacTests : RecordSandbox
{
    private const string Identifier = "FDSN:XX_SYN01_10_H_N_Z";

    private static byte[] Version2 => RecordBytes.Fixture("synthetic-steim2-big.mseed");

    [Fact]
    public void MiniSeed3_GivesItsCodesAndSamples_AndChecksItsCrc()
    {
        byte[] record = RecordBytes.MiniSeed3(Identifier, rateOrPeriod: -10);

        var wave = Assert.Single(Read(WriteBytes("a.mseed", record)));

        Assert.Equal([1, -2, 3, -999], wave.Samples.ToArray());
        Assert.Equal(("XX", "SYN01", "10", "HNZ"), (wave.Network, wave.Station, wave.Location, wave.Channel));
        Assert.Equal(10, wave.Interval);
        Assert.Equal(DateTimeOffset.Parse("2030-02-01T01:02:03.45Z"), wave.Start);

        record[^1]++;
        Says(Refusal(WriteBytes("b.mseed", record)), "b.mseed", "CRC");
        Says(Refusal(WriteBytes("c.mseed", RecordBytes.MiniSeed3(Identifier, 100, uint.MaxValue))), "fewer samples");
    }

    [Fact]
    public void PaddingAndTheHeadersOfAVolume_LeaveTheSamplesAsTheyAre()
    {
        var plain = Read(WriteBytes("plain.mseed", Version2))[0];
        byte[] blank = RecordBytes.TextRecord("000007");
        byte[] padded =
        [
            .. blank,
            .. blank,
            .. blank,
            .. Version2[..512],
            .. new byte[512],
            .. Version2[512..],
            .. blank,
        ];

        Assert.Equal(plain.Samples.ToArray(), Read(WriteBytes("padded.mseed", padded)).Single().Samples);
        Assert.Empty(Warnings);

        var full = Read(WriteBytes("full.seed", [.. RecordBytes.SeedHeaders(), .. Version2]));
        Assert.Equal(plain.Samples.ToArray(), full.Single().Samples);
        Says(Warnings.Single(), "full SEED", "StationXML");
        Says(Refusal(WriteBytes("dataless.seed", RecordBytes.SeedHeaders())), "only headers");
    }

    [Fact]
    public void ASlowChannel_IsNamed_AndStopsNothing()
    {
        byte[] slow = RecordBytes.MiniSeed3("FDSN:XX_SYN01__R_K_I", rateOrPeriod: 0.001);

        Assert.Single(Read(WriteBytes("both.mseed", [.. slow, .. Version2])));
        Assert.Empty(Read(WriteBytes("slow.mseed", slow), amongOthers: true));

        Says(Warnings[0], "both.mseed", "XX.SYN01..RKI");
        Says(Warnings[1], "slow.mseed", "passed over");
    }

    [Fact]
    public void Sac_GivesItsLocationAndDirection()
    {
        var wave = Read(Sac("BH1", azimuth: 30, fromVertical: 90)).Single();

        Assert.Equal(("H1", "10", "10", "BH1"), (wave.Component, wave.Sensor, wave.Location, wave.Channel));
        Assert.Equal((30, 0), (wave.Azimuth, wave.Dip));
        Assert.Equal(-90, Read(Sac("BH1", azimuth: 0, fromVertical: 0)).Single().Dip);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void ASacHeaderThatContradictsItselfOrTheUser_IsNamed()
    {
        const int Velocity = 7;

        var wave = Read(Sac("BHN", azimuth: 0, fromVertical: 0, Velocity), unit: "g").Single();

        Assert.Equal(("NS", null), (wave.Component, wave.Dip));
        Says(string.Concat(Warnings), "says velocity", "CMPINC");
    }

    [Fact]
    public void AnUnknownFormat_IsNotCalledDamaged()
    {
        string message = Refusal(WriteBytes("a.bin", [0x55, 0x3a, 1, 0, 2, 0, 0, 0, 3, 4, 0, 0, 5, 6, 7, 8]));

        Says(message, "a.bin", "none of the formats");
        Assert.DoesNotContain("damaged", message);
    }

    [Fact]
    public void TruncatedAndAlteredFiles_AreAnsweredOrRefused() =>
        SurviveDamage(
            new()
            {
                ["miniSEED 3"] = RecordBytes.MiniSeed3(Identifier, 100),
                ["full SEED"] = [.. RecordBytes.SeedHeaders(), .. Version2[..512]],
                ["padded"] = [.. RecordBytes.TextRecord("000001"), .. Version2[..512]],
            },
            trials: 600
        );

    [FactWith(Need.SharedData)]
    public void RealMiniSeed3_EqualsItsVersion2Twin()
    {
        var version2 = Read(Real("testdata-3channel-signal.mseed2"));

        var version3 = Read(Real("testdata-3channel-signal.mseed3"));

        Assert.Equal(["LH1", "LH2", "LHZ"], version3.Select(wave => wave.Channel));
        Assert.Equal(version2.Select(HeaderOf), version3.Select(HeaderOf));
        Assert.Equal(version2.SelectMany(wave => wave.Samples), version3.SelectMany(wave => wave.Samples));
    }

    /// <summary>The counts and sums are those of the files that mseed2sac 2.3 makes.</summary>
    [FactWith(Need.SharedData)]
    public void RealFullSeedAndNoiseRecords_AgreeWithLibmseed()
    {
        string[] Sums(string name) =>
            [.. Read(Real(name)).Select(wave => $"{wave.Samples.Length} {wave.Samples.Sum()}")];

        Assert.Equal(["602 -2868", "623 94420", "610 166194"], Sums("fullseed.mseed"));
        Assert.Equal(["277 13748"], Sums("single_record_plus_noise_record.mseed"));
        Assert.Equal(Enumerable.Repeat("277 13748", 4), Sums("various_noise_records.mseed"));
    }

    private static string Real(string name) => Repository.Shared($"records/other-formats/{name}");

    private static string HeaderOf(Waveform wave) =>
        $"{wave.Network} {wave.Station} {wave.Location} {wave.Component} {wave.Interval} {wave.Start:O}";

    private string Sac(string channel, float azimuth, float fromVertical, int quantity = -12345)
    {
        byte[] sac = RecordBytes.Fixture("synthetic.sac");
        Span<byte> Word(int number) => sac.AsSpan(4 * number);
        BinaryPrimitives.WriteSingleBigEndian(Word(57), azimuth);
        BinaryPrimitives.WriteSingleBigEndian(Word(58), fromVertical);
        BinaryPrimitives.WriteInt32BigEndian(Word(86), quantity);
        Encoding.ASCII.GetBytes("10", Word(116));
        Encoding.ASCII.GetBytes(channel, Word(150));
        return WriteBytes("a.sac", sac);
    }
}
