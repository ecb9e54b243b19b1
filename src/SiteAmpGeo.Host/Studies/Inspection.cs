namespace SiteAmpGeo.Host;

/// <summary>Reads one file just as a run would, and says how it was understood.</summary>
internal static class Inspection
{
    /// <summary>The settings that bear on reading.</summary>
    public static ImmutableArray<string> Settings { get; } =
    [
        "input-crs",
        "east-column",
        "north-column",
        "encoding",
        "decimal",
        "jshis-depths",
        "record-unit",
        "sample-rate",
        "components",
    ];

    /// <param name="path">With any part after #.</param>
    /// <param name="kind">What to read it as; by default, what it looks like.</param>
    /// <param name="settings">The user's.</param>
    /// <param name="say">Takes each line as it is found, so that those before a fault are seen.</param>
    /// <param name="warn">Takes the warnings.</param>
    public static void Describe(
        string path,
        ValueKind? kind,
        IReadOnlyList<RawOption> settings,
        Action<string> say,
        Action<string> warn
    )
    {
        List<string> faults = [];
        var given = RunSettings.Options.Read(settings, "inspect", faults);
        StudyPlan.ThrowIfAny(faults);
        var options = StudyInputs.OptionsFor(
            (RunSettings)RunSettings.Options.Build(given, (_, _) => new Table([]))
        ) with
        {
            Warn = warn,
            Note = (topic, finding) => say($"{topic}: {finding}"),
        };
        var file = FileSpec.Parse(path);
        kind ??= Guess(file, options);
        say($"read as: {OptionDescriptor.Show(kind)}");

        List<IDisposable> open = [];
        var input = StudyInputs.Read(kind.Value, file, options, open);
        if (input.Footprint?.In(Crs.Jgd2011) is [_, ..] places)
        {
            say(
                $"lies within: {places.Min(p => p.X):0.#####} to {places.Max(p => p.X):0.#####} E, {places.Min(p => p.Y):0.#####} to {places.Max(p => p.Y):0.#####} N"
            );
        }

        if (input.IsSynthetic)
            say("synthetic: yes");
        var lines = (input.Table?.Table ?? input.Place(new GdalFrame(Crs.Jgd2011, Crs.Jgd2011))) switch
        {
            Table table => table
                .Columns.Take(60)
                .Select(column => $"  {column.Name}: {Describe(table, column)}")
                .Prepend($"rows: {table.RowCount:N0}, in {Words.Count(table.Columns.Length, "column")}"),
            Surface { Band: var band } =>
            [
                $"band: {band.Name}, in {band.Quantity.Unit ?? "no stated unit"}{(band.Uncertainty is null ? "" : ", with a deviation")}",
            ],
            Profiles { IsModel: true } => [],
            Profiles profiles => Sites(profiles.Sites, site =>
                $"{site.Site}: {Words.Count(site.Layers.Length, "layer")} to {Numeral.Format(site.Depth, 6)} m, Vs {site.Layers[0].Vs} to {site.Layers[^1].Vs} m/s, {(site.HasHalfSpace ? "on a" : "no")} half-space"
            ),
            Spectra spectra => Sites(spectra.Sites, site =>
                $"{site.Site}: {site.Frequencies.Length:N0} values from {site.Frequencies[0]} to {site.Frequencies[^1]} Hz, span {LongTables.NameOf(site.Span)}"
            ),
            var records => Sites(((Records)records).Waveforms, wave =>
                $"{wave.Station} {wave.Sensor} {wave.Component}: {wave.Samples.Length:N0} samples at {Numeral.Format(1 / wave.Interval, 6)} Hz, in {wave.Unit ?? "no stated unit"}".Replace(
                    "  ",
                    " "
                )
            ),
        };
        lines.ToList().ForEach(say);
        open.ForEach(source => source.Dispose());
    }

    private static ValueKind Guess(FileSpec file, ReadOptions options) =>
        RasterSource.Extensions.Contains(file.Extension) ? ValueKind.Surface
        : VectorReader.DriversFor(file.Extension) is not null ? ValueKind.Table
        : RecordReader.Recognizes(file, options) ? ValueKind.Records
        : file.Extension == ".hv" ? ValueKind.Spectra
        : NiedLog.Recognizes(file, options)
        || JshisModel.Recognizes(file, options)
        || RasterModel.Recognizes(file, options)
            ? ValueKind.Profiles
        : MeshFile.HeaderOf(file.Path, options) is not null ? ValueKind.Surface
        : ValueKind.Table;

    private static IEnumerable<string> Sites<T>(ImmutableArray<T> all, Func<T, string> describe) =>
        all.Take(12).Select(one => $"  {describe(one)}").Prepend($"holds: {all.Length:N0}");

    private static string Describe(Table table, Column column)
    {
        var rows = Enumerable.Range(0, table.RowCount);
        if (column.Type == ColumnType.Text)
        {
            // One stray cell makes a column of numbers text, so it is worth naming.
            int odd = rows.FirstOrDefault(row => double.IsInfinity(column.Number(row)), -1);
            return $"text, as in {Words.Some([.. rows.Select(column.Text).OfType<string>().Distinct().Take(3).Select(text => text.Length > 40 ? $"{text[..37]}..." : text)])}"
                + (
                    odd >= 0 && 2 * rows.Count(row => double.IsFinite(column.Number(row))) > table.RowCount
                        ? $"; mostly numbers, but {table.Describe(odd)} is '{column.Text(odd)}'"
                        : ""
                );
        }

        var known = table.Numbers(column.Name).Where(double.IsFinite).ToList();
        return (known.Count == 0 ? "no values" : $"numbers from {known.Min()} to {known.Max()}")
            + (column.Quantity.Unit is { } unit ? $" {unit}" : "")
            + (known.Count < table.RowCount ? $", {table.RowCount - known.Count:N0} missing" : "");
    }
}
