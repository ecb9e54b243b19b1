namespace SiteAmpGeo.Plugins.GroundMotion;

[Estimator(
    "ground-motion",
    "The shaking of a scenario earthquake, from a point source or a fault, on reference ground or at the surface.",
    Source = "Kanno et al. (2006); Si and Midorikawa (1999); Morikawa and Fujiwara (2013).",
    Title = "Ground motion of a scenario",
    Task = EstimatorTask.Shaking
)]
[Output("{measure}", ValueKind.Surface, "The median, in cm/s2 or cm/s, or the JMA intensity.")]
[Output("{measure}_sd", ValueKind.Surface, "The total deviation, in log10 or in units of intensity.")]
[Output("distance_km", ValueKind.Surface, "The shortest distance to the source.")]
[Output("trench_km", ValueKind.Surface, "Where a correction uses it: the distance from the trench.")]
[Output("front_km", ValueKind.Surface, "The same from the volcanic front, positive in the fore-arc.")]
[Output("included_avs30", ValueKind.Surface, "With avs30 and --at: the soil whose effect the motion includes.")]
[Output("source", ValueKind.Table, "The epicentre, or the fault as seen from above. It reads back as a fault.")]
[Output("top_edge", ValueKind.Table, "The top edge of a fault.")]
[Output("epicentre", ValueKind.Table, "That of a fault, where it is known.")]
[Output("spectra", ValueKind.Spectra, "With --at and several periods: the response spectrum at each point.")]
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
        var model = MotionModel.For(scenario, options);
        Explain(model, result, context);

        var ground = new ScenarioGround(options, result, context);
        var deep = new CorrectionChoice(model, options, context).Choose();
        deep.Explain(result);
        if (model is KannoModel && scenario is { Fault.IsPoint: false, Type: not null } && deep.Line is null)
            context.PassOver("depth-km", "With a type, Kanno's motion depends on the fault's place, not the focus.");

        var distance = DistanceSurface(model, context);
        foreach (var measure in options.Measure)
            result.Surfaces.Add(new ScenarioMotion(measure, model, ground, deep).ToSurface(distance));

        result.Surfaces.Add(distance);
        if (deep.Line is { } line)
            result.Surfaces.Add(line.Distance);
        if (context.Points is not null && ground.IncludedSoil is { } soil)
            result.Surfaces.Add(soil);
        SourceLayer.AddTo(result, scenario, context.Frame);
        return result;
    }

    private static void Explain(MotionModel model, Result result, RunContext context)
    {
        var scenario = model.Scenario;
        string depth = Numeral.Format(scenario.DepthKm);
        result.Summary["mw"] = scenario.Mw;
        result.Summary["depth_km"] = scenario.DepthKm;
        result.Notes.Add($"{model.Range.Model}, Mw {scenario.Mw} at a depth of {depth} km: {model.Component}.");
        result.Headline = result.Notes[^1];
        if (scenario is { Fault.IsPoint: true, Mw: >= LargeMw })
        {
            context.Warn(
                $"A point source understates the shaking near the fault of an Mw {scenario.Mw} earthquake. "
                    + "Give the fault if it is known."
            );
        }

        model.Explain(result, context);
    }

    /// <summary>Evaluating it warns of whatever lies beyond the model's range.</summary>
    private static Surface DistanceSurface(MotionModel model, RunContext context)
    {
        double[] DistancesKm(Locations at)
        {
            var fault = model.Scenario.Fault;
            var (longitude, latitude) = (at.Longitude, at.Latitude);
            var distances = new double[at.Count];
            for (int i = 0; i < distances.Length; i++)
                distances[i] = fault.DistanceKm(new GeoPoint(longitude[i], latitude[i]));
            model.WarnOfDistances(distances, context);
            return distances;
        }

        var band = new Band("distance_km")
        {
            Title = "Distance to the source",
            Quantity = new Quantity { Unit = "km" },
        };
        return new Surface([band], at => [DistancesKm(at)]);
    }
}
