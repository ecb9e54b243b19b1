using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>The count of samples and their step in seconds, which may stand above them on one line or two.</summary>
internal sealed partial record Preamble(long? Count = null, double? StepSeconds = null)
{
    /// <summary>Our own mark: a smaller whole number at the top is taken for a sample.</summary>
    private const int LeastCount = 16;

    private const double LongestStepSeconds = 1;

    /// <summary>From a title such as "NPTS=2048, DT=0.01". Null unless it has both.</summary>
    public static Preamble? In(List<TextRow> titles)
    {
        var match = CountAndStep().Match(string.Join(' ', titles.SelectMany(row => row.Cells)));
        double? step = TextRecord.Optional(match.Groups["step"].Value);
        return CountIn(match.Groups["count"].Value) is { } count && step > 0 ? new Preamble(count, step) : null;
    }

    public void Report(ReadOptions options)
    {
        if (Count is { } count)
            options.Note("count above the samples", $"{count}");
        if (StepSeconds is { } step)
            options.Note("step above the samples", $"{step} s");
    }

    /// <summary>Takes its lines off the top of the rows, if they have any.</summary>
    public static Preamble Take(List<TextRow> rows, string path, ReadOptions options)
    {
        if (rows.Count <= 3)
            return new Preamble();

        var (preamble, lines) = Find(rows, path, options);
        rows.RemoveRange(0, lines);
        return preamble;
    }

    /// <summary>The first number of a row of one or two that could be a count.</summary>
    public static long? CountIn(TextRow row) =>
        row.Cells.Length <= 2 ? row.Cells.Select(CountIn).FirstOrDefault(count => count is not null) : null;

    private static (Preamble Preamble, int Lines) Find(List<TextRow> rows, string path, ReadOptions options)
    {
        var (first, second) = (rows[0], rows[1]);
        int width = rows[2].Cells.Length;

        // The readings that the top allows, the fullest first.
        List<(Preamble Preamble, int Lines)> readings = [];
        if (first.Cells.Length == 2 && PairOf(first[0], first[1], options) is { } onOneLine)
            readings.Add((onOneLine, 1));
        if (first.Cells.Length == 1 && second.Cells.Length == 1 && PairOf(first[0], second[0], options) is { } onTwo)
            readings.Add((onTwo, 2));
        if (first.Cells.Length == 1 && CountIn(first[0]) is { } count)
            readings.Add((new Preamble(count), 1));

        int exact = readings.FindIndex(reading => IsExact(reading.Preamble.Count, rows[reading.Lines..]));
        if (exact >= 0)
            return readings[exact];

        // A count that is wrong still shows itself by its line's width, or as the only number with no decimals.
        bool standsOut = first.Cells.Length != width || (width == 1 && rows.Skip(2).All(HasDecimals));
        if (standsOut && readings.Count > 0)
            return (RequireNear(readings[0].Preamble, rows[readings[0].Lines..], path), readings[0].Lines);

        bool isStepAlone = width > 1 || IsGivenStep(StepIn(first[0], options), options);
        if (first.Cells.Length == 1 && isStepAlone && StepIn(first[0], options) is { } step)
            return (new Preamble(StepSeconds: step), 1);
        return (new Preamble(), 0);
    }

    private static Preamble? PairOf(string one, string other, ReadOptions options)
    {
        if (CountIn(one) is { } count && StepIn(other, options) is { } step)
            return new Preamble(count, step);
        if (CountIn(other) is { } laterCount && StepIn(one, options) is { } earlierStep)
            return new Preamble(laterCount, earlierStep);
        return null;
    }

    /// <summary>It counts the rows, or the numbers up to somewhere in the last line.</summary>
    private static bool IsExact(long? count, List<TextRow> samples)
    {
        long cells = samples.Sum(row => row.Cells.Length);
        return count == samples.Count || (count <= cells && count > cells - samples[^1].Cells.Length);
    }

    /// <summary>A count that is too large is left for the check of files that were cut short.</summary>
    private static Preamble RequireNear(Preamble preamble, List<TextRow> samples, string path)
    {
        if (preamble.Count >= samples.Count)
            return preamble;

        throw new BadInputException(
            $"{path} starts with {preamble.Count}, which looks like a count, but {samples.Count:N0} lines follow. "
                + "Correct or delete it, or if it is a sample, write it with a decimal point."
        );
    }

    private static bool HasDecimals(TextRow row) => row[0].AsSpan().ContainsAny('.', ',');

    private static long? CountIn(string cell) =>
        int.TryParse(cell, out int count) && count >= LeastCount ? count : null;

    /// <summary>A step, or the rate itself where --sample-rate confirms it.</summary>
    private static double? StepIn(string cell, ReadOptions options)
    {
        double? number = BareLayout.NumberIn(cell);
        if (number == options.SampleRate)
            return 1 / number;
        return number is > 0 and < LongestStepSeconds ? number : null;
    }

    private static bool IsGivenStep(double? step, ReadOptions options) =>
        step is { } seconds && options.SampleRate is { } rateHz && HeaderValues.HasRate(seconds, rateHz);

    [GeneratedRegex(@"\bNPTS *= *(?<count>[0-9]+)[ ,]+DT *= *(?<step>[0-9.eE-]+)", RegexOptions.IgnoreCase)]
    private static partial Regex CountAndStep();
}
