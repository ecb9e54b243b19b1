using System.Diagnostics.CodeAnalysis;

namespace SiteAmpGeo.Seismology;

/// <summary>
/// A measure of shaking: <c>pga</c>, <c>pgv</c>, or 5 % damped acceleration response at a period, as in <c>sa_0.3</c>.
/// </summary>
public readonly record struct Measure : IParsable<Measure>
{
    private readonly bool isVelocity;

    private Measure(bool isVelocity, double period)
    {
        this.isVelocity = isVelocity;
        Period = period;
    }

    public static Measure Pga => default;

    public static Measure Pgv => new(isVelocity: true, period: 0);

    /// <summary>In seconds; 0 for a peak.</summary>
    public double Period { get; }

    public string Unit => isVelocity ? "cm/s" : "cm/s2";

    public string Title => Period > 0 ? $"SA({Period} s)" : ToString().ToUpperInvariant();

    public Quantity Quantity => new() { Measure = ToString(), Unit = Unit };

    public static Measure Sa(double period) =>
        period > 0 ? new(isVelocity: false, period) : throw new ArgumentOutOfRangeException(nameof(period));

    public static Measure Parse(string s, IFormatProvider? provider = null) =>
        TryParse(s, provider, out var measure)
            ? measure
            : throw new FormatException("Write pga, pgv, or sa_ and a period in seconds, as in sa_0.3.");

    /// <summary>Also reads SA(0.3) and sa0.3.</summary>
    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Measure result)
    {
        Measure? parsed = Words.Key(s ?? "") switch
        {
            "pga" => Pga,
            "pgv" => Pgv,
            ['s', 'a', .. var period] => ParseResponse(period),
            _ => null,
        };
        result = parsed.GetValueOrDefault();
        return parsed is not null;
    }

    public override string ToString()
    {
        if (Period > 0)
            return $"sa_{Period:0.0#####}";
        return isVelocity ? "pgv" : "pga";
    }

    private static Measure? ParseResponse(string period)
    {
        string number = period.Trim('_', '(', ')', ' ', 's');
        return Numeral.TryParse(number, out double seconds) && seconds > 0 ? Sa(seconds) : null;
    }
}
