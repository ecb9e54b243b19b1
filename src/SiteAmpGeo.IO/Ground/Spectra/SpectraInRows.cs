namespace SiteAmpGeo.IO;

/// <summary>Spectra with a row for each site, whose frequencies run along the header, as in "0.2Hz".</summary>
internal static class SpectraInRows
{
    /// <summary>The table under its true header, if that was taken for a row of data.</summary>
    public static SourceTable Headed(SourceTable source, ReadOptions options)
    {
        if (!HasHeaderAsFirstRow(source.Table))
            return source;

        var headed = options.Columns.Apply(new SourceTable(PromoteFirstRow(source.Table)), options);
        return CoordinateColumns.Locate(headed, options);
    }

    public static List<Spectrum> Read(SourceTable source, ReadOptions options)
    {
        var table = source.Table;
        var columns = table
            .FrequencyColumns()
            .Select(pair => (pair.Frequency, Amplitudes: table.Numbers(pair.Column.Name)))
            .ToList();
        if (columns.Count < 2)
        {
            throw new BadInputException(
                $"{table.Source} has no column of frequencies. Call it frequency_hz, "
                    + $"or head each column with its frequency, as in 0.5Hz. {ColumnNames.Hint(table)}"
            );
        }

        options.Note("spectra", $"a row for each site, at {columns.Count} frequencies");

        var builder = new SpectrumBuilder(table, options);
        List<Spectrum> spectra = [];
        foreach (var (row, position) in source.Positions().Index())
        {
            var points = columns.Select(column => new SpectrumPoint(row, column.Frequency, column.Amplitudes[row]));
            var spectrum = builder.Build(table.NameOf(row), position, [.. points]);
            spectra.Add(spectrum with { IsLabelled = SiteRows.HasLabel(table, row) });
        }

        return spectra;
    }

    /// <summary>A header whose frequencies are bare numbers passes for data.</summary>
    private static bool HasHeaderAsFirstRow(Table table) =>
        table is { IsUnheaded: true, RowCount: > 1 } && table.Columns[0].Type == ColumnType.Text;

    private static Table PromoteFirstRow(Table table)
    {
        var named = table.Columns.Select(column => column with { Name = column.Text(0) ?? "" });
        return ColumnNames.Renamed(table, named).Rows([.. Enumerable.Range(1, table.RowCount - 1)]);
    }
}
