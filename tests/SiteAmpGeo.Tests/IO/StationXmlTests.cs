using System.Text;
using CsCheck;
using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

public class StationXmlTests : FieldSandbox
{
    private const string TwoZeros = """
        <Zero><Real>0</Real><Imaginary>0</Imaginary></Zero><Zero><Real>0</Real><Imaginary>0</Imaginary></Zero>
        """;

    /// <summary>A pendulum of 1 Hz with damping 0.707, whose gain is 3 dB down at that frequency.</summary>
    private const string Geophone = $"""
        {TwoZeros}
        <Pole><Real>-4.443</Real><Imaginary>4.443</Imaginary></Pole>
        <Pole><Real>-4.443</Real><Imaginary>-4.443</Imaginary></Pole>
        """;

    private static readonly double[] Counts = [.. Field.Pulses(20, (10, 5000)).Select(value => Math.Round(value))];

    [Fact]
    public void AGeophone_GivesVelocity_AndAWarningOfItsCorner()
    {
        var table = Read(Xml("EHZ", "M/S", Geophone));

        var wave = Group(new() { Responses = [table] }, Field.Wave("EHZ", Counts))[0].Components[0];

        Assert.Equal("cm/s", wave.Unit);
        Near.Absolute(Counts.Select(count => -count / 1000), wave.Samples, 1e-12);
        Near.Relative(1, table.Numbers("flat_from_hz")[0], 0.02);
        Says(Warnings, "Only the overall sensitivity", "holds only from");
    }

    [Fact]
    public void AnAccelerometer_StatedForDisplacement_GivesAcceleration()
    {
        var table = Read(Xml("HNZ", "m", TwoZeros));

        var wave = Group(new() { Responses = [table] }, Field.Wave("HNZ", Counts))[0].Components[0];

        Assert.Equal("cm/s2", wave.Unit);
        Near.Relative(-5 * Math.Pow(2 * Math.PI * 10, 2), wave.Samples.Min(), 1e-9);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void AChannelOfPressure_IsRefusedOnlyIfItIsAmongTheRecords()
    {
        var table = Read(Xml("BDZ", "PA", ""));

        Group(new() { Responses = [table] }, Field.Wave("HNZ", Counts));
        Refuses(() => Group(new() { Responses = [table] }, Field.Wave("BDZ", Counts)), "neither acceleration nor");
    }

    [Theory]
    [InlineData("<FDSNStationXML><Network code='XX'><Station code='A'/></Network></FDSNStationXML>", "level=response")]
    [InlineData("<!DOCTYPE FDSNStationXML [<!ENTITY a 'b'>]><FDSNStationXML>&a;</FDSNStationXML>", "DTD")]
    public void AFileWithoutChannels_OrWithEntities_IsRefused(string xml, string part) =>
        Refuses(() => Read(xml), part);

    [Fact]
    public void ATruncatedOrAlteredFile_IsReadOrRefusedByName()
    {
        byte[] sound = Encoding.UTF8.GetBytes(Xml("EHZ", "M/S", Geophone));
        var wave = Field.Wave("EHZ", Counts[..50]);

        Gen.Select(Gen.Int[0, sound.Length - 1], Gen.Char["0123456789-.eE<>\" x\0"], Gen.Int[0, 4])
            .Holds(400, change =>
            {
                var (at, letter, kind) = change;
                byte[] bytes = kind == 0 ? sound[..at] : [.. sound[..at], (byte)letter, .. sound[(at + 1)..]];
                try
                {
                    Group(new() { Responses = [Read(Encoding.UTF8.GetString(bytes))] }, wave);
                }
                catch (BadInputException refusal)
                {
                    Assert.Matches("station.xml|a.mseed", refusal.Message);
                }
            });
    }

    [FactWith(Need.SharedData)]
    public void RidgecrestAtClc_HasIntensity527()
    {
        string folder = Repository.Shared("records/stationxml/clc");

        var outcome = Run($"intensity-measures --records {folder}/*.mseed --responses {folder}/CI.CLC.xml --periods 1");

        Assert.Equal(5.27, outcome["jma_unrounded"], precision: 2);
        Assert.DoesNotContain("warning:", outcome.Errors);
    }

    private Table Read(string xml) => StationXml.Read(new FileSpec(Write("station.xml", xml)), new ReadOptions());

    /// <summary>A vertical that points down, with 100,000 counts for one unit at 10 Hz.</summary>
    private static string Xml(string channel, string unit, string roots) =>
        $"""
            <FDSNStationXML xmlns="http://www.fdsn.org/xml/station/1"><Network code="XX"><Station code="STA">
            <Channel code="{channel}" locationCode="  " startDate="2020-01-01T00:00:00" endDate="9999-12-31T23:59:59">
            <Latitude>35</Latitude><Longitude>135</Longitude><Azimuth>0</Azimuth><Dip>90</Dip>
            <Response><InstrumentSensitivity><Value>1E5</Value><Frequency>10</Frequency>
            <InputUnits><Name>{unit}</Name></InputUnits></InstrumentSensitivity>
            <Stage><PolesZeros><PzTransferFunctionType>LAPLACE (RADIANS/SECOND)</PzTransferFunctionType>
            {roots}
            </PolesZeros></Stage></Response></Channel></Station></Network></FDSNStationXML>
            """;
}
