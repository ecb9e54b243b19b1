namespace SiteAmpGeo.IO;

/// <summary>
/// Reads spectra from a table: long (site, frequency, amplitude), a column for each site, a row for each site, two bare
/// columns, or Geopsy's .hv. For a text file, FILE#name picks one column of amplitudes.
/// </summary>
internal static class SpectrumReader
{
    private static readonly string[] FrequencyNames = ["frequency", "freq", "f", "hz", "周波数", "振動数"],
        PeriodNames = ["period", "周期"];
    private static readonly string[] AmplitudeNames =
    [
        "amplitude",
        "amp",
        "amplification",
        "average",
        "hv",
        "h/v",
        "増幅率",
        "増幅特性",
        "サイト増幅特性",
        "増幅倍率",
        "振幅",
    ];

    public static SiteFile<Spectrum> Read(FileSpec file, ReadOptions options)
    {
        bool isText = VectorReader.DriversFor(file.Extension) is null;
        var source = TableReader.Read(isText ? file with { Part = null } : file, options);
        var table = source.Table;
        var axis = table.FindAny(FrequencyNames)
            ?? table.FindAny(PeriodNames)
            ?? (table is { IsUnheaded: true, Columns.Length: 2 } ? table.Columns[0] : null);
        return new SiteFile<Spectrum>(
            [.. axis is null ? Across(source, options) : Down(source, file, axis, isText ? file.Part : null, options)],
            source.IsSynthetic
        );
    }

    /// <summary>Frequencies run down a column.</summary>
    private static IEnumerable<Spectrum> Down(
        SourceTable source,
        FileSpec file,
        Column axis,
        string? chosen,
        ReadOptions options
    )
    {
        var table = source.Table;
        var frequencies =
            axis == table.FindAny(PeriodNames)
                ? [.. table.Numbers(axis.Name, "s").Select(period => period == 0 ? 0 : 1 / period)]
                : table.Numbers(axis.Name, "Hz");
        var sites = SiteRows.Of(source, file);
        Column[] columns = (chosen is null ? table.FindAny(AmplitudeNames) : table[chosen]) is { } one
            ? [one]
            :
            [
                .. table.Columns.Where(column =>
                    column != axis
                    && column != table.FindAny(PeriodNames)
                    && !CoordinateColumns.IsCoordinateName(column.Name)
                    && column != table.NameColumn
                    && Enumerable.Range(0, table.RowCount).Any(row => double.IsFinite(column.Number(row)))
                ),
            ];
        if (columns.Length == 0 || (columns.Length > 1 && table.NameColumn is not null))
        {
            throw new BadInputException(
                $"{table.Source}: it is not clear which column holds the amplitudes. Call it amplitude. Its columns are: {Words.Some([.. table.Columns.Select(c => c.Name)], 30)}."
            );
        }

        // Geopsy's Max is the average times the geometric deviation.
        var deviations =
            columns.Length > 1 ? null
            : table.Find("sd_log10") is not null ? table.Numbers("sd_log10").ToArray()
            : file.Extension == ".hv" && table.Find("max") is not null
                ? [.. table.Numbers("max").Zip(table.Numbers(columns[0].Name), (max, mean) => Math.Log10(max / mean))]
            : null;
        options.Note("spectra", $"{axis.Name} against {Words.Some([.. columns.Select(column => column.Name)])}");
        return from column in columns
            let amplitudes = table.Numbers(column.Name)
            from site in sites
            let points = site.Rows.Select(row => new Point(
                row,
                frequencies[row],
                amplitudes[row],
                deviations?[row] ?? double.NaN
            ))
            select Build(columns.Length > 1 ? column.Name : site.Name, [.. points], table, options) with
            {
                Position = site.Position,
            };
    }

    /// <summary>Frequencies run along the header, as in "0.2Hz". A header of bare numbers has been taken for the first row.</summary>
    private static IEnumerable<Spectrum> Across(SourceTable source, ReadOptions options)
    {
        var table = source.Table;
        if (table is { IsUnheaded: true, RowCount: > 1 } && table.Columns[0].Type == ColumnType.Text)
        {
            var headed = new Table(
                CellTable.Distinct(table.Columns.Select(column => column with { Name = column.Text(0) ?? "" }))
            )
            {
                Source = table.Source,
                RowNumbers = table.RowNumbers,
            };
            source = CoordinateColumns.Locate(
                new SourceTable(headed.Rows([.. Enumerable.Range(1, table.RowCount - 1)])),
                options
            );
            table = source.Table;
        }

        var columns = table
            .FrequencyColumns()
            .Select(pair => (pair.Frequency, Values: table.Numbers(pair.Column.Name)))
            .ToList();
        if (columns.Count < 2)
        {
            throw new BadInputException(
                $"{table.Source} has no column of frequencies. Call it frequency_hz, or head each column with its frequency, as in 0.5Hz. Its columns are: {Words.Some([.. table.Columns.Select(c => c.Name)], 30)}."
            );
        }

        options.Note("spectra", $"a row for each site, at {columns.Count} frequencies");
        var positions = source.Positions();
        return Enumerable
            .Range(0, table.RowCount)
            .Select(row =>
                Build(
                    table.NameOf(row),
                    [.. columns.Select(column => new Point(row, column.Frequency, column.Values[row], double.NaN))],
                    table,
                    options
                ) with
                {
                    Position = positions[row],
                }
            );
    }

    /// <summary>A row at 0 Hz, which many programs write, is passed over.</summary>
    private static Spectrum Build(string site, Point[] points, Table table, ReadOptions options)
    {
        foreach (var point in points.Where(point => !(point.Frequency >= 0) || point.Amplitude < 0))
        {
            throw table.Fault(
                point.Row,
                point.Amplitude < 0
                    ? $"the amplitude of {site} is {point.Amplitude}, but it cannot be negative. If these are logarithms, give the amplitudes themselves."
                    : "the frequency is empty or negative. Correct it, or remove the row."
            );
        }

        var sound = points
            .Where(point => point.Frequency > 0 && point.Amplitude > 0)
            .OrderBy(point => point.Frequency)
            .DistinctBy(point => (point.Frequency, point.Amplitude))
            .ToList();
        foreach (
            var (_, second) in sound.Zip(sound.Skip(1)).Where(pair => pair.First.Frequency == pair.Second.Frequency)
        )
        {
            throw table.Fault(
                second.Row,
                $"{site} has two amplitudes at {second.Frequency} Hz. Remove one, or name each spectrum in a column called site."
            );
        }

        if (sound.Count == 0)
            throw table.Fault(points[0].Row, $"{site} has no positive amplitude. Remove it.");
        if (
            points.Count(point =>
                !(point.Amplitude > 0) && point.Frequency > sound[0].Frequency && point.Frequency < sound[^1].Frequency
            )
            is var gaps
                and > 0
        )
        {
            options.Warn(
                $"{table.Source}: {site} has {Words.Count(gaps, "empty or zero amplitude")}, which will be interpolated across."
            );
        }

        string? span = table.Find("span")?.Text(sound[0].Row);
        var spans = Enum.GetValues<SpectrumSpan>().ToDictionary(LongTables.NameOf);
        return new Spectrum(
            site,
            sound.Select(point => point.Frequency),
            sound.Select(point => point.Amplitude),
            sound.Any(point => point.Deviation >= 0) ? sound.Select(point => point.Deviation) : null
        )
        {
            Span =
                span is null ? SpectrumSpan.Unstated
                : spans.TryGetValue(Words.Key(span), out var known) ? known
                : throw table.Fault(
                    sound[0].Row,
                    $"the span '{span}' is unknown. Write one of {string.Join(", ", spans.Keys)}."
                ),
        };
    }

    private readonly record struct Point(int Row, double Frequency, double Amplitude, double Deviation);
}
