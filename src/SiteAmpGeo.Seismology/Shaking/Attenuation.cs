namespace SiteAmpGeo.Seismology;

/// <summary>The path from a source, exp(-π f r / (Q Vs)) / r, with Q = Q0 f^n.</summary>
public sealed record Attenuation(double Q0, double QExponent, double VsKmS = Attenuation.UsualVs)
{
    public const double UsualVs = 3.5;
    public const string ExponentHelp = "n in Q = q0 f^n.";
    public const string VsHelp = "The mean S-wave speed along the path, in km/s.";

    /// <summary>Null where the user gave no Q.</summary>
    public static Attenuation? Of(double? q0, double exponent, double vs = UsualVs) =>
        q0 is { } q ? new Attenuation(q, exponent, vs) : null;

    public double Q(double frequency) => Q0 * Math.Pow(frequency, QExponent);

    public double At(double frequency, double km)
    {
        double damping = Math.Exp(-Math.PI * frequency * km / (Q(frequency) * VsKmS));
        return damping / km;
    }
}
