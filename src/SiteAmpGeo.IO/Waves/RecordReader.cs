namespace SiteAmpGeo.IO;

/// <summary>Tells a record's format by its content, and reads it. Nothing is allocated by a header's word: counts are checked against the bytes.</summary>
internal static class RecordReader
{
    public static TimeSpan Jst { get; } = TimeSpan.FromHours(9);

    /// <param name="file">One file.</param>
    /// <param name="options">The user's settings.</param>
    /// <param name="amongOthers">It came from a folder or pattern, so if it is no record at all it is passed over with a warning.</param>
    public static SiteFile<Waveform> Read(FileSpec file, ReadOptions options, bool amongOthers = false)
    {
        byte[] start = TextFile.Start(file.Path, 1024);
        var (format, read) =
            MiniSeed.Recognizes(start) ? ("miniSEED", () => MiniSeed.Read(Bytes(), file))
            : Sac.Recognizes(start) ? ("SAC", () => [Sac.Read(Bytes(), file)])
            : TextFormat(file, start, options);
        if (read is null)
        {
            if (
                !amongOthers
                || file.Extension
                    is ".mseed"
                        or ".miniseed"
                        or ".sac"
                        or ".saf"
                        or ['.', 'n' or 'e' or 'u', 's' or 'w' or 'd', ..]
            )
            {
                return
                    start.Length > 0
                    && !start.AsSpan().Contains((byte)0)
                    && file.Extension is not (".mseed" or ".miniseed" or ".sac")
                    ? PlainColumns.Read(file, options)
                    : throw new BadInputException(
                        $"{file.Path} is not a K-NET, JMA, SAC, SAF or miniSEED 2 record, nor plain columns. It may be empty or damaged; copy it again, or convert it."
                    );
            }

            if (PlainColumns.Recognizes(file, options))
                return PlainColumns.Read(file, options);
            options.Warn($"{file.Path} is not a record, and was passed over.");
            return new SiteFile<Waveform>([]);
        }

        options.Opened(file.Path);
        options.Note("format", format!);
        var waves = read();
        if (waves.Count == 0 || waves.Any(wave => wave.Samples.Length < 2))
        {
            throw new BadInputException(
                $"{file.Path} has a {format} header but hardly any samples. It was cut short; copy it again."
            );
        }

        return new SiteFile<Waveform>(
            [.. waves.Select(wave => wave with { Source = file.Path, Unit = wave.Unit ?? options.RecordUnit })],
            start.AsSpan().IndexOf("SYNTHETIC"u8) >= 0
        );

        byte[] Bytes() => TextFile.Bytes(file.Path, Limits.RecordBytes);
    }

    /// <summary>Whether it is in one of the formats that say what they are.</summary>
    public static bool Recognizes(FileSpec file, ReadOptions options) =>
        TextFile.Start(file.Path, 1024) is var start
        && (MiniSeed.Recognizes(start) || Sac.Recognizes(start) || TextFormat(file, start, options).Read is not null);

    /// <summary>"NS", "EW" or "UD" for the usual names of channels, "H1" and "H2" for horizontals of unknown direction, and otherwise null.</summary>
    public static string? ComponentOf(string channel) =>
        Words.Key(channel).Replace("-", "") switch
        {
            "ns" or "n" or "north" or "南北" or [_, 'h' or 'n' or 'l' or 'p' or 'g', 'n'] => "NS",
            "ew" or "e" or "east" or "東西" or [_, 'h' or 'n' or 'l' or 'p' or 'g', 'e'] => "EW",
            "ud" or "z" or "v" or "u" or "up" or "vertical" or "上下" or [_, 'h' or 'n' or 'l' or 'p' or 'g', 'z'] =>
                "UD",
            "h1" or "x" or [_, 'h' or 'n' or 'l' or 'p' or 'g', '1'] => "H1",
            "h2" or "y" or [_, 'h' or 'n' or 'l' or 'p' or 'g', '2'] => "H2",
            _ => null,
        };

    public static double IntervalOf(double rate, string path) =>
        rate is >= 0.01 and <= 1e6
            ? 1 / rate
            : throw new BadInputException(
                $"{path}: its sampling rate is {rate} Hz, which cannot be. The header is damaged; copy the file again."
            );

    public static GeoPoint? PointOf(double longitude, double latitude) =>
        Math.Abs(longitude) <= 360 && Math.Abs(latitude) <= 90 && (longitude, latitude) != (0, 0)
            ? new GeoPoint(longitude, latitude)
            : null;

    /// <summary>Named for its origin time in Japan, as NIED's files are.</summary>
    public static Earthquake EventOf(DateTimeOffset origin, GeoPoint? epicentre, double depthKm, double magnitude) =>
        new($"{origin.ToOffset(Jst):yyyyMMddHHmm}")
        {
            Origin = origin,
            Epicentre = epicentre,
            DepthKm = double.IsFinite(depthKm) ? depthKm : null,
            Magnitude = double.IsFinite(magnitude) ? magnitude : null,
        };

    private static (string? Format, Func<IReadOnlyList<Waveform>>? Read) TextFormat(
        FileSpec file,
        byte[] start,
        ReadOptions options
    )
    {
        string head = System.Text.Encoding.ASCII.GetString([.. start.Where(b => b is > 0 and < 128)]).TrimStart();
        TextRecord Text() => new(file.Path, options);
        return head.StartsWith("Origin Time", StringComparison.OrdinalIgnoreCase)
                ? ("K-NET ASCII", () => [Knet.ReadAscii(Text())])
            : head.StartsWith("#K-NET CSV", StringComparison.OrdinalIgnoreCase)
            || head.StartsWith("#KiK-net CSV", StringComparison.OrdinalIgnoreCase)
                ? ("K-NET CSV", () => Knet.ReadCsv(Text()))
            : head.StartsWith("SITE CODE", StringComparison.OrdinalIgnoreCase) ? ("JMA CSV", () => JmaCsv.Read(Text()))
            : head.StartsWith("SESAME ASCII", StringComparison.OrdinalIgnoreCase)
                ? ("SAF", () => Saf.Read(Text(), file.Stem))
            : (null, null);
    }
}
