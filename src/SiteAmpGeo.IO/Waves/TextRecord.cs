using System.Globalization;

namespace SiteAmpGeo.IO;

/// <summary>
/// The lines of a record in a text format, with the parsing that those formats share. Lines are counted from 0.
/// </summary>
internal sealed class TextRecord(string path, ReadOptions options)
{
    private const string UsualSeparators = " \t,";

    private static readonly char[] TimeSeparators = ['/', '-', ':', ' ', ',', '\t'];

    public string Path => path;

    public string[] Lines { get; } = TextFile.Read(path, options.Encoding, Limits.RecordBytes).TrimStart().Split('\n');

    public string this[int line]
    {
        get
        {
            RequireLine(line);
            return Lines[line];
        }
    }

    /// <summary>Null if the text is no number.</summary>
    public static double? Optional(string? text) => Numeral.TryParse(text ?? "", out double value) ? value : null;

    public static GeoPoint? OptionalPoint(string? latitude, string? longitude) =>
        HeaderValues.PointOf(Optional(longitude), Optional(latitude));

    public void RequireLine(int line)
    {
        if (line >= Lines.Length)
            throw new BadInputException($"{path} ends within its header. It was cut short; copy it again.");
    }

    public BadInputException Fault(int line, string message) => new($"{path}, line {line + 1}: {message}");

    public BadInputException Damaged(int line, string finding) =>
        Fault(line, $"{finding}. The file is damaged; copy it again.");

    public BadInputException DamagedOrCut(int line, string finding) =>
        Fault(line, $"{finding}. The file is damaged or was cut short; copy it again.");

    public double Number(string? text, int line, string what) =>
        Optional(text) ?? throw Damaged(line, $"{what} is '{text?.Trim()}', which is not a number");

    /// <summary>As in "100Hz".</summary>
    public double RateHz(string text, int line) =>
        Number(text.Replace("Hz", "", StringComparison.OrdinalIgnoreCase), line, "the sampling rate");

    public DateTimeOffset Time(string text, int line, TimeSpan zone) =>
        OptionalTime(text, zone) ?? throw Damaged(line, $"'{text.Trim()}' is not a date and time");

    /// <summary>From year, month, day, hour, minute and perhaps second. Null if the text is no time.</summary>
    public static DateTimeOffset? OptionalTime(string text, TimeSpan zone)
    {
        double?[] parts = [.. text.Split(TimeSeparators, StringSplitOptions.RemoveEmptyEntries).Select(Optional)];
        return HeaderValues.TimeOf(parts, zone);
    }

    /// <summary>All the numbers from a line on, as one series.</summary>
    public List<double> Series(int firstLine)
    {
        List<double> samples = [];
        for (int line = firstLine; line < Lines.Length; line++)
        {
            var text = RunTogether.Parted(Lines[line]).AsSpan();
            foreach (var cell in text.SplitAny(UsualSeparators))
            {
                if (!text[cell].IsWhiteSpace())
                    samples.Add(Sample(text[cell], line));
            }
        }

        return samples;
    }

    /// <summary>The numbers from a line on, column by column.</summary>
    /// <param name="firstLine">The first line of data.</param>
    /// <param name="count">How many samples each line has.</param>
    /// <param name="skip">Cells to pass over at the start of each line.</param>
    /// <param name="separators">What splits the cells.</param>
    public List<double>[] Columns(int firstLine, int count, int skip = 0, string separators = UsualSeparators)
    {
        List<double>[] columns = [.. Enumerable.Range(0, count).Select(_ => new List<double>())];
        for (int line = firstLine; line < Lines.Length; line++)
            AddLine(columns, line, skip, separators);
        return columns;
    }

    private void AddLine(List<double>[] columns, int line, int skip, string separators)
    {
        var text = Lines[line].AsSpan();
        int cells = 0;
        foreach (var cell in text.SplitAny(separators))
        {
            if (text[cell].IsWhiteSpace())
                continue;

            int column = cells - skip;
            if (column >= 0 && column < columns.Length)
                columns[column].Add(Sample(text[cell], line));
            cells++;
        }

        int samples = Math.Max(0, cells - skip);
        if (cells > 0 && samples != columns.Length)
            throw DamagedOrCut(line, $"there are {samples} samples, but {columns.Length} components");
    }

    /// <summary>A plain number is read where it lies. Only an odd one, as in full-width digits, is copied.</summary>
    private double Sample(ReadOnlySpan<char> cell, int line)
    {
        bool isPlain = double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        return isPlain && double.IsFinite(value) ? value : Number(cell.ToString(), line, "a sample");
    }
}
