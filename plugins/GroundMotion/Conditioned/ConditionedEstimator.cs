namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

[Estimator(
    "conditioned-motion",
    "The map of an earthquake that has happened: a predicted map, corrected by the records.",
    Source = "Worden et al. (2018), as in ShakeMap.",
    CellInArea = "1km",
    Title = "Conditioned motion",
    Task = EstimatorTask.Shaking
)]
[Output("{value}", ValueKind.Surface, "The shaking, in the prior's unit.")]
[Output("{value}_sd", ValueKind.Surface, "Its standard deviation, in log10 units under the log transform.")]
[Output("intensity", ValueKind.Surface, "From PGV: JMA intensity.")]
[Output("intensity_sd", ValueKind.Surface, "Its standard deviation, without the scatter of that conversion.")]
[Output("stations", ValueKind.Table, "The records, with the prior, cross-validation residuals and outliers.")]
[Output("validation", ValueKind.Table, "Cross-validation figures.")]
internal sealed class ConditionedEstimator : IEstimator<ConditionedOptions>
{
    public Result Run(ConditionedOptions options, RunContext context)
    {
        var rows = EventRecords.Choose(options);
        var prior = new PriorMotion(options, context);
        var records = EventRecords.Read(rows, prior, options, context);
        UnitSlips.Check(records, prior, options, context);

        var sites = new SiteCorrection(records, prior, options, context);
        var places = new RecordedPlaces(records, prior, sites, context);
        var field = ResidualField.Fit(places.All, options, context);
        var tests = new HeldOutTests(places, field, sites, options, context);

        var result = new Result { Fits = { tests.ToFit() } };
        ConditionedReport.AddTo(result, places, field, options);
        prior.AddNotes(result);
        sites.AddTo(result);
        tests.AddOwnTermFigures(result);
        if (prior.WhyNoMap(context) is { } reason)
            result.AddCaveat(reason);
        else
            result.Surfaces.Add(new ConditionedMap(prior, places, field, sites, context).ToSurface());
        return result;
    }
}
