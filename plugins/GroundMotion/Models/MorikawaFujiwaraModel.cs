using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

internal sealed class MorikawaFujiwaraModel(Scenario scenario) : MotionModel(scenario)
{
    private readonly FaultType type = RequireType(scenario, "Morikawa and Fujiwara");

    public override ModelRange Range => MorikawaFujiwara2013.Range;

    public override string Component => "taken as the peak of the horizontal vector";

    /// <summary>PH is for shallow events too.</summary>
    public override string? WhyUncorrected => type == FaultType.Intraplate ? null : base.WhyUncorrected;

    public override Prediction Predict(MappedMeasure measure)
    {
        var row = RowOf(measure);
        return new Prediction(
            site => Math.Pow(10, row.LogMedian(type, Scenario.Mw, site.DistanceKm, site.Avs30, site.D1400)),
            row.Sigma
        );
    }

    public override ArcFeature? FeatureFor(Plate plate) => ArcFeature.VolcanicFront;

    public override LogCorrection Correction(MappedMeasure measure, Plate plate)
    {
        var row = RowOf(measure);
        double depthKm = Scenario.DepthKm;
        return (_, frontKm) => row.Anomaly(plate, depthKm, frontKm);
    }

    public override double PlateTerm(MappedMeasure measure, Plate plate) =>
        RowOf(measure).PlateTerm(plate, type, Scenario.DepthKm);

    public override void Explain(Result result, RunContext context)
    {
        const double Cap = MorikawaFujiwara2013.SaturationMw;
        if (Scenario.Mw > Cap)
            context.Warn($"Mw is capped at {Cap} in Morikawa and Fujiwara's equation, where their motion saturates.");
    }

    private static MorikawaFujiwara2013 RowOf(MappedMeasure measure) =>
        measure.Motion is { } motion ? MorikawaFujiwara2013.For(motion) : MorikawaFujiwara2013.HalfIntensity;
}
