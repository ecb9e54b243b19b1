namespace SiteAmpGeo.Seismology;

/// <summary>The least value that a drift is taken to have. Users type a number, or none.</summary>
/// <param name="Value">In the drift's own unit. Null for no floor.</param>
public readonly record struct DriftFloor(double? Value) : IParsable<DriftFloor>
{
    private const string None = "none";

    public static DriftFloor Parse(string s, IFormatProvider? provider) =>
        TryParse(s, provider, out var floor) ? floor : throw new FormatException($"Write a number, or {None}.");

    public static bool TryParse(string? s, IFormatProvider? provider, out DriftFloor result)
    {
        bool isNumber = Numeral.TryParse(s ?? "", out double number);
        result = new DriftFloor(isNumber ? number : null);
        return isNumber || Words.Key(s ?? "") == None;
    }

    /// <summary>No data stays no data.</summary>
    public double Raise(double drift) => Value is { } floor ? Math.Max(drift, floor) : drift;

    public override string ToString() => Value is { } floor ? FormattableString.Invariant($"{floor}") : None;
}
