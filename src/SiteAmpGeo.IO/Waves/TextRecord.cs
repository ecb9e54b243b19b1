using System.Globalization;

namespace SiteAmpGeo.IO;

/// <summary>The lines of a record in a text format, with the parsing that those formats share. Lines are counted from 0.</summary>
internal sealed class TextRecord(string path, ReadOptions options)
{
    public string Path => path;

    public string[] Lines { get; } = TextFile.Read(path, options.Encoding, Limits.RecordBytes).TrimStart().Split('\n');

    public string this[int line] =>
        line < Lines.Length
            ? Lines[line]
            : throw new BadInputException($"{path} ends within its header. It was cut short; copy it again.");

    /// <summary>NaN if it is none.</summary>
    public static double Optional(string? text) => Numeral.TryParse(text ?? "", out double value) ? value : double.NaN;

    public BadInputException Fault(int line, string message) => new($"{path}, line {line + 1}: {message}");

    public double Number(string? text, int line, string what) =>
        Numeral.TryParse(text ?? "", out double value)
            ? value
            : throw Fault(
                line,
                $"{what} is '{text?.Trim()}', which is not a number. The file is damaged; copy it again."
            );

    /// <summary>From year, month, day, hour, minute and second, split by anything but digits and a decimal point.</summary>
    public DateTimeOffset Time(string text, int line, TimeSpan zone) =>
        text.Split(['/', '-', ':', ' ', ',', '\t'], StringSplitOptions.RemoveEmptyEntries)
            .Select(Optional)
            .Append(0)
            .ToArray()
            is [
                >= 1900
                and < 2200
                and var year,
                var month,
                var day,
                >= 0
                and < 24
                and var hour,
                >= 0
                and < 60
                and var minute,
                >= 0
                and < 61
                and var second,
                ..,
            ]
        && DateTime.TryParseExact(
            $"{year}-{month}-{day}",
            "yyyy-M-d",
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var date
        )
            ? new DateTimeOffset(date, zone).AddSeconds(3600 * hour + 60 * minute + second)
            : throw Fault(line, $"'{text.Trim()}' is not a date and time. The file is damaged; copy it again.");

    /// <summary>The numbers from a line on, column by column.</summary>
    /// <param name="first">The first line of data.</param>
    /// <param name="columns">How many numbers each line has; null to take all as one column.</param>
    /// <param name="skip">Cells to pass over at the start of each line.</param>
    /// <param name="separators">What splits the cells.</param>
    public List<double>[] Columns(int first, int? columns, int skip = 0, string separators = " \t,")
    {
        List<double>[] values = [.. Enumerable.Range(0, columns ?? 1).Select(_ => new List<double>())];
        for (int line = first; line < Lines.Length; line++)
        {
            var text = Lines[line].AsSpan();
            int count = -skip;
            foreach (var range in text.SplitAny(separators))
            {
                if (!text[range].IsWhiteSpace() && count++ >= 0 && !(count > columns))
                {
                    values[columns is null ? 0 : count - 1]
                        .Add(
                            double.TryParse(
                                text[range],
                                NumberStyles.Float,
                                CultureInfo.InvariantCulture,
                                out double value
                            ) && double.IsFinite(value)
                                ? value
                                : Number($"{text[range]}", line, "a sample")
                        );
                }
            }

            if (columns is not null && count != columns && count != -skip)
            {
                throw Fault(
                    line,
                    $"there are {Math.Max(0, count)} samples, but {columns} components. The file is damaged or was cut short; copy it again."
                );
            }
        }

        return values;
    }
}
