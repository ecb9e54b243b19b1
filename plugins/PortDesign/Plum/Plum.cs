using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>A port's amplification from a nearby station's, by an empirical relation: section 3.4.</summary>
internal static class Plum
{
    public const string Help =
        "Plum's coefficients, from the port standard: a table with the columns frequency_hz, a and b.";

    /// <summary>Both the reference and the result are from seismic to engineering bedrock.</summary>
    public static Spectrum Estimate(Spectrum reference, Table table, RunContext context)
    {
        var coefficients = PlumCoefficients.From(table);
        var covered = coefficients.Band;
        if (reference.Frequencies.Any(f => SpectrumShape.ValidBand.Contains(f) && !covered.Contains(f)))
        {
            context.Warn(
                $"{table.Source} covers only {covered.Low} to {covered.High} Hz. Beyond that, its end values are held."
            );
        }

        var estimate = reference.Map((f, amplification) => AtTarget(f, amplification, coefficients));

        // It keeps the reference's name, but is the target's.
        return estimate with
        {
            IsLabelled = false,
            Position = null,
        };
    }

    /// <summary>Equation 20, log(G_T / G_R) = A + B log G_R, solved for G_T.</summary>
    private static double AtTarget(double f, double atReference, PlumCoefficients coefficients) =>
        coefficients.TenToTheA(f) * Math.Pow(atReference, 1 + coefficients.B(f));
}
