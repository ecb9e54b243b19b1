using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>What the terms are of. Intensity is fitted as it is, and a motion as its log10.</summary>
/// <param name="Motion">Null for JMA intensity.</param>
internal readonly record struct TermMeasure(Measure? Motion) : IParsable<TermMeasure>
{
    public static TermMeasure Intensity => default;

    public string Title => Motion?.Title ?? "JMA intensity";

    /// <summary>That of terms, deviations and scatter.</summary>
    public string TermUnit => Motion is null ? "intensity" : "log10";

    public Quantity Quantity => Motion?.Quantity ?? JmaScale.Quantity;

    public Quantity TermQuantity => Motion is { } motion ? SiteTermQuantity.Of(motion) : SiteTermQuantity.OfIntensity;

    public Scale Scale => Motion is null ? Scale.Linear : Scale.Log10;

    public static TermMeasure Parse(string s, IFormatProvider? provider) =>
        TryParse(s, provider, out var measure)
            ? measure
            : throw new FormatException("Write intensity, pga, pgv, or sa_ and a period in seconds, as in sa_0.3.");

    public static bool TryParse(string? s, IFormatProvider? provider, out TermMeasure result)
    {
        bool isMotion = Measure.TryParse(s, provider, out var motion);
        result = isMotion ? new TermMeasure(motion) : Intensity;
        return isMotion || Words.Key(s ?? "") is "intensity" or "jma_intensity";
    }

    public override string ToString() => Motion?.ToString() ?? "intensity";
}
