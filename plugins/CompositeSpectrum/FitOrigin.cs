namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>What a site's composite was fitted to. A table such as the paper's does not say.</summary>
/// <param name="Band">The spectrum's frequencies, if known.</param>
/// <param name="Span">The levels of ground that it relates.</param>
internal sealed record FitOrigin(FrequencyBand? Band, SpectrumSpan Span)
{
    private const string FromColumn = "fitted_from_hz";
    private const string ToColumn = "fitted_to_hz";
    private const string SpanColumn = "fitted_span";

    private static readonly Dictionary<SpectrumSpan, string> SpanNames = new()
    {
        [SpectrumSpan.SeismicBedrockToSurface] = "seismic-bedrock-to-surface",
        [SpectrumSpan.SeismicBedrockToEngineeringBedrock] = "seismic-bedrock-to-engineering-bedrock",
        [SpectrumSpan.EngineeringBedrockToSurface] = "engineering-bedrock-to-surface",
        [SpectrumSpan.Other] = "other",
    };

    /// <summary>The paper's factors are from seismic bedrock to the surface.</summary>
    public bool HasOtherSpan => Span is not (SpectrumSpan.Unstated or SpectrumSpan.SeismicBedrockToSurface);

    public static IEnumerable<Column> Columns(IReadOnlyList<Spectrum> fitted) =>
        [
            new Column(FromColumn, fitted.Select(spectrum => spectrum.Frequencies[0])),
            new Column(ToColumn, fitted.Select(spectrum => spectrum.Frequencies[^1])),
            new Column(SpanColumn, fitted.Select(spectrum => SpanNames.GetValueOrDefault(spectrum.Span))),
        ];

    /// <summary>One for each row.</summary>
    public static FitOrigin[] Read(Table table) =>
        [.. BandsOf(table).Select((band, row) => new FitOrigin(band, SpanAt(table, row)))];

    private static FrequencyBand?[] BandsOf(Table table)
    {
        if (table.Find(FromColumn) is null || table.Find(ToColumn) is null)
            return new FrequencyBand?[table.RowCount];

        return [.. table.Numbers(FromColumn, "Hz").Zip(table.Numbers(ToColumn, "Hz"), BandIfKnown)];
    }

    private static FrequencyBand? BandIfKnown(double low, double high) =>
        low > 0 && high > low ? new FrequencyBand(low, high) : null;

    private static SpectrumSpan SpanAt(Table table, int row)
    {
        if (table.Find(SpanColumn)?.Text(row) is not { } name)
            return SpectrumSpan.Unstated;

        foreach (var (span, known) in SpanNames)
        {
            if (known == Words.Key(name))
                return span;
        }

        throw table.Fault(row, $"the span '{name}' is unknown. Write one of {string.Join(", ", SpanNames.Values)}.");
    }
}
