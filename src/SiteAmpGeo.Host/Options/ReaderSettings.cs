namespace SiteAmpGeo.Host;

/// <summary>Those of a run's settings that say how its files are to be read.</summary>
internal static class ReaderSettings
{
    public static ReadOptions Of(RunSettings settings) =>
        new()
        {
            InputCrs = settings.InputCrs is null ? null : Crs.Parse(settings.InputCrs),
            Encoding = settings.Encoding is null ? null : TextDecoder.Named(settings.Encoding),
            Decimal = settings.Decimal,
            CoordinateColumns = settings.EastColumn is null ? null : (settings.EastColumn, settings.NorthColumn!),
            Sampling = settings.Sampling,
            JshisDepths = settings.JshisDepths,
            RecordUnit = Units.Recognize(settings.RecordUnit),
            SampleRate = settings.SampleRate,
            Components = settings.Components,
        };
}
