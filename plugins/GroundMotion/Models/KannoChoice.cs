using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>Which of Kanno's two equations a scenario takes, and why. The size of a fault never decides.</summary>
internal sealed class KannoChoice(Scenario scenario)
{
    private const double BorderKm = Kanno2006.DeepestShallowKm;

    /// <summary>Our mark: the plates' interface seldom breaks deeper, so depth alone tells the type.</summary>
    private const double DeepestInterplateKm = 60;

    private const string AskForType = "Give type: crustal, interplate or intraplate.";

    private readonly Fault source = scenario.Fault;

    public KannoEquation Equation => Kanno2006.EquationFor(scenario.Type, DecidingDepthKm);

    public string Name => Equation == KannoEquation.Deep ? "deep" : "shallow";

    /// <summary>The focal depth, or else that of the top edge, which no change of length or width moves.</summary>
    private double DecidingDepthKm => scenario.FocalDepthKm ?? source.TopKm;

    private bool IsChosenByTopEdge => scenario.Type is null && scenario.FocalDepthKm is null;

    public string Describe()
    {
        string? type = scenario.Type?.ToString().ToLowerInvariant();
        string reason = type is null ? "by the depth, since no type is given" : $"by the type, {type}";
        return $"Kanno's {Name} equation is chosen {reason}.";
    }

    public void Check()
    {
        bool isMostlyBelowBorder = source.TopKm <= BorderKm && source.MiddleDepthKm > BorderKm;
        BadInputException.ThrowIf(
            IsChosenByTopEdge && isMostlyBelowBorder,
            "type",
            $"{DescribeCrossing()} They can differ by a factor of 2 or more. {AskForType}"
        );
        BadInputException.ThrowIf(
            Equation == KannoEquation.Deep && source.TopKm <= 0,
            "type",
            "Kanno's deep equation is infinite at a source that reaches the surface. "
                + "Check the depth and the type: intraplate means inside a subducting plate."
        );
    }

    public void WarnOfDoubts(RunContext context)
    {
        if (Doubt() is { } doubt)
            context.Warn(doubt);
    }

    public void WarnIfNearSource(IEnumerable<double> distancesKm, RunContext context)
    {
        double nearKm = Kanno2006.NearSourceKm(scenario.Mw);
        if (Equation == KannoEquation.Deep && distancesKm.Any(km => km < nearKm))
        {
            context.Warn(
                $"Some places are within {nearKm:0} km of the source, where Kanno's deep equation does not saturate "
                    + "and may overstate the motion. Compare with the model si-midorikawa."
            );
        }
    }

    private string? Doubt()
    {
        string depth = Numeral.Format(DecidingDepthKm);
        bool isBelowBorder = DecidingDepthKm > BorderKm;
        if (scenario.Type is null)
            return isBelowBorder ? DoubtOfDeepSource(depth) : DoubtOfShallowSource();

        if (Equation == KannoEquation.Shallow && isBelowBorder)
        {
            return $"The type chooses Kanno's shallow equation, which was fitted to depths down to {BorderKm} km. "
                + $"At {depth} km it may understate the motion: compare with the type intraplate.";
        }

        if (Equation == KannoEquation.Deep && (scenario.FocalDepthKm ?? source.BottomKm) <= BorderKm)
        {
            return $"The type intraplate chooses Kanno's deep equation, but the source is above {BorderKm} km. "
                + "It means inside a subducting plate: for an inland fault, give crustal.";
        }

        return null;
    }

    private string? DoubtOfDeepSource(string depth)
    {
        if (DecidingDepthKm > DeepestInterplateKm)
            return null;
        return $"The depth of {depth} km chooses Kanno's deep equation, "
            + $"but an interplate earthquake there takes the shallow one. {AskForType}";
    }

    private string? DoubtOfShallowSource()
    {
        bool crossesBorder = IsChosenByTopEdge && source.BottomKm > BorderKm;
        return crossesBorder ? $"{DescribeCrossing()} The shallow one is used. {AskForType}" : null;
    }

    private string DescribeCrossing() =>
        $"The fault runs from {Numeral.Format(source.TopKm)} to {Numeral.Format(source.BottomKm)} km deep, "
        + $"across the {BorderKm} km that parts Kanno's shallow and deep equations.";
}
