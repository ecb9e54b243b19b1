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
        };

    /// <summary>Those that the user gave, and that a reader reports when it uses them.</summary>
    public static IEnumerable<GivenSetting> Given(RunSettings settings)
    {
        yield break;
    }

    internal sealed record GivenSetting(string Name, string WarningIfIdle);
}
