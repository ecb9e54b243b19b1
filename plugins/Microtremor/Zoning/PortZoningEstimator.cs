using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Microtremor;

[Estimator(
    "port-zoning",
    "Divide a port into zones whose microtremor H/V curves are alike.",
    Title = "Port zoning",
    Task = EstimatorTask.PortDesign
)]
[Output("zones", ValueKind.Table, "Each zone's polygon: the ground that is nearest to its points.")]
[Output("sites", ValueKind.Table, "The points, with their zone and how far their curve is from its representative's.")]
[Output("representatives", ValueKind.Spectra, "For each zone, the curve of the point that is most like the others.")]
internal sealed class PortZoningEstimator : IEstimator<PortZoningOptions>
{
    public Result Run(PortZoningOptions options, RunContext context)
    {
        var survey = Survey.From(options, context);
        double[][] differences = Differences(survey.Curves, options, context);

        var zones = GroupsOfLikeCurves(differences, options, context)
            .Select(members => Zone.Of(members, survey.Curves, differences, options.BandOfPeaks))
            .OrderBy(zone => zone.Peak?.Frequency ?? double.PositiveInfinity)
            .ToList();
        context.WarnOf(
            zones.Where(zone => zone.Members.Count == 1).Select(zone => zone.Curve.Site),
            "A point is like no other, and is a zone alone. Check its record, or survey more around it"
        );

        context.BeginStage("drawing the zones");
        var polygons = ZonePolygons.Of(zones, survey, context);
        return new ZoningReport(survey, zones, differences).ToResult(polygons, context.Frame);
    }

    /// <summary>Between each two curves: the root mean square difference of their shapes, in log10.</summary>
    private static double[][] Differences(Spectrum[] curves, PortZoningOptions options, RunContext context)
    {
        var band = options.Band;
        double[][] shapes = Array.ConvertAll(curves, curve => HvCurve.Shape(curve, band));

        var tooShort = curves.Where((_, i) => shapes[i].Any(double.IsNaN)).Select(curve => curve.Site).ToList();
        BadInputException.ThrowIf(
            tooShort.Count > 0,
            "band",
            $"{options.Hv.Source}: the curve of {Words.Some(tooShort)} does not cover {band.Low} to {band.High} Hz. "
                + "Give a narrower band."
        );

        context.BeginStage("comparing the curves");
        return context.Map(shapes, shape => Array.ConvertAll(shapes, other => HvCurve.Difference(shape, other)));
    }

    private static List<List<int>> GroupsOfLikeCurves(
        double[][] differences,
        PortZoningOptions options,
        RunContext context
    )
    {
        context.BeginStage("grouping the curves");
        if (options.Zones is { } count)
            return CompleteLinkage.Groups(differences, fewest: count, widest: double.PositiveInfinity, context);

        return CompleteLinkage.Groups(differences, fewest: 1, widest: options.Tolerance ?? HvCurve.Alike, context);
    }
}
