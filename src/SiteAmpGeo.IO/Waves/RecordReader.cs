using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>
/// Tells a record's format by its content, and reads it. Nothing is allocated by a header's word: counts are checked
/// against the bytes.
/// </summary>
internal static class RecordReader
{
    private const int StartBytes = 1024;

    /// <summary>miniSEED may start with blank records.</summary>
    private const int PaddedStartBytes = 1 << 14;

    private static readonly Format MiniSeedFormat = new("miniSEED", MiniSeed.Read);
    private static readonly Format SacFormat = new("SAC", Sac.Read);
    private static readonly Format WinFormat = new("WIN", Win.Read);
    private static readonly Format Win32Format = new("WIN32", Win.Read);
    private static readonly Format PeerFormat = new("PEER", Peer.Read, IsText: true);
    private static readonly Format KnetAsciiFormat = new("K-NET ASCII", KnetAscii.Read, IsText: true);
    private static readonly Format KnetCsvFormat = new("K-NET CSV", KnetCsv.Read, IsText: true);
    private static readonly Format JmaFormat = new("JMA CSV", JmaCsv.Read, IsText: true);
    private static readonly Format SafFormat = new("SAF", Saf.Read, IsText: true);

    /// <param name="file">One file.</param>
    /// <param name="options">The user's settings.</param>
    /// <param name="amongOthers">
    /// It came from a folder or pattern, so if it is no record at all it is passed over with a warning.
    /// </param>
    public static SiteFile<Waveform> Read(FileSpec file, ReadOptions options, bool amongOthers = false)
    {
        var read = ReadAsStated(file, options, amongOthers);
        return read with { Sites = [.. read.Sites.Select(wave => WithSettings(wave, file, options))] };
    }

    /// <summary>Whether it is in one of the formats that say what they are.</summary>
    public static bool Recognizes(FileSpec file, ReadOptions options) => FormatOf(StartOf(file)) is not null;

    private static SiteFile<Waveform> ReadAsStated(FileSpec file, ReadOptions options, bool amongOthers)
    {
        byte[] start = StartOf(file);
        if (FormatOf(start) is { } format)
        {
            bool isSynthetic = start.AsSpan().IndexOf("SYNTHETIC"u8) >= 0;
            return new SiteFile<Waveform>(ReadAs(format, file, options, amongOthers), isSynthetic);
        }

        // A channel table is read along with its WIN files.
        if (WinTable.Recognizes(file.Path))
            return amongOthers ? new SiteFile<Waveform>([]) : throw TableAlone(file);

        bool isText = IsText(start, file, options);
        bool isMeantAsRecord = !amongOthers || HasRecordExtension(file);
        if (isMeantAsRecord && (!isText || HasBinaryExtension(file)) && file.Extension != ".xlsx")
            throw Unknown(file, start);
        if (isMeantAsRecord || (isText && PlainColumns.Recognizes(file, options)))
            return PlainColumns.Read(file, options);

        options.Warn($"{file.Path} is not a record in a format that is read here, and was passed over.");
        return new SiteFile<Waveform>([]);
    }

    /// <summary>
    /// --record-unit and --sample-rate are for files that state none, so one that states another keeps its own. It
    /// then does not count as a use of the setting.
    /// </summary>
    private static Waveform WithSettings(Waveform wave, FileSpec file, ReadOptions options)
    {
        // Whole counts are later told by their samples, and --record-unit says what their gain turns them into.
        bool isWholeCounts = wave.Unit == RecordUnits.Counts && !wave.Samples.Any(sample => Math.Abs(sample % 1) > 0);
        string? unit = wave.Unit is null || isWholeCounts ? options.RecordUnit : wave.Unit;
        if (unit is not null && unit == options.RecordUnit)
            options.Used("record-unit");
        if (options.SampleRate is { } rateHz && HeaderValues.HasRate(wave.Interval, rateHz))
            options.Used("sample-rate");
        return wave with { Source = file.Path, Unit = unit };
    }

    private static byte[] StartOf(FileSpec file)
    {
        byte[] start = TextFile.Start(file.Path, StartBytes);
        return SeedControl.PaddingLength(start) > 0 ? TextFile.Start(file.Path, PaddedStartBytes) : start;
    }

    private static Format? FormatOf(byte[] start)
    {
        if (MiniSeed.Recognizes(start))
            return MiniSeedFormat;
        if (WinBlocks.StartsWin32(start))
            return Win32Format;
        if (WinBlocks.StartsWin(start))
            return WinFormat;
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
        return Peer.Recognizes(head) ? PeerFormat : null;
    }

    private static IReadOnlyList<Waveform> ReadAs(Format format, FileSpec file, ReadOptions options, bool amongOthers)
    {
        options.Opened(file.Path);
        options.Note("format", format.Name);
        if (format.IsText)
            options.Used("encoding");

        var waves = format.Read(file, options);
        if (waves.Any(wave => wave.Samples.Length < 2))
        {
            throw new BadInputException(
                $"{file.Path} has a {format.Name} header but hardly any samples. It was cut short; copy it again."
            );
        }

        string finding = $"{file.Path} is {format.Name}, but holds only headers, logs or states of health";
        if (waves.Count == 0 && !amongOthers)
            throw new BadInputException($"{finding}. Give files of ground motion.");
        if (waves.Count == 0)
            options.Warn($"{finding}, and was passed over.");
        return waves;
    }

    /// <summary>Of all text, only UTF-16 and UTF-32 have zeros.</summary>
    private static bool IsText(byte[] start, FileSpec file, ReadOptions options)
    {
        if (!start.Contains((byte)0))
            return start.Length > 0;

        try
        {
            return TextDecoder.Detect(start, options.Encoding, file.Path) is UnicodeEncoding or UTF32Encoding
                && start.Count(code => code is > 0 and < (byte)'\t') < start.Length / 16;
        }
        catch (BadInputException)
        {
            return false;
        }
    }

    private static BadInputException Unknown(FileSpec file, byte[] start)
    {
        if (!start.AsSpan().ContainsAnyExcept((byte)0))
            return new BadInputException($"{file.Path} is empty, or starts with nothing but zeros. Copy it again.");

        return new BadInputException(
            $"{file.Path} is in none of the formats of records that are read: K-NET, JMA, miniSEED, SEED, binary SAC, "
                + "SAF, WIN, WIN32, PEER and plain columns. Convert it to one of them, such as miniSEED."
        );
    }

    private static BadInputException TableAlone(FileSpec file) =>
        new($"{file.Path} is a channel table. Give the WIN files or their folder, and leave the table beside them.");

    private static bool HasBinaryExtension(FileSpec file) =>
        file.Extension is ".mseed" or ".miniseed" or ".mseed3" or ".sac" or ".win";

    private static bool HasRecordExtension(FileSpec file)
    {
        // NIED's are .NS, .EW and .UD, with a digit for KiK-net's sensor.
        bool isLikeNied = file.Extension is ['.', 'n' or 'e' or 'u', 's' or 'w' or 'd', ..];
        return isLikeNied || HasBinaryExtension(file) || file.Extension is ".saf" or ".at2";
    }

    private sealed record Format(
        string Name,
        Func<FileSpec, ReadOptions, IReadOnlyList<Waveform>> Read,
        bool IsText = false
    );
}
