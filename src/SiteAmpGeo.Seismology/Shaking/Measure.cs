using System.Diagnostics.CodeAnalysis;

namespace SiteAmpGeo.Seismology;

/// <summary>A measure of shaking: <c>pga</c>, <c>pgv</c>, or 5 % damped acceleration response at a period, as in <c>sa_0.3</c>.</summary>
public readonly record struct Measure : IParsable<Measure>
{
    private readonly bool isVelocity;

    private Measure(bool isVelocity, double period) => (this.isVelocity, Period) = (isVelocity, period);

    public static Measure Pga => default;

    public static Measure Pgv => new(true, 0);

    /// <summary>In seconds; 0 for a peak.</summary>
    public double Period { get; }

    public string Unit => isVelocity ? "cm/s" : "cm/s2";

    public string Title => Period > 0 ? $"SA({Period} s)" : ToString().ToUpperInvariant();

    public Quantity Quantity => new() { Measure = ToString(), Unit = Unit };

    public static Measure Sa(double period) =>
        period > 0 ? new(false, period) : throw new ArgumentOutOfRangeException(nameof(period));

    public static Measure Parse(string s, IFormatProvider? provider = null) =>
        TryParse(s, provider, out var measure)
            ? measure
            : throw new FormatException("Write pga, pgv, or sa_ and a period in seconds, as in sa_0.3.");

    /// <summary>Also reads SA(0.3) and sa0.3.</summary>
    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Measure result)
    {
        string key = Words.Key(s ?? "");
        result =
            key == "pgv" ? Pgv
            : key is ['s', 'a', .. var rest]
            && Numeral.TryParse(rest.Trim('_', '(', ')', ' ', 's'), out double period)
            && period > 0
                ? Sa(period)
            : Pga;
        return key == "pga" || result != Pga;
    }

    public override string ToString() =>
        Period > 0 ? $"sa_{Period:0.0#####}"
        : isVelocity ? "pgv"
        : "pga";
}
