using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

[Estimator(
    "ground-motion",
    "The shaking of a scenario earthquake on reference ground, from a point source or a fault.",
    Source = "Kanno et al. (2006); Si and Midorikawa (1999)."
)]
[Output("{measure}", ValueKind.Surface, "The median, in cm/s2 or cm/s.")]
[Output("{measure}_sd", ValueKind.Surface, "The model's total deviation, in log10.")]
[Output("distance_km", ValueKind.Surface, "The shortest distance to the source.")]
[Output("source", ValueKind.Table, "The epicentre, or the fault as seen from above. It reads back as a fault.")]
[Output("top_edge", ValueKind.Table, "The top edge of a fault.")]
[Output("epicentre", ValueKind.Table, "That of a fault, where it is known.")]
internal sealed class GroundMotionEstimator : IEstimator<GroundMotionOptions>
{
    /// <summary>From this magnitude up, a fault is too long to be taken as a point without a warning.</summary>
    private const double LargeMw = 6.5;

    public Result Run(GroundMotionOptions options, RunContext context)
    {
        var result = new Result();
        var scenario = options.Fault is { } file
            ? new ScenarioFile(file, options, context).Read(result)
            : Scenario.Typed(options);
        var kanno = options.Model == Model.Kanno ? new KannoChoice(scenario) : null;
        var range = kanno is null ? SiMidorikawa1999.Range : Kanno2006.Range;
        kanno?.Check();
        WarnOfMagnitude(scenario, options.Model, context);
        kanno?.WarnOfDoubts(context);
        if (kanno is not null && scenario is { Fault.IsPoint: false, Type: not null })
            context.PassOver("depth-km", "With a type, Kanno's motion depends on the fault's place, not the focus.");

        var distance = DistanceSurface(scenario.Fault, distances =>
        {
            range.Check(
                scenario.Mw,
                scenario.DepthKm,
                distances.Where(double.IsFinite).DefaultIfEmpty().Max(),
                context
            );
            kanno?.WarnIfNearSource(distances, context);
        });
        SourceLayer.AddTo(result, scenario, context.Frame);
        result.Summary["mw"] = scenario.Mw;
        result.Summary["depth_km"] = scenario.DepthKm;
        result.Notes.Add(Describe(scenario, options.Model, range));
        if (kanno is not null)
            NameEquation(kanno, result);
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

    private static Surface DistanceSurface(Fault fault, Action<double[]> check)
    {
        double[] DistancesKm(Locations at)
        {
            double[] distances = [.. at.Longitude.Zip(at.Latitude, (x, y) => fault.DistanceKm(new GeoPoint(x, y)))];
            check(distances);
            return distances;
        }

        var band = new Band("distance_km")
        {
            Title = "Distance to the source",
            Quantity = new Quantity { Unit = "km" },
        };
        return new Surface([band], at => [DistancesKm(at)]);
    }

    private static void WarnOfMagnitude(Scenario scenario, Model model, RunContext context)
    {
        double cap = SiMidorikawa1999.Range.MostMw;
        if (model == Model.SiMidorikawa && scenario.Mw > cap)
            context.Warn($"Mw is capped at {cap} in Si and Midorikawa's equation, as in the national hazard maps.");

        if (scenario.Fault.IsPoint && scenario.Mw >= LargeMw)
        {
            context.Warn(
                $"A point source understates the shaking near the fault of an Mw {scenario.Mw} earthquake. "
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

    private static string Describe(Scenario scenario, Model model, ModelRange range)
    {
        string depth = Numeral.Format(scenario.DepthKm);
        string component =
            model == Model.Kanno ? "the peak of the horizontal vector" : "the larger horizontal component";
        return $"{range.Model}, Mw {scenario.Mw} at a depth of {depth} km: {component}.";
    }
}
