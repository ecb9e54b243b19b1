namespace SiteAmpGeo.IO;

/// <summary>Spectra whose frequencies or periods run down a column.</summary>
internal static class SpectraInColumns
{
    private static readonly string[] FrequencyNames = ["frequency", "freq", "f", "hz", "周波数", "振動数"];
    private static readonly string[] PeriodNames = ["period", "周期"];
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

    /// <summary>The column of frequencies or periods, if the table has one.</summary>
    public static Column? FindAxis(Table table)
    {
        var firstOfBarePair = table is { IsUnheaded: true, Columns.Length: 2 } ? table.Columns[0] : null;
        return table.FindAny(FrequencyNames) ?? table.FindAny(PeriodNames) ?? firstOfBarePair;
    }

    public static List<Spectrum> Read(
        SourceTable source,
        FileSpec file,
        Column axis,
        string? chosenColumn,
        ReadOptions options
    )
    {
        var table = source.Table;
        var frequencies = ReadFrequencies(table, axis);
        var sites = SiteRows.Of(source, file);
        var columns = chosenColumn is null ? FindAmplitudes(table, axis) : [table[chosenColumn]];
        RefuseStackedCurves(table, [axis, .. columns], sites, frequencies);
        double[]? deviations = columns is [var only] ? ReadDeviations(table, only, file) : null;
        string columnNames = Words.Some([.. columns.Select(column => column.Name)]);
        options.Note("spectra", $"{axis.Name} against {columnNames}");

        bool hasColumnForEachSite = columns.Count > 1;
        var builder = new SpectrumBuilder(table, options);
        List<Spectrum> spectra = [];
        foreach (var column in columns)
        {
            var amplitudes = AmplitudeUnits.Read(table, column);
            SpectrumPoint PointAt(int row) => new(row, frequencies[row], amplitudes[row], deviations?[row]);
            foreach (var site in sites)
            {
                string name = hasColumnForEachSite ? column.Name : site.Name;
                var spectrum = builder.Build(name, site.Position, [.. site.Rows.Select(PointAt)]);
                spectrum = spectrum with { IsLabelled = hasColumnForEachSite || site.IsLabelled };
                spectra.Add(SpectrumLabels.FromName(AmplitudeUnits.Label(spectrum, column), column.Name));
            }
        }

        return spectra;
    }

    /// <summary>Where another column changes its value just as the frequencies start again, it names curves.</summary>
    private static void RefuseStackedCurves(
        Table table,
        Column[] ofCurves,
        IReadOnlyList<SiteRows> sites,
        ImmutableArray<double> frequencies
    )
    {
        double Lowest(List<int> rows) => rows.Min(row => frequencies[row]);
        double Highest(List<int> rows) => rows.Max(row => frequencies[row]);
        bool Overlap(List<int> one, List<int> other) => Lowest(other) < Highest(one) && Lowest(one) < Highest(other);

        foreach (var column in table.Columns.Except(ofCurves))
        {
            foreach (var groups in sites.Select(site => new RowGroups(column, site)))
            {
                bool areCurves = groups.AreSeveral && groups.Runs.TrueForAll(run => run.Count > 1);
                if (areCurves && groups.AtEachChange(Overlap))
                    throw groups.Refusal(table, "spectrum");
            }
        }
    }

    /// <summary>A period of 0 becomes 0 Hz, and so is passed over.</summary>
    private static ImmutableArray<double> ReadFrequencies(Table table, Column axis)
    {
        if (axis == table.FindAny(PeriodNames))
            return [.. table.Numbers(axis.Name, "s").Select(period => period == 0 ? 0 : 1 / period)];
        return table.Numbers(axis.Name, "Hz");
    }

    /// <summary>The column that is named for amplitude, or else each other column of numbers, as a site.</summary>
    private static List<Column> FindAmplitudes(Table table, Column axis)
    {
        if (table.FindAny(AmplitudeNames) is { } named)
            return [named];

        Column?[] spokenFor = [axis, table.FindAny(PeriodNames), table.NameColumn];
        var columns = table.Columns.Where(column => !spokenFor.Contains(column) && MayHoldAmplitudes(column)).ToList();
        if (columns.Count == 0 || (columns.Count > 1 && table.NameColumn is not null))
        {
            throw new BadInputException(
                $"{table.Source}: it is not clear which column holds the amplitudes. "
                    + $"Call it amplitude. {ColumnNames.Hint(table)}"
            );
        }

        return columns;
    }

    private static bool MayHoldAmplitudes(Column column) =>
        !CoordinateColumns.IsCoordinateName(column.Name)
        && !Words.Key(column.Name).StartsWith("damping", StringComparison.Ordinal)
        && UnusedColumns.HasNumbers(column);

    /// <summary>Of log10 amplitude. Null if the table gives none.</summary>
    private static double[]? ReadDeviations(Table table, Column amplitudes, FileSpec file)
    {
        if (table.Find("sd_log10") is not null)
            return [.. table.Numbers("sd_log10")];

        // Geopsy's Max is the average times the geometric deviation.
        if (file.Extension == ".hv" && table.Find("max") is not null)
            return [.. table.Numbers("max").Zip(table.Numbers(amplitudes.Name), (max, mean) => Math.Log10(max / mean))];
        return null;
    }
}
