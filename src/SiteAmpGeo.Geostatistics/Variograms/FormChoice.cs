namespace SiteAmpGeo.Geostatistics;

/// <summary>Which richer forms may be tried.</summary>
public sealed record FormRequest
{
    /// <summary>All by default. Without anisotropy, that of the contest is held.</summary>
    public IReadOnlyList<VariogramForm> Forms { get; init; } = Enum.GetValues<VariogramForm>();

    /// <summary>Whether the contest's nugget was given, and must stay.</summary>
    public bool HoldsNugget { get; init; }

    /// <summary>Whether the first structure must keep the shape that won the contest.</summary>
    public bool HoldsShape { get; init; }

    /// <summary>In metres. By default a structure may reach well beyond the stations.</summary>
    public double? LongestPracticalRange { get; init; }
}

/// <summary>Whether the stations support a richer variogram than the best of a contest.</summary>
/// <param name="Richer">The fit with each supported form. Null if there is none.</param>
/// <param name="Trials">The evidence for each form that was tried.</param>
public sealed record FormChoice(VariogramFit? Richer, IReadOnlyList<FormTrial> Trials)
{
    /// <summary>Our mark. Fewer stations hardly settle the three numbers of a plain variogram.</summary>
    public const int FewestStations = 80;

    /// <summary>The forms of the drift are tried for up to this many, since each adds a range and a curve.</summary>
    public const int MostDrifts = 6;

    public static FormChoice None { get; } = new(Richer: null, []);

    /// <param name="fitter">Holds the stations.</param>
    /// <param name="contest">Of plain variograms, by the same fitter.</param>
    /// <param name="request">What may be tried.</param>
    public static FormChoice Run(VariogramFitter fitter, VariogramContest contest, FormRequest request)
    {
        if (fitter.Data.Count < FewestStations || contest.Shapes.MinBy(fit => fit.Deviance) is not { } plain)
            return None;

        return new FormSearch(fitter, request, plain).Run(contest.ShowsStructure);
    }
}
