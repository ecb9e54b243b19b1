using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>
/// PEER's AT2, VT2 and DT2: a title, a line with the earthquake, station and direction, one with the unit, one with the
/// count and step, and then one component. They give no time of day.
/// </summary>
internal static partial class Peer
{
    // The header's lines, counted from 0.
    private const int NamesLine = 1;
    private const int UnitLine = 2;
    private const int StepLine = 3;
    private const int FirstDataLine = 4;

    public static bool Recognizes(string head)
    {
        string[] lines = head.ReplaceLineEndings("\n").Split('\n');
        return lines.Length > StepLine && UnitWords().IsMatch(lines[UnitLine]) && lines[StepLine].Contains("NPTS");
    }

    public static IReadOnlyList<Waveform> Read(FileSpec file, ReadOptions options)
    {
        var text = new TextRecord(file.Path, options);
        var (count, stepSeconds) = ReadCountAndStep(text);
        var samples = text.Series(FirstDataLine);
        StatedCount.DropPadding(samples, count, file.Path);

        var (earthquake, station, code) = SplitNames(text[NamesLine]);
        var direction = PeerDirection.Of(code);
        double interval = HeaderValues.IntervalOf(1 / stepSeconds, file.Path);
        var wave = new Waveform(station ?? file.Stem, direction.Component, interval, samples)
        {
            IsNamedByFile = station is null,
            Channel = HeaderValues.CodeOf(code),
            Azimuth = direction.Azimuth,
            Dip = direction.Dip,
            Unit = ReadUnit(text),
            Event = earthquake is null ? null : new Earthquake(earthquake),
            MissingSamples = count - samples.Count,
        };
        return [wave];
    }

    /// <summary>"NPTS= 4096, DT= .0100 SEC", or in older files "4096 0.0100 NPTS, DT".</summary>
    private static (long Count, double StepSeconds) ReadCountAndStep(TextRecord text)
    {
        string[] cells = text[StepLine].Replace("SEC", " ").Split([' ', '\t', ',', '=']);
        double[] numbers = [.. cells.Select(TextRecord.Optional).OfType<double>()];
        if (numbers is [>= 1 and < int.MaxValue and var count, var step, ..] && double.IsInteger(count))
            return ((long)count, step);
        throw text.Damaged(StepLine, "NPTS and DT should be given here");
    }

    private static string ReadUnit(TextRecord text)
    {
        string stated = UnitWords().Match(text[UnitLine]).Groups["unit"].Value;
        return RecordUnits.OfMotion(stated)
            ?? throw text.Fault(UnitLine, $"the unit '{stated}' is unknown. Convert the samples to G or CM/S.");
    }

    /// <summary>
    /// As in "Chi-Chi, Taiwan, 9/20/1999, TCU065, E" or "KOBE 01/16/95 2046, NISHI-AKASHI, 090 (CUE)". Names may hold
    /// commas, so the date is what ends the earthquake's.
    /// </summary>
    private static (string? Earthquake, string? Station, string Direction) SplitNames(string line)
    {
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        string[] parts = ClosingRemark().Replace(line.TrimEnd(), "").Split(',', Tidy);
        if (parts.Length < 3)
            return (null, null, parts.Length == 2 ? parts[^1] : "");

        int dated = Array.FindIndex(parts[..^2], part => Date().IsMatch(part));
        int station = dated < 0 ? parts.Length - 2 : dated + 1;
        string earthquake = Punctuation().Replace(string.Join(' ', parts[..station]), "-");
        return (earthquake, string.Join(' ', parts[station..^1]), parts[^1]);
    }

    [GeneratedRegex(@"UNITS OF +(?<unit>[^\s.,]+)", RegexOptions.IgnoreCase)]
    private static partial Regex UnitWords();

    [GeneratedRegex(@"\([^()]*\)$")]
    private static partial Regex ClosingRemark();

    [GeneratedRegex("[0-9]/[0-9]")]
    private static partial Regex Date();

    [GeneratedRegex(@"[\W_]+")]
    private static partial Regex Punctuation();
}
