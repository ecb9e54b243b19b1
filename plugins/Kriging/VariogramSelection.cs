using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>The variogram to use, and the others that it was chosen from.</summary>
internal sealed record VariogramSelection(Variogram Variogram, IReadOnlyList<Candidate> Candidates, bool IsFitted)
{
    /// <summary>The evidence for each richer form that was tried.</summary>
    public IReadOnlyList<FormTrial> Trials { get; init; } = [];

    public static VariogramSelection Unrivalled(Variogram variogram, bool isFitted) =>
        new(variogram, [new Candidate(variogram)], isFitted);
}

/// <summary>A variogram that was tried. One that had no rivals has no scores.</summary>
internal sealed record Candidate(Variogram Variogram, double? Deviance = null, double? LeaveOneOutRmse = null)
{
    /// <summary>The deviance that its fitted richer forms had to save.</summary>
    public double Penalty { get; init; }
}
