namespace SiteAmpGeo.IO;

/// <summary>SESAME's ASCII format: lines of KEY = value, a line of ####, and three columns, which are V, N and E unless it says otherwise.</summary>
internal static class Saf
{
    public static IReadOnlyList<Waveform> Read(TextRecord text, string stem)
    {
        int end = Array.FindIndex(text.Lines, line => line.StartsWith("####", StringComparison.Ordinal));
        if (end < 0)
        {
            throw new BadInputException(
                $"{text.Path} has no #### line to end its header. It was cut short; copy it again."
            );
        }

        int LineOf(string key) => Array.FindIndex(text.Lines, 0, end, line => line.Split('=')[0].Trim() == key);
        string? Value(string key) =>
            LineOf(key) is var line and >= 0
            && text[line].Split('=', 2, StringSplitOptions.TrimEntries) is [_, { Length: > 0 } value]
                ? value
                : null;

        double interval = RecordReader.IntervalOf(
            text.Number(Value("SAMP_FREQ"), Math.Max(0, LineOf("SAMP_FREQ")), "SAMP_FREQ"),
            text.Path
        );
        bool turned = TextRecord.Optional(Value("NORTH_ROT")) is not (0 or double.NaN);
        return
        [
            .. text.Columns(end + 1, 3)
                .Select(
                    (values, i) =>
                    {
                        string component = RecordReader.ComponentOf(Value($"CH{i}_ID") ?? "")
                            ?? new[] { "UD", "NS", "EW" }[i];
                        return new Waveform(
                            Value("STA_CODE") ?? stem,
                            !turned || component == "UD" ? component
                                : component == "NS" ? "H1"
                                : "H2",
                            interval,
                            values
                        )
                        {
                            Unit = Units.Recognize(Value("UNITS")),
                            Start = Value("START_TIME") is { } time
                                ? text.Time(time, LineOf("START_TIME"), TimeSpan.Zero)
                                : null,
                            MissingSamples = TextRecord.Optional(Value("NDAT")) - values.Count
                                is > 0
                                    and < 1e15
                                    and var missing
                                ? (long)missing
                                : 0,
                        };
                    }
                ),
        ];
    }
}
