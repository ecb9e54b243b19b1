using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>The options of the path term, which the paper leaves out.</summary>
internal abstract record CompositeOptions : ICheckedOptions
{
    [OptionGroup("With it, the path's loss of high frequencies is allowed for, by quadrature.")]
    public PathOptions Path { get; init; } = new();

    public virtual void PassOverIdle(RunContext context)
    {
        if (Path.Q0 is null)
            context.PassOver("path-vs", "There is no path term without q0.");
    }

    public virtual void Check() =>
        BadInputException.ThrowIf(
            Path.QExponent > 1,
            "q-exponent",
            "q-exponent must be at most 1, or the path would lose least at high frequencies."
        );
}
