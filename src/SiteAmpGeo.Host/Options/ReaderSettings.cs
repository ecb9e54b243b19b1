namespace SiteAmpGeo.Host;

/// <summary>Those of a run's settings that say how its files are to be read.</summary>
internal static class ReaderSettings
{
    /// <summary>Those that <c>inspect</c> takes.</summary>
    public static ImmutableArray<string> ForInspection { get; } = [.. Inspection.Settings, "columns", "ignore-columns"];

    public static ReadOptions Of(RunSettings settings) =>
        new()
        {
            InputCrs = settings.InputCrs is null ? null : Crs.Parse(settings.InputCrs),
            Encoding = settings.Encoding is null ? null : TextDecoder.Named(settings.Encoding),
            Decimal = settings.Decimal,
            CoordinateColumns = settings.EastColumn is null ? null : (settings.EastColumn, settings.NorthColumn!),
            Columns = new ColumnMap(settings.Columns, settings.IgnoreColumns),
            Sampling = settings.Sampling,
            JshisDepths = settings.JshisDepths,
            RecordUnit = Units.Recognize(settings.RecordUnit),
            SampleRate = settings.SampleRate,
            Components = settings.Components,
            SkipsBadSites = settings.SkipBadSites,
        };

    /// <summary>Those that the user gave, and that a reader reports when it uses them.</summary>
    public static IEnumerable<GivenSetting> Given(RunSettings settings)
    {
        (string Name, bool IsGiven, string Scope)[] all =
        [
            ("input-crs", settings.InputCrs is not null, "coordinates in files that name no system"),
            ("encoding", settings.Encoding is not null, "text files and shapefiles"),
            ("decimal", settings.Decimal != default, "numbers in text tables"),
            ("sampling", settings.Sampling != default, "input rasters"),
            ("jshis-depths", settings.JshisDepths is not null, "J-SHIS's deep-structure files"),
            ("record-unit", settings.RecordUnit is not null, "records that state no unit"),
            ("sample-rate", settings.SampleRate is not null, "records in plain columns with no time"),
            ("components", settings.Components.Count > 0, "records in plain columns or WIN"),
            ("skip-bad-sites", settings.SkipBadSites, "logs and borings"),
        ];
        foreach (var (name, _, scope) in all.Where(setting => setting.IsGiven))
            yield return new GivenSetting(name, $"{name} had no effect: it is for {scope}. Leave it out.");

        if (settings.EastColumn is { } east)
        {
            string warning = $"No input table has the column '{east}', so east-column and north-column had no effect.";
            yield return new GivenSetting("east-column", warning);
        }
    }

    internal sealed record GivenSetting(string Name, string WarningIfIdle);
}
