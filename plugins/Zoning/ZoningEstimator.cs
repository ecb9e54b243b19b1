namespace SiteAmpGeo.Plugins.Zoning;

[Estimator(
    "zoning",
    "Divide a surface into classes, as a raster and polygons, with areas, contours and probabilities.",
    Title = "Zoning",
    Task = EstimatorTask.Mapping
)]
[Output("zone", ValueKind.Surface, "The class, from 1 for the lowest values.")]
[Output(
    "zone_probability",
    ValueKind.Surface,
    "Where the surface has a deviation: the chance that the true value is in the assigned class."
)]
[Output("exceedance", ValueKind.Surface, "With a threshold: the chance that the true value exceeds it.")]
[Output("zones", ValueKind.Table, "A polygon for each patch, cut to the region.")]
[Output("zone_areas", ValueKind.Table, "The area of each class.")]
[Output("contours", ValueKind.Table, "Contour lines of the surface.")]
[Output("statistics", ValueKind.Table, "With polygons: the mean, extremes and zone areas in each, or in each group.")]
internal sealed class ZoningEstimator : IEstimator<ZoningOptions>
{
    public Result Run(ZoningOptions options, RunContext context)
    {
        var band = options.Surface.Band;
        string title = band.Title ?? band.Name;
        BadInputException.ThrowIf(
            options.Threshold is not null && band.Uncertainty is null,
            "threshold",
            $"{band.Name} has no standard deviation, so the chance of exceeding {options.Threshold} is unknown. "
                + "Leave out threshold, or zone a kriged or fitted surface."
        );

        var result = new Result();
        ZoneBands zones;
        if (context.Grid is { } grid)
        {
            if (options.MinArea == 0)
                context.PassOver("merge-into", "No patch is merged without a min-area.");

            bool needsDeviations = options is { Threshold: not null, Polygons: not null };
            using var cells = new SurfaceCells(options.Surface, needsDeviations, grid, context);
            var map = new ZoneMap(cells, options, context);
            ZoneReport.AddTo(result, map, options, title, context);
            zones = new ZoneBands(options, map.Classification, map.ClassesAt);
        }
        else
        {
            zones = ZonePoints(options, context);
        }

        result.Summary["classes"] = zones.Classification.Count;
        result.Summary["breaks"] = string.Join(',', zones.Classification.Breaks);
        result.Surfaces.Add(zones.ToSurface(title));
        if (BreakFinder.UsesEaseOfShaking(options))
            result.AddCaveat(EaseOfShaking.Note);
        if (Overconfidence.Of(band) is { } doubt)
        {
            doubt.Warn(options, context);
            result.Summary["probabilities_omit"] = doubt.OmittedError;
        }

        return result;
    }

    private static ZoneBands ZonePoints(ZoningOptions options, RunContext context)
    {
        if (context.Points is not { } points)
        {
            throw new BadInputException(
                "Zoning needs an area. Give --extent, --region or --like, or points with --at."
            );
        }

        WarnOfLimitsAtPoints(options, context);

        var surface = options.Surface;
        double[] values = [.. surface.Evaluate(points).Where(double.IsFinite).Order()];
        if (values.Length == 0)
        {
            throw new BadInputException(
                $"{surface.Band.Name} has no value at any of the points. Check that it covers them."
            );
        }

        var classification = BreakFinder.Classify(options, () => values, context);
        return new ZoneBands(options, classification, at => [.. surface.Evaluate(at).Select(classification.ClassOf)]);
    }

    private static void WarnOfLimitsAtPoints(ZoningOptions options, RunContext context)
    {
        foreach (string option in (string[])["min-area", "merge-into", "contours", "polygons", "group-by"])
        {
            context.PassOver(
                option,
                "At points there are no patches, contours or polygon statistics: "
                    + "each point gets the class of its own value."
            );
        }

        if (BreakFinder.FindsBreaks(options))
        {
            context.Warn(
                "The breaks were found from these points alone, and will differ from a map's. "
                    + "Give breaks to make them agree."
            );
        }
    }
}
