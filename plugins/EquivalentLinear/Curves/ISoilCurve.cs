namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>How a soil softens and damps with strain. Strain and damping are decimals.</summary>
internal interface ISoilCurve
{
    /// <summary>Beyond this strain the curve is not known, and its last values are held.</summary>
    double LastStrain => double.PositiveInfinity;

    SoilState At(double strain);
}

/// <param name="ModulusRatio">G / G0.</param>
/// <param name="Damping">As a fraction of critical.</param>
internal readonly record struct SoilState(double ModulusRatio, double Damping)
{
    /// <summary>The larger of the changes in modulus and in damping, as a share of the new value.</summary>
    public double ChangeTo(SoilState next) =>
        Math.Max(Change(ModulusRatio, next.ModulusRatio), Change(Damping, next.Damping));

    private static double Change(double from, double to) => from == to ? 0 : Math.Abs(from / to - 1);
}
