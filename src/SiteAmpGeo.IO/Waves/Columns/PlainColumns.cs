namespace SiteAmpGeo.IO;

/// <summary>A table with a column for each component, and perhaps one of time. The file names the station.</summary>
internal static class PlainColumns
{
    private const int FewestRows = 200;
    private const int MostCells = 6;

    /// <summary>Our own mark: a sample so many times as far out as all the others is hardly ground motion.</summary>
    private const double SpikeFactor = 10;

    /// <summary>So many numbers at the top may be a header that was not understood.</summary>
    private const int LeadingSamples = 3;

    /// <summary>Whether a text file among others is meant as a record: a long run of lines of a few numbers.</summary>
    public static bool Recognizes(FileSpec file, ReadOptions options)
    {
        if (file.Extension is not (".csv" or ".txt" or ".dat" or ".tsv"))
            return false;

        var rows = DelimitedText.Split(TextFile.Head(file.Path, options.Encoding), file.Path).Rows;
        if (options.Components.Count == 1)
            return rows.Where(LooksLikeSamples).Sum(row => row.Cells.Length) >= FewestRows;

        int mostCells = Math.Max(MostCells, options.Components.Count);
        return rows.Count(row => row.Cells.Length <= mostCells && LooksLikeSamples(row)) >= FewestRows;
    }

    public static SiteFile<Waveform> Read(FileSpec file, ReadOptions options)
    {
        var layout = BareLayout.TryRead(file, options);
        var source = layout is null ? TableReader.ReadUnplaced(file, options) : new SourceTable(layout.Table);
        var table = source.Table;
        var roles = new ColumnRoles(table, options);

        var axis = TimeAxis.Of(table, roles.Time, layout?.StepSeconds, options);
        options.Note("format", $"plain columns at {Numeral.Format(1 / axis.Interval, 6)} Hz");
        options.Unused(file.Path, roles.Unused);

        List<Waveform> waves = [];
        foreach (var (column, component) in roles.Channels)
        {
            var samples = SamplesOf(column, table);
            if (layout?.Count is { } count)
                StatedCount.DropPadding(samples, count, file.Path);
            WarnOfSpikes(samples, $"{file.Path}: {component}", options);

            var wave = new Waveform(file.Stem, component, axis.Interval, samples)
            {
                Unit = UnitOf(column, file.Path, options),
                Start = axis.Start,
                IsNamedByFile = true,
                MissingSamples = layout?.Count - samples.Count ?? 0,
            };
            waves.Add(wave);
        }

        return new SiteFile<Waveform>(waves, source.IsSynthetic);
    }

    private static bool LooksLikeSamples(TextRow row) =>
        BareLayout.NumberIn(row[0]) is not null || ClockTime.Parse(row[0]) is not null;

    /// <summary>A table's marks for no value, such as -999, are counts like any other here.</summary>
    private static List<double> SamplesOf(Column column, Table table)
    {
        var numbers = table.Numbers(column.Name);
        return [.. numbers.Select((number, row) => double.IsNaN(number) ? column.Number(row) : number)];
    }

    /// <summary>A unit that is not known stays as it is written, so that it agrees with no other.</summary>
    private static string? UnitOf(Column column, string path, ReadOptions options)
    {
        string? bracketed = HeaderText.BracketsOf(column.Name).FirstOrDefault();
        return RecordUnits.OfInstrument(bracketed)
            ?? column.Quantity.Unit
            ?? RecordUnits.Stated(HeaderText.DoubtfulRemark(column.Name, Knet.Unit), path, options);
    }

    /// <summary>Only what may be no sample is suspected: a number at the top, or a mark for no value.</summary>
    private static void WarnOfSpikes(List<double> samples, string label, ReadOptions options)
    {
        var trusted = samples.Skip(LeadingSamples).Where(value => !Numeral.IsMissing(value) && !double.IsNaN(value));
        if (!trusted.Skip(FewestRows).Any())
            return;

        double lowest = trusted.Min();
        double highest = trusted.Max();
        double reach = SpikeFactor * (highest - lowest) / 2;
        int spike = samples.FindIndex(value => Math.Abs(value - (lowest + highest) / 2) > reach);
        if (spike >= 0 && reach > 0)
        {
            options.Warn(
                $"{label} has {samples[spike]} as sample {spike + 1:N0}, far outside the others, and it is taken as "
                    + "motion. If it belongs to a header, delete it; if it marks a gap, write NaN."
            );
        }
    }
}
