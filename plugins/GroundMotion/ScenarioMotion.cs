using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>What the chosen model gives for one measure of a scenario.</summary>
internal sealed record ScenarioMotion
{
    /// <summary>Si and Midorikawa's PGA is on the ground of their stations, which has no stated Vs.</summary>
    private static readonly ReferenceGround AverageSoil = ReferenceGround.FromText("average soil");

    public required Band Band { get; init; }

    /// <summary>From the distance to the source, in km.</summary>
    public required Func<double, double> Median { get; init; }

    /// <summary>The total deviation, in log10.</summary>
    public required double Sigma { get; init; }

    public static ScenarioMotion For(Measure measure, Scenario scenario, GroundMotionOptions options)
    {
        if (options.Model == Model.Kanno)
            return Kanno(measure, scenario, new KannoChoice(scenario).Equation, options.ReferenceVs);

        var type = scenario.Type!.Value;
        return measure == Measure.Pga
            ? SiMidorikawaPga(scenario, type)
            : SiMidorikawaPgv(scenario, type, options.ReferenceVs);
    }

    public Surface ToSurface(Surface distance) => new(Band.WithDeviation(), at => Evaluate(distance.Evaluate(at)));

    private static ScenarioMotion Kanno(Measure measure, Scenario scenario, KannoEquation equation, double referenceVs)
    {
        var model = Kanno2006.For(measure);
        return new ScenarioMotion
        {
            Band = BandOnVs(measure, Kanno2006.Range, referenceVs),
            Median = km => model.MedianBy(equation, scenario.Mw, km, referenceVs),
            Sigma = model.SigmaOf(equation),
        };
    }

    private static ScenarioMotion SiMidorikawaPga(Scenario scenario, FaultType type)
    {
        var model = SiMidorikawa1999.Pga;
        return new ScenarioMotion
        {
            Band = BandOn(Measure.Pga, SiMidorikawa1999.Range, AverageSoil, groundTitle: AverageSoil.ToString()),
            Median = km => model.Median(scenario.Mw, scenario.DepthKm, km, type),
            Sigma = model.Sigma,
        };
    }

    private static ScenarioMotion SiMidorikawaPgv(Scenario scenario, FaultType type, double referenceVs)
    {
        var model = SiMidorikawa1999.Pgv;
        double fromVs600 = referenceVs == 400 ? SiMidorikawa1999.ToVs400 : 1;
        return new ScenarioMotion
        {
            Band = BandOnVs(Measure.Pgv, SiMidorikawa1999.Range, referenceVs),
            Median = km => fromVs600 * model.Median(scenario.Mw, scenario.DepthKm, km, type),
            Sigma = model.Sigma,
        };
    }

    private static Band BandOnVs(Measure measure, ModelRange range, double vs) =>
        BandOn(measure, range, ReferenceGround.OfVs(vs), groundTitle: $"Vs {vs} ground");

    private static Band BandOn(Measure measure, ModelRange range, ReferenceGround ground, string groundTitle) =>
        new(measure.ToString())
        {
            Title = $"{measure.Title} on {groundTitle}",
            Scale = Scale.Log10,
            Quantity = measure.Quantity with { ReferenceGround = ground.ToString(), Model = range.Model },
        };

    private double[][] Evaluate(ImmutableArray<double> distancesKm)
    {
        double[] medians = [.. distancesKm.Select(Median)];
        double[] deviations = [.. distancesKm.Select(km => double.IsNaN(km) ? km : Sigma)];
        return [medians, deviations];
    }
}
