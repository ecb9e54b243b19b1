using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>
/// Holds the method advised against what the target's own earthquake records show, which section 3.1(3) calls the most
/// reliable. The marks are ours.
/// </summary>
internal static class RecordCheck
{
    /// <summary>No third of an octave may differ by more than this factor, however alike the rest is.</summary>
    private const double GreatestFactor = 2;

    private static readonly double SixthOfOctave = Math.Pow(2, 1 / 6.0);
    private static readonly FrequencyBand ComparedBand = new(0.2, 5);

    public static void WarnIfContradicted(Spectrum advised, Spectrum byRecords, string target, RunContext context)
    {
        double[] compared = [.. byRecords.Frequencies.Where(ComparedBand.Contains)];
        if (compared.Length == 0)
            return;

        var ratio = byRecords.Map((f, amplitude) => amplitude / advised.Held(f));
        double worstHz = compared.MaxBy(f => Math.Abs(MeanLogAround(f, ratio)));
        bool differsSomewhere = Math.Abs(MeanLogAround(worstHz, ratio)) > Math.Log10(GreatestFactor);

        double difference = HvCurve.Difference(
            HvCurve.Shape(advised, ComparedBand),
            HvCurve.Shape(byRecords, ComparedBand)
        );
        if (differsSomewhere || difference > HvCurve.Alike)
        {
            context.Warn(
                $"The earthquake records of {target} contradict the advice: at {Numeral.Format(worstHz)} Hz "
                    + $"pine gives {Numeral.Format(byRecords.At(worstHz))}, "
                    + $"and the method advised {Numeral.Format(advised.Held(worstHz))}. "
                    + "Records are more reliable than H/V: check the H/V curves, and prefer pine where it has values."
            );
        }
    }

    private static double MeanLogAround(double frequency, Spectrum ratio)
    {
        var around = new FrequencyBand(frequency / SixthOfOctave, frequency * SixthOfOctave);
        return ratio.Frequencies.Where(around.Contains).Average(f => Math.Log10(ratio.At(f)));
    }
}
