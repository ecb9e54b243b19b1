namespace SiteAmpGeo.IO;

/// <summary>A table with a column for each component, and perhaps one of time. The station's name is the file's.</summary>
internal static class PlainColumns
{
    private static readonly string[] TimeNames = ["time", "t", "時間", "時刻", "経過時間"];

    /// <summary>Whether a text file among others is meant as a record: it is a long run of lines of a few numbers.</summary>
    public static bool Recognizes(FileSpec file, ReadOptions options) =>
        file.Extension is ".csv" or ".txt" or ".dat" or ".tsv"
        && DelimitedText
            .Split(TextFile.Head(file.Path, options.Encoding, out _), file.Path)
            .Rows.Count(row => row.Cells.Length <= 6 && Numeral.TryParse(row[0].Replace(',', '.'), out _)) >= 200;

    public static SiteFile<Waveform> Read(FileSpec file, ReadOptions options)
    {
        var source = TableReader.ReadUnplaced(file, options);
        var table = source.Table.IsUnheaded ? Name(source.Table, options) : source.Table;
        var time = table.FindAny(TimeNames);
        var others = table
            .Columns.Where(column => column != time && Words.Key(column.Name) != "synthetic" && column.Name != "-")
            .ToList();
        var columns =
            others.Count == 1
                ? others
                : others.FindAll(column => RecordReader.ComponentOf(Units.Split(column.Name).Name) is not null);
        if (columns.Count == 0 || table.RowCount < 2)
        {
            throw new BadInputException(
                $"{file.Path} is not a K-NET, JMA, SAC, SAF or miniSEED record. As plain columns, it needs rows of samples under ns, ew and ud. Its columns are: {Words.Some([.. table.Columns.Select(c => c.Name)], 12)}."
            );
        }

        double interval = time is not null
            ? IntervalOf(table, time)
            : 1 / options.SampleRate
                ?? throw new BadInputException(
                    $"{file.Path} has no column of time. Give its sampling rate with --sample-rate."
                );
        options.Note("format", $"plain columns at {Numeral.Format(1 / interval, 6)} Hz");
        return new SiteFile<Waveform>(
            [
                .. columns.Select(column => new Waveform(
                    file.Stem,
                    RecordReader.ComponentOf(Units.Split(column.Name).Name) ?? "H",
                    interval,
                    table.Numbers(column.Name)
                )
                {
                    Unit = column.Quantity.Unit ?? options.RecordUnit,
                    Source = file.Path,
                }),
            ],
            source.IsSynthetic
        );
    }

    /// <summary>One column is the samples, and of two the first is time. The order of more is never guessed.</summary>
    private static Table Name(Table table, ReadOptions options)
    {
        IReadOnlyList<string> names =
            options.Components.Count == table.Columns.Length
                ? options.Components
                : table.Columns.Length switch
                {
                    1 => ["h"],
                    2 => ["time", "h"],
                    _ => throw new BadInputException(
                        $"{table.Source} has {table.Columns.Length} columns and no header. Say what they are with --components, as in time,ns,ew,ud."
                    ),
                };
        return new Table(CellTable.Distinct(table.Columns.Zip(names, (column, name) => column with { Name = name })))
        {
            Source = table.Source,
            RowNumbers = table.RowNumbers,
        };
    }

    /// <summary>Times may be rounded in the file, so the step is taken from the whole length.</summary>
    private static double IntervalOf(Table table, Column column)
    {
        var times = table.Numbers(column.Name, "s");
        double step = (times[^1] - times[0]) / (times.Length - 1);
        for (int row = 1; row < times.Length; row++)
        {
            if (!(step > 0 && Math.Abs(times[row] - times[row - 1] - step) <= 0.4 * step))
            {
                throw table.Fault(
                    row,
                    $"the time goes from {times[row - 1]} to {times[row]} s, but the steps must be even. Fill in missing rows, or if this column is not time, give --components."
                );
            }
        }

        return RecordReader.IntervalOf(Numeral.Round(1 / step, 9), table.Source);
    }
}
