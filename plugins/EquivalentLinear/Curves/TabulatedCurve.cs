namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>Modulus and damping at listed strains, which need not be the same for both.</summary>
internal sealed record TabulatedCurve(StrainPoints Modulus, StrainPoints Damping) : ISoilCurve
{
    public double LastStrain => Math.Min(Modulus.KnownUpTo, Damping.KnownUpTo);

    public SoilState At(double strain) => new(Modulus.At(strain), Damping.At(strain));
}

/// <summary>Values that are linear in log strain between rising strains, and level beyond them.</summary>
internal sealed record StrainPoints(double[] Strains, double[] Values)
{
    /// <summary>A curve that ends level is taken to stay so.</summary>
    public double KnownUpTo =>
        Values is [.., var before, var last] && before != last ? Strains[^1] : double.PositiveInfinity;

    public double At(double strain)
    {
        if (strain <= Strains[0])
            return Values[0];
        if (strain >= Strains[^1])
            return Values[^1];

        int found = Array.BinarySearch(Strains, strain);
        int below = found >= 0 ? found : ~found - 1;
        double share = Math.Log(strain / Strains[below]) / Math.Log(Strains[below + 1] / Strains[below]);
        return Values[below] + share * (Values[below + 1] - Values[below]);
    }
}
