using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>One warning for each kind of doubt, however many runs have it, and the flags of their rows.</summary>
internal static class DoubtReport
{
    /// <summary>Our mark: about the reference strain of most soils, where half the modulus is gone.</summary>
    private const double SofteningStrain = 0.001;

    private static readonly (Doubts Doubt, string Flag)[] Flags =
    [
        (Doubts.NotConverged, "not-converged"),
        (Doubts.LargeStrain, "large-strain"),
        (Doubts.BeyondCurve, "beyond-curve"),
        (Doubts.Rings, "rings"),
    ];

    /// <summary>Those of any of the runs. Null if they have none.</summary>
    public static string? FlagsOf(params IEnumerable<Response> responses)
    {
        var doubts = responses.Aggregate(Doubts.None, (all, response) => all | response.Doubts);
        if (doubts == Doubts.None)
            return null;
        return string.Join(' ', Flags.Where(one => doubts.HasFlag(one.Doubt)).Select(one => one.Flag));
    }

    public static void Warn(Study study, RunContext context)
    {
        foreach (var (doubt, flag) in Flags)
        {
            var flagged = Array.FindAll(study.Responses, response => response.Doubts.HasFlag(doubt));
            if (flagged.Length == 0)
                continue;

            context.WarnOf(
                flagged.Select(response => response.Run.Site.Name).Distinct(),
                $"{Describe(doubt, flagged, study.Options.Method)}. "
                    + $"This flags {flagged.Length:N0} of {Words.Count(study.Responses.Length, "run")} as {flag}"
            );
        }
    }

    /// <summary>What the method is known to lose, though no run is flagged.</summary>
    public static void AddShortfall(Result result, Study study)
    {
        bool hasCurves = study.Sites.All.Any(site => site.Sublayers.Any(sublayer => sublayer.Curve is not null));
        if (hasCurves && study.Responses.Any(response => response.MaxStrain > SofteningStrain))
        {
            result.AddCaveat(
                "In softened ground this method loses short periods: its PGA was 12 to 52 % too low in three strong "
                    + "records at KiK-net's FKSH11. For design, also run it with linear."
            );
        }
    }

    private static string Describe(Doubts doubt, Response[] flagged, MethodOptions method) =>
        doubt switch
        {
            Doubts.NotConverged =>
                $"Modulus and damping did not converge in {Words.Count(method.MaxIterations, "iteration")}. "
                    + "Raise max-iterations, or use a nonlinear method",
            Doubts.LargeStrain =>
                $"The peak strain reaches {Numeral.Format(100 * flagged.Max(one => one.MaxStrain))} %, and above "
                    + $"{Numeral.Format(100 * method.StrainLimit)} % an equivalent-linear result is not to be trusted. "
                    + "Check the motion's unit, or use a nonlinear method",
            Doubts.BeyondCurve => "The strain passes the end of a curve, whose last values are held. Extend the curve",
            _ => "The ground still rings minutes after the motion, and that wraps round into it. Give it more damping",
        };
}
