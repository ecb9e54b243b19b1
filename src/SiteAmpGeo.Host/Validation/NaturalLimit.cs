namespace SiteAmpGeo.Host;

/// <summary>
/// The most that nature can give of a quantity. The limits are ours, and leave room above the records: 4,278 cm/s2 in
/// the Iwate-Miyagi earthquake of 2008 (Yamada et al., 2010), and 318 cm/s at Chi-Chi in 1999 (Anderson, 2010).
/// </summary>
/// <param name="Title">What messages call the quantity.</param>
/// <param name="Unit">Of the limit and the record. Empty for a scale that has none.</param>
/// <param name="Most">A result above this is refused.</param>
/// <param name="Record">The largest that was recorded, if we know it. A result above this gets a warning.</param>
internal sealed record NaturalLimit(string Title, string Unit, double Most, double? Record = null)
{
    private static readonly NaturalLimit Pga = new("PGA", "cm/s2", Most: 15_000, Record: 4278);
    private static readonly NaturalLimit Pgv = new("PGV", "cm/s", Most: 1500, Record: 318);

    /// <summary>Four times the limit of PGA.</summary>
    private static readonly NaturalLimit Response = new("response", "cm/s2", Most: 60_000);

    /// <summary>Class 7 begins at 6.5, and 8 takes over five times that motion.</summary>
    private static readonly NaturalLimit Intensity = new("JMA intensity", "", Most: 8);

    /// <summary>Faster than S waves anywhere in the crust.</summary>
    private static readonly NaturalLimit Avs30 = new("AVS30", "m/s", Most: 5000);

    /// <summary>Nothing up to this needs a word.</summary>
    public double Usual => Record ?? Most;

    /// <summary>
    /// By the measure that is stated, or else by the name, and in the unit that is stated, or else in ours. Null for
    /// another quantity, and for a unit of another kind, such as the ratio of an amplification of PGV.
    /// </summary>
    public static NaturalLimit? Of(string name, Quantity quantity)
    {
        var (nameAlone, unitInName) = Units.Split(name);
        var limit = OfMeasure(Words.Key(quantity.Measure ?? nameAlone));
        return (quantity.Unit ?? unitInName) is { } unit ? limit?.In(unit) : limit;
    }

    /// <summary>For the peak of a waveform in this unit.</summary>
    public static NaturalLimit? OfMotion(string? unit) => unit is null ? null : Pga.In(unit) ?? Pgv.In(unit);

    public string Show(double value) => $"{Numeral.Format(value, digits: 4)} {Unit}".TrimEnd();

    private static NaturalLimit? OfMeasure(string key) =>
        key switch
        {
            "pga" => Pga,
            "pgv" => Pgv,
            "jma intensity" or "jma_intensity" or "jma_unrounded" or "計測震度" => Intensity,
            "avs30" or "vs30" => Avs30,
            ['s', 'a', '_', .. var period] when Numeral.TryParse(period, out _) => Response,
            _ => null,
        };

    private NaturalLimit? In(string unit) =>
        Units.Factor(Unit, unit) is { } factor ? new NaturalLimit(Title, unit, Most * factor, Record * factor) : null;
}
