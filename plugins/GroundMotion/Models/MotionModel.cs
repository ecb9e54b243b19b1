using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>What a model needs to know of a place. AVS30 is in m/s, and D1400 in metres.</summary>
internal readonly record struct SiteInputs(double DistanceKm, double Avs30, double D1400);

/// <summary>A model's equation for one measure of one earthquake.</summary>
/// <param name="Median">In the measure's unit. For an intensity I, it is 10^(I/2).</param>
/// <param name="Sigma">The total deviation of its log10.</param>
internal sealed record Prediction(Func<SiteInputs, double> Median, double Sigma)
{
    /// <summary>Set where the motion is on a ground of the model's own, whatever was asked for.</summary>
    public ReferenceGround? OwnGround { get; init; }
}

/// <summary>
/// What is added to log10 of the motion, by a site's distances from the source and from the arc's line.
/// </summary>
internal delegate double LogCorrection(double distanceKm, double lineKm);

/// <summary>
/// A ground-motion model, set to one earthquake. Making it refuses an earthquake that it cannot take.
/// </summary>
internal abstract class MotionModel(Scenario scenario)
{
    public Scenario Scenario { get; } = scenario;

    public abstract ModelRange Range { get; }

    /// <summary>Which horizontal motion it gives.</summary>
    public abstract string Component { get; }

    /// <summary>Why its corrections for deep events are not for this one. Null if they are.</summary>
    public virtual string? WhyUncorrected =>
        Scenario switch
        {
            { Type: FaultType.Crustal } => "The corrections for deep events are not for a crustal one.",
            { DepthKm: <= AnomalousIntensity.OnsetDepthKm } =>
                $"The corrections are for events deeper than {AnomalousIntensity.OnsetDepthKm} km.",
            _ => null,
        };

    public static MotionModel For(Scenario scenario, GroundMotionOptions options) =>
        options.Model switch
        {
            Model.Kanno => new KannoModel(scenario),
            Model.SiMidorikawa => new SiMidorikawaModel(scenario, options),
            _ => new MorikawaFujiwaraModel(scenario),
        };

    /// <exception cref="BadInputException">The model has no such measure.</exception>
    public abstract Prediction Predict(MappedMeasure measure);

    /// <summary>The line that its correction is measured from. Null if it has none for the plate.</summary>
    public abstract ArcFeature? FeatureFor(Plate plate);

    public abstract LogCorrection Correction(MappedMeasure measure, Plate plate);

    /// <summary>What is added to log10 of the motion everywhere, for the plate alone.</summary>
    public virtual double PlateTerm(MappedMeasure measure, Plate plate) => 0;

    /// <summary>Says what the model makes of the earthquake, and what is doubtful in that.</summary>
    public abstract void Explain(Result result, RunContext context);

    public virtual void WarnOfDistances(double[] distancesKm, RunContext context)
    {
        double farthest = distancesKm.Where(double.IsFinite).DefaultIfEmpty().Max();
        Range.Check(Scenario.Mw, Scenario.DepthKm, farthest, context);
    }

    protected static FaultType RequireType(Scenario scenario, string authors) =>
        scenario.Type
        ?? throw new BadInputException(
            $"{authors}'s motion depends on the kind of earthquake. Give type: crustal, interplate or intraplate."
        )
        {
            Option = "model",
        };
}
