using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>A variogram, and the evidence for its form, in words.</summary>
internal static class VariogramWords
{
    public const double MetresPerKm = 1000;

    /// <summary>A nugget under this share of the sill is told as 0.</summary>
    private const double NegligibleNuggetShare = 1e-5;

    public static bool IsPureNugget(Variogram variogram) => variogram.PartialSill == 0;

    public static string ShapeOf(Variogram variogram) => IsPureNugget(variogram) ? "nugget" : NameOf(variogram.Shape);

    public static string NameOf(VariogramShape shape) => shape.ToString().ToLowerInvariant();

    /// <summary>"plain", or each richer form as variogram-forms spells it.</summary>
    public static string FormOf(Variogram variogram) =>
        string.Join(", ", FormsOf(variogram).Select(NameOf).DefaultIfEmpty("plain"));

    public static IEnumerable<VariogramForm> FormsOf(Variogram variogram)
    {
        if (variogram.Anisotropy.Ratio < 1 && !IsPureNugget(variogram))
            yield return VariogramForm.Anisotropy;
        if (variogram.Second is not null)
            yield return VariogramForm.Nested;
        if (variogram.DriftDecay is not null)
            yield return VariogramForm.DriftDecay;
        if (variogram.DriftCurve is not null)
            yield return VariogramForm.DriftCurve;
    }

    public static string FirstStructure(Variogram variogram)
    {
        if (IsPureNugget(variogram))
            return $"pure nugget {Numeral.Format(variogram.Nugget)}";

        string smoothness = variogram.Shape == VariogramShape.Matern ? $" {variogram.Smoothness}" : "";
        double nugget = variogram.Nugget < NegligibleNuggetShare * variogram.Sill ? 0 : variogram.Nugget;
        return $"{ShapeOf(variogram)}{smoothness}, {SillAndRange(variogram.PartialSill, variogram.Range)}, "
            + $"nugget {Numeral.Format(nugget)}";
    }

    public static string Describe(Variogram variogram) =>
        string.Join(
            "; ",
            FormsOf(variogram).Select(form => Describe(form, variogram)).Prepend(FirstStructure(variogram))
        );

    public static string Evidence(FormTrial trial) =>
        $"{NameOf(trial.Form)} saves {trial.Gain:F1} in deviance, against a penalty of {trial.Penalty:F1}";

    public static string NameOf(VariogramForm form) =>
        form switch
        {
            VariogramForm.Anisotropy => "anisotropy",
            VariogramForm.Nested => "nested",
            VariogramForm.DriftDecay => "drift-decay",
            _ => "drift-curve",
        };

    private static string Describe(VariogramForm form, Variogram variogram) =>
        (form, variogram) switch
        {
            (VariogramForm.Anisotropy, { Anisotropy: var (angle, ratio) }) =>
                $"anisotropy of ratio {Numeral.Format(ratio)} at {angle:F0} degrees",
            (VariogramForm.Nested, { Second: { } second }) =>
                $"a second, {NameOf(second.Shape)} structure, {SillAndRange(second.PartialSill, second.Range)}",
            (VariogramForm.DriftDecay, { DriftDecay: { } decay }) =>
                $"a structure that also decays with the difference in drift, "
                    + SillAndRange(decay.PartialSill, decay.Range),
            _ => "a smooth curve in each drift",
        };

    private static string SillAndRange(double partialSill, double range) =>
        $"partial sill {Numeral.Format(partialSill)}, range {Numeral.Format(range / MetresPerKm)} km";
}
