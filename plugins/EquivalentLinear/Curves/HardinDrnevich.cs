namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>
/// Hardin and Drnevich's hyperbola: G / G0 = 1 / (1 + γ / γr), and h = hmax (1 - G / G0). That has no damping at small
/// strain, so we keep it from falling under a least value.
/// </summary>
internal sealed record HardinDrnevich(double ReferenceStrain, double MaxDamping, double MinDamping = 0) : ISoilCurve
{
    // Fits to Japanese laboratory tests, as K. Miura's lecture notes on SHAKE (Hiroshima University) give them.
    public static HardinDrnevich ClayAndSilt { get; } = new(ReferenceStrain: 0.0018, MaxDamping: 0.17);

    public static HardinDrnevich SandAndGravel { get; } = new(ReferenceStrain: 0.0010, MaxDamping: 0.21);

    public SoilState At(double strain)
    {
        double modulusRatio = 1 / (1 + strain / ReferenceStrain);
        return new SoilState(modulusRatio, Math.Max(MinDamping, MaxDamping * (1 - modulusRatio)));
    }
}
