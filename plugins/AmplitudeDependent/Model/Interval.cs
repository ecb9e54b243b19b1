namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The values that a fit's records cover. An end that is null is unknown, and limits nothing.</summary>
internal readonly record struct Interval(double? Least, double? Most)
{
    public bool HasEnd => Least is not null || Most is not null;

    public static Interval Covering(IReadOnlyCollection<double> values) => new(values.Min(), values.Max());

    /// <summary>The value itself, or the end that it lies beyond.</summary>
    public double Hold(double value)
    {
        if (value < Least)
            return Least.Value;
        if (value > Most)
            return Most.Value;
        return value;
    }

    public override string ToString() =>
        (Least, Most) switch
        {
            ({ } least, { } most) => $"{Numeral.Format(least)} to {Numeral.Format(most)}",
            ({ } least, null) => $"from {Numeral.Format(least)}",
            (null, { } most) => $"up to {Numeral.Format(most)}",
            _ => "any",
        };
}
