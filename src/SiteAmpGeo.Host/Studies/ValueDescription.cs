namespace SiteAmpGeo.Host;

/// <summary>What <c>siteamp inspect</c> says of a file's contents.</summary>
internal static class ValueDescription
{
    private const int MaxColumns = 60;
    private const int MaxSites = 12;
    private const int MaxExamples = 3;
    private const int MaxExampleLength = 40;
    private const int RowsSearchedForNumber = 10_000;
    private const int Digits = 6;
    private const string NoUnit = "no stated unit";

    /// <returns>The lines to print.</returns>
    public static List<string> Of(object value) =>
        value switch
        {
            Table table => OfTable(table),
            Surface surface => [OfBand(surface.Band)],
            Profiles { IsModel: true } => [],
            Profiles { Borings.IsEmpty: false } profiles => BoringDescription.Of(profiles, OfProfile, MaxSites),
            Profiles profiles => OfSites(profiles.Sites, OfProfile),
            Spectra spectra => OfSites(spectra.Sites, OfSpectrum),
            _ => OfSites(((Records)value).Waveforms, OfWaveform),
        };

    private static string OfBand(Band band)
    {
        string unit = band.Quantity.Unit ?? NoUnit;
        string deviation = band.Uncertainty is null ? "" : ", with a deviation";
        return $"band: {band.Name}, in {unit}{deviation}";
    }

    private static List<string> OfSites<T>(ImmutableArray<T> sites, Func<T, string> describe) =>
        [$"holds: {sites.Length:N0}", .. sites.Take(MaxSites).Select(site => $"  {describe(site)}")];

    private static string OfProfile(Profile profile)
    {
        var layers = profile.Layers;
        string depth = Numeral.Format(profile.Depth, Digits);
        string halfSpace = profile.HasHalfSpace ? "on a half-space" : "no half-space";
        return $"{profile.Site}: {Words.Count(layers.Length, "layer")} to {depth} m, "
            + $"Vs {layers[0].Vs} to {layers[^1].Vs} m/s, {halfSpace}";
    }

    private static string OfSpectrum(Spectrum spectrum)
    {
        var frequencies = spectrum.Frequencies;
        string?[] labels =
        [
            LongTables.NameOf(spectrum.Span),
            LongTables.NameIfStated(spectrum.Kind),
            LongTables.NameIfStated(spectrum.Window),
        ];
        return $"{spectrum.Site}: {frequencies.Length:N0} values from {frequencies[0]} to {frequencies[^1]} Hz, "
            + $"span {string.Join(", ", labels.OfType<string>())}";
    }

    private static string OfWaveform(Waveform wave)
    {
        string rate = Numeral.Format(1 / wave.Interval, Digits);
        string unit = wave.Unit ?? NoUnit;
        string line =
            $"{wave.Station} {wave.Sensor} {wave.Component}: {wave.Samples.Length:N0} samples at {rate} Hz, in {unit}";

        // A record may name no sensor.
        return line.Replace("  ", " ");
    }

    private static List<string> OfTable(Table table)
    {
        List<string> lines = [$"rows: {table.RowCount:N0}, in {Words.Count(table.Columns.Length, "column")}"];
        foreach (var column in table.Columns.Take(MaxColumns))
        {
            string contents = column.Type == ColumnType.Text ? OfText(table, column) : OfNumbers(table, column);
            lines.Add($"  {column.Name}: {contents}");
        }
        return lines;
    }

    private static string OfText(Table table, Column column)
    {
        var texts = Enumerable.Range(0, table.RowCount).Select(column.Text).OfType<string>();
        string[] examples = [.. texts.Distinct().Take(MaxExamples).Select(Shortened)];
        if (examples.Length == 0)
            return "no values";

        string description = $"text, as in {Words.Some(examples)}";
        if (StrayRow(table, column) is { } row)
            description += $"; mostly numbers, but {table.Describe(row)} is '{column.Text(row)}'";
        return description;
    }

    /// <summary>
    /// The first cell of text in a column that is mostly numbers. One such cell makes the whole column text, so it is
    /// worth naming.
    /// </summary>
    private static int? StrayRow(Table table, Column column)
    {
        var firstCells = Enumerable.Range(0, Math.Min(table.RowCount, RowsSearchedForNumber)).Select(column.Number);
        if (!firstCells.Any(double.IsFinite))
            return null;

        int? firstText = null;
        int numbers = 0;
        for (int row = 0; row < table.RowCount; row++)
        {
            // A column gives infinity for text that is no number, and NaN for an empty cell.
            double number = column.Number(row);
            if (double.IsFinite(number))
                numbers++;
            else if (double.IsInfinity(number))
                firstText ??= row;
        }
        return 2 * numbers > table.RowCount ? firstText : null;
    }

    private static string Shortened(string text) =>
        text.Length > MaxExampleLength ? text[..(MaxExampleLength - "...".Length)] + "..." : text;

    private static string OfNumbers(Table table, Column column)
    {
        double least = double.PositiveInfinity;
        double most = double.NegativeInfinity;
        int missing = table.RowCount;
        foreach (double number in table.Numbers(column.Name).Where(double.IsFinite))
        {
            least = Math.Min(least, number);
            most = Math.Max(most, number);
            missing--;
        }

        string description = missing == table.RowCount ? "no values" : $"numbers from {least} to {most}";
        if (column.Quantity.Unit is { } unit)
            description += $" {unit}";
        if (missing > 0)
            description += $", {missing:N0} missing";
        return description;
    }
}
