using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>Alf and Ra at a batch of places. They set the level of a corrected spectrum.</summary>
internal sealed class AlfAndRa(SiteSpectrumOptions options, Locations at)
{
    private readonly ImmutableArray<double>? alfDeviation = options.Alf.LogDeviation(at);
    private readonly ImmutableArray<double>? raDeviation = options.Ra.LogDeviation(at);

    public ImmutableArray<double> Alf { get; } = options.Alf.Evaluate(at);

    public ImmutableArray<double> Ra { get; } = options.Ra.Evaluate(at);

    public bool AreKnownAt(int index) => Alf[index] > 0 && Ra[index] > 0;

    public double Amplitude(Correction correction, int index) => correction.Amplitude(Alf[index], Ra[index]);

    /// <summary>
    /// In log10. Where Alf or Ra has no deviation, it is taken as exact. The shape error is the part that theirs leave
    /// out, so the variances add.
    /// </summary>
    public double Deviation(Correction correction, int index, double shapeError)
    {
        double ofLevel = correction.Deviation(alfDeviation?[index] ?? 0, raDeviation?[index] ?? 0);
        return double.Hypot(ofLevel, shapeError);
    }
}
