namespace SiteAmpGeo.Sdk;

/// <summary>The bands that are one spectrum, by their <see cref="Band.Ordinate"/>.</summary>
public sealed class BandCurve
{
    private BandCurve(IEnumerable<Band> bands) => Bands = [.. bands.OrderBy(band => band.Ordinate!.Frequency)];

    /// <summary>Two or more, in rising frequency.</summary>
    public ImmutableArray<Band> Bands { get; }

    public string Name => Bands[0].Ordinate!.Curve;

    public CurveKind Kind => Bands[0].Ordinate!.Kind;

    public SpectrumSpan Span => Kind == CurveKind.Unstated ? Bands[0].Span : SpectrumSpan.Other;

    /// <summary>The bands' names, for messages.</summary>
    public string Listed => Words.Some([.. Bands.Select(band => band.Name)]);

    /// <summary>Why no spectrum can be made of them, with the cure. Null if one can.</summary>
    public string? Fault
    {
        get
        {
            if (Bands.DistinctBy(band => band.Ordinate!.Frequency).Count() < Bands.Length)
                return $"{Listed} are no spectrum: some have the same period. Give one for each period.";
            if (Bands.DistinctBy(band => (band.Ordinate!.Kind, band.Span, UnitOf(band))).Count() > 1)
                return $"{Listed} are no spectrum: they differ in kind, span or unit. Give only those that agree.";
            if (Bands.Any(band => band.Ordinate!.Scale == OrdinateScale.Unstated))
            {
                return $"{Listed} give no spectrum until it is known whether they are amplitudes or logarithms. "
                    + "Set unit to log10, ln, or ratio or another unit of amplitude.";
            }
            return null;
        }
    }

    public static IReadOnlyList<BandCurve> Among(IEnumerable<Band> bands)
    {
        var curves = bands.Where(band => band.Ordinate is not null).GroupBy(band => band.Ordinate!.Curve);
        return [.. curves.Where(curve => curve.Count() > 1).Select(curve => new BandCurve(curve))];
    }

    private static string? UnitOf(Band band) => Units.Recognize(band.Quantity.Unit) ?? band.Quantity.Unit;
}
