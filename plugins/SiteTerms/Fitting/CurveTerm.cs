namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>A term of the attenuation curve. The form, and the numbers of events, are ours.</summary>
/// <param name="Name">In the table of coefficients.</param>
/// <param name="FewestEvents">With fewer, it would follow the events' own scatter, and is left out.</param>
/// <param name="Of">Its value, from a report's variables and from those held within the range that was fitted.</param>
internal sealed record CurveTerm(string Name, int FewestEvents, Func<CurvePoint, CurvePoint, double> Of)
{
    /// <summary>Only the plain terms go on beyond the data, since powers and products would run away.</summary>
    public static IReadOnlyList<CurveTerm> All { get; } =
    [
        new("constant", 0, (_, _) => 1),
        new("log_r", 0, (point, _) => point.LogR),
        new("m", 0, (point, _) => point.M),
        new("r", 0, (_, held) => held.R),
        new("h", 10, (_, held) => held.H),
        new("m*log_r", 10, (_, held) => held.M * held.LogR),
        new("h*log_r", 10, (_, held) => held.H * held.LogR),
        new("m^2", 30, (_, held) => held.M * held.M),
        new("h^2", 30, (_, held) => held.H * held.H),
        new("log_r^2", 30, (_, held) => held.LogR * held.LogR),
        new("m*r", 100, (_, held) => held.M * held.R),
        new("h*r", 100, (_, held) => held.H * held.R),
        new("m*h", 100, (_, held) => held.M * held.H),
    ];
}

/// <summary>The variables of the attenuation curve.</summary>
/// <param name="M">The magnitude less 5.</param>
/// <param name="LogR">log10 of <see cref="R"/>.</param>
/// <param name="H">log10((depth + 10 km) / 40 km).</param>
internal readonly record struct CurvePoint(double M, double LogR, double H)
{
    /// <summary>The distance with its saturation, over 100 km.</summary>
    public double R => Math.Exp(LogR * Math.Log(10));

    public static CurvePoint Of(double magnitude, double distanceKm, double depthKm) =>
        new(magnitude - 5, Math.Log10((distanceKm + SaturationKm(magnitude)) / 100), Math.Log10((depthKm + 10) / 40));

    public static CurvePoint Of(Report report) => Of(report.Event.Magnitude, report.DistanceKm, report.Event.DepthKm);

    /// <summary>Near a source, motion stops growing: Si and Midorikawa's (1999) term for PGV.</summary>
    private static double SaturationKm(double magnitude) => 0.0028 * Math.Pow(10, 0.5 * magnitude);
}
