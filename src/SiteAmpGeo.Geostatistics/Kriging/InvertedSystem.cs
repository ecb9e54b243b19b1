namespace SiteAmpGeo.Geostatistics;

/// <summary>A <see cref="KrigingSystem"/> whose sums are taken straight from c, with no solving.</summary>
/// <remarks>
/// <code>
///     |v|² = cᵀK⁻¹c
///     vᵀr  = cᵀ(L⁻ᵀr)
///     Qᵀv  = (L⁻ᵀQ)ᵀc
/// </code>
/// </remarks>
internal sealed class InvertedSystem
{
    public InvertedSystem(KrigingSystem system)
    {
        System = system;
        Inverse = new SymmetricInverse(system.Factor, system.Progress, system.Cancellation);
        Duals = [system.Residuals.ToArray(), .. Enumerable.Range(0, system.Terms).Select(k => system.Q(k).ToArray())];
        foreach (double[] dual in Duals)
            system.Factor.Backward(dual);
    }

    /// <summary>The greatest element of K⁻¹.</summary>
    public double GreatestPrecision => Enumerable.Range(0, System.Factor.Order).Max(row => Inverse[row, row]);

    public KrigingSystem System { get; }

    /// <summary>K⁻¹.</summary>
    public SymmetricInverse Inverse { get; }

    /// <summary>L⁻ᵀr, and then each column of L⁻ᵀQ.</summary>
    public double[][] Duals { get; }
}
