using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

[Estimator(
    "ground-motion",
    "The shaking of a scenario earthquake on reference ground, from a point source or a rectangular fault.",
    Source = "Kanno et al. (2006); Si and Midorikawa (1999)."
)]
[Output("{measure}", ValueKind.Surface, "The median, in cm/s2 or cm/s.")]
[Output("{measure}_sd", ValueKind.Surface, "The model's total deviation, in log10.")]
[Output("distance_km", ValueKind.Surface, "The shortest distance to the source.")]
[Output("source", ValueKind.Table, "The epicentre, or the fault as seen from above.")]
internal sealed class GroundMotionEstimator : IEstimator<GroundMotionOptions>
{
    /// <summary>From this magnitude up, a fault is too long to be taken as a point without a warning.</summary>
    private const double LargeMw = 6.5;

    public Result Run(GroundMotionOptions options, RunContext context)
    {
        var scenario = new Scenario(options);
        WarnOfMagnitude(options, context);
        scenario.Kanno?.WarnOfDoubts(context);
        if (options is { Model: Model.Kanno, FaultStart: not null, Type: not null })
            context.PassOver("depth-km", "With a type, Kanno's motion depends on the fault's place, not the focus.");

        var distance = scenario.DistanceSurface(context);
        var result = new Result
        {
            Tables = { ["source"] = scenario.SourceTable(context.Frame) },
            Summary = { ["mw"] = scenario.Mw, ["depth_km"] = scenario.DepthKm },
            Notes = { Describe(scenario, options.Model) },
        };
        if (scenario.Kanno is { } choice)
            NameEquation(choice, result);
        else if (options.Measure.Contains(Measure.Pga))
            NameGroundOfPga(options, result, context);

        foreach (var measure in options.Measure)
        {
            var motion = ScenarioMotion.For(measure, scenario, options);
            result.Surfaces.Add(motion.ToSurface(distance));
        }

        result.Surfaces.Add(distance);
        return result;
    }

    private static void WarnOfMagnitude(GroundMotionOptions options, RunContext context)
    {
        double cap = SiMidorikawa1999.Range.MostMw;
        if (options.Model == Model.SiMidorikawa && options.Mw > cap)
            context.Warn($"Mw is capped at {cap} in Si and Midorikawa's equation, as in the national hazard maps.");

        if (options.Epicentre is not null && options.Mw >= LargeMw)
        {
            context.Warn(
                $"A point source understates the shaking near the fault of an Mw {options.Mw} earthquake. "
                    + "Give the fault if it is known."
            );
        }
    }

    private static void NameEquation(KannoChoice choice, Result result)
    {
        result.Summary["equation"] = choice.Name;
        result.Notes.Add(choice.Describe());
    }

    private static void NameGroundOfPga(GroundMotionOptions options, Result result, RunContext context)
    {
        string fact =
            "Si and Midorikawa's PGA is on the average ground of their stations, "
            + $"and not on that of reference-vs, {options.ReferenceVs} m/s.";
        bool isOtherGroundAsked = options.ReferenceVs != GroundMotionOptions.UsualVs;
        if (isOtherGroundAsked)
            context.Warn($"{fact} For PGA on stated ground, use the model kanno.");
        else
            result.Notes.Add(fact);
    }

    private static string Describe(Scenario scenario, Model model)
    {
        string depth = Numeral.Format(scenario.DepthKm);
        string component =
            model == Model.Kanno ? "the peak of the horizontal vector" : "the larger horizontal component";
        return $"{scenario.Range.Model}, Mw {scenario.Mw} at a depth of {depth} km: {component}.";
    }
}
