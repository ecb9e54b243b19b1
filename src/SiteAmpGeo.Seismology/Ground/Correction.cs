namespace SiteAmpGeo.Seismology;

/// <summary>The corrected spectrum at a frequency, or its mean over a band, before Alf and Ra are known.</summary>
/// <param name="Factor">What it is when both are 1.</param>
/// <param name="AlfWeight">Alf's exponent. Ra's is 1 less this.</param>
public readonly record struct Correction(double Factor, double AlfWeight)
{
    public double Amplitude(double alf, double ra) =>
        alf > 0 && ra > 0 ? Factor * ra * Math.Pow(alf / ra, AlfWeight) : double.NaN;

    /// <summary>
    /// From the deviations of log10 Alf and log10 Ra. Their correlation is unknown, so it is taken as 1, which gives
    /// the widest interval.
    /// </summary>
    public double Deviation(double alf, double ra) => AlfWeight * alf + (1 - AlfWeight) * ra;
}
