using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>
/// Tells a record's format by its content, and reads it. Nothing is allocated by a header's word: counts are checked
/// against the bytes.
/// </summary>
internal static class RecordReader
{
    private const int StartBytes = 1024;

    private static readonly Format MiniSeedFormat = new("miniSEED", MiniSeed.Read);
    private static readonly Format SacFormat = new("SAC", (file, _) => [Sac.Read(file)]);
    private static readonly Format KnetAsciiFormat = new("K-NET ASCII", KnetAscii.Read);
    private static readonly Format KnetCsvFormat = new("K-NET CSV", KnetCsv.Read);
    private static readonly Format JmaFormat = new("JMA CSV", JmaCsv.Read);
    private static readonly Format SafFormat = new("SAF", Saf.Read);

    /// <param name="file">One file.</param>
    /// <param name="options">The user's settings.</param>
    /// <param name="amongOthers">
    /// It came from a folder or pattern, so if it is no record at all it is passed over with a warning.
    /// </param>
    public static SiteFile<Waveform> Read(FileSpec file, ReadOptions options, bool amongOthers = false)
    {
        byte[] start = TextFile.Start(file.Path, StartBytes);
        if (FormatOf(start) is { } format)
        {
            bool isSynthetic = start.AsSpan().IndexOf("SYNTHETIC"u8) >= 0;
            return new SiteFile<Waveform>(ReadAs(format, file, options), isSynthetic);
        }

        bool isMeantAsRecord = !amongOthers || HasRecordExtension(file);
        if (isMeantAsRecord)
            RequireText(file, start);
        if (isMeantAsRecord || PlainColumns.Recognizes(file, options))
            return PlainColumns.Read(file, options);

        options.Warn($"{file.Path} is not a record, and was passed over.");
        return new SiteFile<Waveform>([]);
    }

    /// <summary>Whether it is in one of the formats that say what they are.</summary>
    public static bool Recognizes(FileSpec file, ReadOptions options) =>
        FormatOf(TextFile.Start(file.Path, StartBytes)) is not null;

    private static Format? FormatOf(byte[] start)
    {
        if (SeedHeader.IsAtStartOf(start))
            return MiniSeedFormat;
        if (Sac.Recognizes(start))
            return SacFormat;

        // Keeping only ASCII drops a byte-order mark, and the zeros of UTF-16.
        string head = Encoding.ASCII.GetString([.. start.Where(code => code is > 0 and < 128)]).TrimStart();
        bool StartsWith(string words) => head.StartsWith(words, StringComparison.OrdinalIgnoreCase);

        if (StartsWith("Origin Time"))
            return KnetAsciiFormat;
        if (StartsWith("#K-NET CSV") || StartsWith("#KiK-net CSV"))
            return KnetCsvFormat;
        if (StartsWith("SITE CODE"))
            return JmaFormat;
        if (StartsWith("SESAME ASCII"))
            return SafFormat;
        return null;
    }

    private static Waveform[] ReadAs(Format format, FileSpec file, ReadOptions options)
    {
        options.Opened(file.Path);
        options.Note("format", format.Name);

        var waves = format.Read(file, options);
        if (waves.Count == 0 || waves.Any(wave => wave.Samples.Length < 2))
        {
            throw new BadInputException(
                $"{file.Path} has a {format.Name} header but hardly any samples. It was cut short; copy it again."
            );
        }

        return [.. waves.Select(wave => wave with { Source = file.Path, Unit = wave.Unit ?? options.RecordUnit })];
    }

    private static void RequireText(FileSpec file, byte[] start)
    {
        if (start.Length == 0 || start.AsSpan().Contains((byte)0) || HasBinaryExtension(file))
        {
            throw new BadInputException(
                $"{file.Path} is not a K-NET, JMA, SAC, SAF or miniSEED 2 record, nor plain columns. "
                    + "It may be empty or damaged; copy it again, or convert it."
            );
        }
    }

    private static bool HasBinaryExtension(FileSpec file) => file.Extension is ".mseed" or ".miniseed" or ".sac";

    private static bool HasRecordExtension(FileSpec file)
    {
        // NIED's are .NS, .EW and .UD, with a digit for KiK-net's sensor.
        bool isLikeNied = file.Extension is ['.', 'n' or 'e' or 'u', 's' or 'w' or 'd', ..];
        return isLikeNied || HasBinaryExtension(file) || file.Extension == ".saf";
    }

    private sealed record Format(string Name, Func<FileSpec, ReadOptions, IReadOnlyList<Waveform>> Read);
}
