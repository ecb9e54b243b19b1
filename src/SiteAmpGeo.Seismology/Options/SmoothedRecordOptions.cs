namespace SiteAmpGeo.Seismology;

/// <summary>The options that estimators share if they smooth the spectra of earthquake records.</summary>
public abstract record SmoothedRecordOptions : RecordOptions, ICheckedOptions
{
    [Option("The smoothing window.", Label = "Smoothing", Advanced = true)]
    public SmoothingWindow Smoothing { get; init; }

    [Option(
        "Parzen's bandwidth in Hz (0.05 by default), or Konno and Ohmachi's b (40).",
        Positive = true,
        Max = 1000,
        Label = "Bandwidth",
        Advanced = true
    )]
    public double? Bandwidth { get; init; }

    public virtual void Check() => SpectralSmoother.Check(Smoothing, Bandwidth);
}
