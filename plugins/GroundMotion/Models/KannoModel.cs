using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

internal sealed class KannoModel : MotionModel
{
    private readonly KannoChoice choice;
    private readonly KannoEquation equation;

    public KannoModel(Scenario scenario)
        : base(scenario)
    {
        choice = new KannoChoice(scenario);
        choice.Check();
        equation = choice.Equation;
    }

    public override ModelRange Range => Kanno2006.Range;

    public override string Component => "the peak of the horizontal vector";

    public override string? WhyUncorrected =>
        equation == KannoEquation.Deep ? base.WhyUncorrected : "Kanno's correction is for the deep equation alone.";

    public override Prediction Predict(MappedMeasure measure)
    {
        var row = Kanno2006.For(measure.RequireMotion());
        return new Prediction(
            site => row.MedianBy(equation, Scenario.Mw, site.DistanceKm, site.Avs30),
            row.SigmaOf(equation)
        );
    }

    public override ArcFeature? FeatureFor(Plate plate) => plate == Plate.Pacific ? ArcFeature.Trench : null;

    public override LogCorrection Correction(MappedMeasure measure, Plate plate)
    {
        var logFactor = KannoNorthEast.LogFactor(measure.RequireMotion(), Scenario.DepthKm);
        return (_, trenchKm) => logFactor(trenchKm);
    }

    public override void Explain(Result result, RunContext context)
    {
        choice.WarnOfDoubts(context);
        result.Summary["equation"] = choice.Name;
        result.AddCaveat(choice.Describe(), applies: Scenario.Type is null);
    }

    public override void WarnOfDistances(double[] distancesKm, RunContext context)
    {
        base.WarnOfDistances(distancesKm, context);
        choice.WarnIfNearSource(distancesKm, context);
    }
}
