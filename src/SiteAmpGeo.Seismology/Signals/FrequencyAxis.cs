namespace SiteAmpGeo.Seismology;

/// <summary>The frequencies of a Fourier transform: 0, step, 2 step, ...</summary>
/// <param name="Step">In Hz.</param>
/// <param name="Count">How many there are.</param>
internal readonly record struct FrequencyAxis(double Step, int Count)
{
    private const double RoundingAllowance = 1e-9;

    /// <summary>A frequency counted in steps, which need not be whole.</summary>
    public double PlaceOf(double frequency) => frequency / Step;

    public bool Reaches(double place) => place <= Count - 1 + RoundingAllowance;
}
