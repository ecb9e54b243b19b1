namespace SiteAmpGeo.IO;

/// <summary>
/// One channel of K-NET or KiK-net: seventeen header lines, read by position since their labels vary, and then counts.
/// Times are JST.
/// </summary>
internal sealed class KnetAscii
{
    // The header's lines, counted from 0.
    private const int OriginTimeLine = 0;
    private const int EpicentreLatitudeLine = 1;
    private const int EpicentreLongitudeLine = 2;
    private const int DepthKmLine = 3;
    private const int MagnitudeLine = 4;
    private const int StationCodeLine = 5;
    private const int StationLatitudeLine = 6;
    private const int StationLongitudeLine = 7;
    private const int RecordTimeLine = 9;
    private const int SamplingRateLine = 10;
    private const int DurationLine = 11;
    private const int DirectionLine = 12;
    private const int ScaleFactorLine = 13;
    private const int PeakLine = 14;
    private const int FirstDataLine = 17;

    private const int LabelWidth = 18;

    /// <summary>The first sample is this long before the Record Time.</summary>
    private const double PreTriggerSeconds = 15;

    private const double PeakToleranceGal = 0.002;
    private const double PeakToleranceShare = 0.01;

    private readonly TextRecord text;

    private KnetAscii(TextRecord text) => this.text = text;

    public static IReadOnlyList<Waveform> Read(FileSpec file, ReadOptions options) =>
        [new KnetAscii(new TextRecord(file.Path, options)).ReadChannel()];

    private Waveform ReadChannel()
    {
        text.RequireLine(FirstDataLine);
        double rateHz = text.RateHz(Value(SamplingRateLine), SamplingRateLine);
        double galPerCount = ReadScaleFactor();
        var (component, sensor) = ReadDirection();

        var counts = text.Series(FirstDataLine);
        double offset = Knet.OffsetOf(counts);
        var accelerations = counts.Select(count => (count - offset) * galPerCount);

        double interval = HeaderValues.IntervalOf(rateHz, text.Path);
        var wave = new Waveform(Value(StationCodeLine), component, interval, accelerations)
        {
            Unit = Knet.Unit,
            Sensor = sensor,
            Start = Time(RecordTimeLine).AddSeconds(-PreTriggerSeconds),
            Position = TextRecord.OptionalPoint(Value(StationLatitudeLine), Value(StationLongitudeLine)),
            Event = ReadEvent(),
            MissingSamples = Knet.MissingSamples(ReadDurationSeconds(), rateHz, counts.Count),
        };

        if (wave.MissingSamples == 0)
            CheckPeak(wave);
        return wave;
    }

    private double ReadScaleFactor()
    {
        string scale = Value(ScaleFactorLine);
        string[] fraction = scale.Replace("(gal)", "", StringComparison.OrdinalIgnoreCase).Split('/');
        double gal = text.Number(fraction[0], ScaleFactorLine, "the scale");
        double counts = text.Number(fraction.ElementAtOrDefault(1), ScaleFactorLine, "the scale's divisor");

        double galPerCount = gal / counts;
        if (galPerCount is > 0 and < 1e9)
            return galPerCount;
        throw text.Damaged(ScaleFactorLine, $"the scale is '{scale}', but it must be like 3920(gal)/6182761");
    }

    /// <summary>KiK-net numbers its channels: 1 to 3 in the borehole, and 4 to 6 at the surface.</summary>
    private (string Component, string Sensor) ReadDirection()
    {
        string direction = Value(DirectionLine);
        return direction switch
        {
            [>= '1' and <= '3' and var channel] => (Knet.Components[channel - '1'], ChannelNames.Borehole),
            [>= '4' and <= '6' and var channel] => (Knet.Components[channel - '4'], ChannelNames.Surface),
            _ when ChannelNames.ComponentOf(direction) is { } component => (component, ChannelNames.Surface),
            _ => throw text.Damaged(DirectionLine, $"the direction '{direction}' is unknown"),
        };
    }

    private Earthquake ReadEvent()
    {
        var epicentre = TextRecord.OptionalPoint(Value(EpicentreLatitudeLine), Value(EpicentreLongitudeLine));
        return HeaderValues.EventOf(Time(OriginTimeLine), epicentre, Optional(DepthKmLine), Optional(MagnitudeLine));
    }

    private double ReadDurationSeconds() => text.Number(Value(DurationLine), DurationLine, "the duration");

    /// <summary>The header's own peak shows a count that was altered, or cut in two.</summary>
    private void CheckPeak(Waveform wave)
    {
        if (Optional(PeakLine) is not { } statedPeak)
            return;

        double peak = wave.Samples.Select(Math.Abs).DefaultIfEmpty().Max();
        if (Math.Abs(peak - statedPeak) > PeakToleranceGal + PeakToleranceShare * peak)
        {
            throw text.Fault(
                PeakLine,
                $"the header's peak is {Value(PeakLine)} gal, but that of the samples is {peak:0.000}. "
                    + "The file is damaged; copy it again, or if it was edited on purpose, blank that value."
            );
        }
    }

    private string Value(int line) => text[line].Length > LabelWidth ? text[line][LabelWidth..].Trim() : "";

    private double? Optional(int line) => TextRecord.Optional(Value(line));

    private DateTimeOffset Time(int line) => text.Time(Value(line), line, HeaderValues.Jst);
}
