namespace SiteAmpGeo.IO;

/// <summary>A table with a column for each component, and perhaps one of time. The file names the station.</summary>
internal static class PlainColumns
{
    private const int FewestRows = 200;
    private const int MostCells = 6;

    /// <summary>A share of the step in time, by which rounding in the file may move a time.</summary>
    private const double StepTolerance = 0.4;

    private const int RateDigits = 9;

    private static readonly string[] TimeNames = ["time", "t", "時間", "時刻", "経過時間"];

    /// <summary>Whether a text file among others is meant as a record: a long run of lines of a few numbers.</summary>
    public static bool Recognizes(FileSpec file, ReadOptions options)
    {
        if (file.Extension is not (".csv" or ".txt" or ".dat" or ".tsv"))
            return false;

        var rows = DelimitedText.Split(TextFile.Head(file.Path, options.Encoding), file.Path).Rows;
        return rows.Count(LooksLikeSamples) >= FewestRows;
    }

    public static SiteFile<Waveform> Read(FileSpec file, ReadOptions options)
    {
        var source = TableReader.ReadUnplaced(file, options);
        var table = source.Table.IsUnheaded ? NameColumns(source.Table, options) : source.Table;
        var time = table.FindAny(TimeNames);
        var channels = FindChannels(table, time, file.Path);

        double interval = time is null ? GivenInterval(file.Path, options) : IntervalOf(table, time);
        options.Note("format", $"plain columns at {Numeral.Format(1 / interval, 6)} Hz");

        List<Waveform> waves = [];
        foreach (var column in channels)
        {
            string component = ComponentOf(column) ?? ChannelNames.Horizontal;
            var wave = new Waveform(file.Stem, component, interval, table.Numbers(column.Name))
            {
                Unit = column.Quantity.Unit ?? options.RecordUnit,
                IsNamedByFile = true,
                Source = file.Path,
            };
            waves.Add(wave);
        }

        return new SiteFile<Waveform>(waves, source.IsSynthetic);
    }

    private static bool LooksLikeSamples(TextRow row) =>
        row.Cells.Length <= MostCells && Numeral.TryParse(row[0].Replace(',', '.'), out _);

    private static Table NameColumns(Table table, ReadOptions options)
    {
        var names = options.Components.Count == table.Columns.Length ? options.Components : UsualNames(table);
        return ColumnNames.Renamed(table, table.Columns.Zip(names, (column, name) => column with { Name = name }));
    }

    /// <summary>One column is the samples, and of two the first is time. The order of more is never guessed.</summary>
    private static string[] UsualNames(Table table) =>
        table.Columns.Length switch
        {
            1 => ["h"],
            2 => ["time", "h"],
            _ => throw new BadInputException(
                $"{table.Source} has {table.Columns.Length} columns and no header. "
                    + "Say what they are with --components, as in time,ns,ew,ud."
            ),
        };

    /// <summary>A lone column beside the time is the samples, whatever it is called.</summary>
    private static List<Column> FindChannels(Table table, Column? time, string path)
    {
        var channels = table.Columns.Where(column => column != time && !IsIgnored(column)).ToList();
        if (channels.Count != 1)
            channels.RemoveAll(column => ComponentOf(column) is null);

        if (channels.Count == 0 || table.RowCount < 2)
        {
            throw new BadInputException(
                $"{path} is not a K-NET, JMA, SAC, SAF or miniSEED record. "
                    + $"As plain columns, it needs rows of samples under ns, ew and ud. {ColumnNames.Hint(table, 12)}"
            );
        }

        return channels;
    }

    private static bool IsIgnored(Column column) => Words.Key(column.Name) == "synthetic" || column.Name == "-";

    private static string? ComponentOf(Column column) => ChannelNames.ComponentOf(Units.Split(column.Name).Name);

    private static double GivenInterval(string path, ReadOptions options)
    {
        if (options.SampleRate is not { } rateHz)
            throw new BadInputException($"{path} has no column of time. Give its sampling rate with --sample-rate.");
        return 1 / rateHz;
    }

    /// <summary>Times may be rounded in the file, so the step is taken from the whole length.</summary>
    private static double IntervalOf(Table table, Column column)
    {
        var times = table.Numbers(column.Name, "s");
        double step = (times[^1] - times[0]) / (times.Length - 1);
        for (int row = 1; row < times.Length; row++)
        {
            bool isEven = step > 0 && Math.Abs(times[row] - times[row - 1] - step) <= StepTolerance * step;
            if (!isEven)
            {
                throw table.Fault(
                    row,
                    $"the time goes from {times[row - 1]} to {times[row]} s, but the steps must be even. "
                        + "Fill in missing rows, or if this column is not time, give --components."
                );
            }
        }

        return HeaderValues.IntervalOf(Numeral.Round(1 / step, RateDigits), table.Source);
    }
}
