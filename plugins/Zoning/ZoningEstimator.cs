namespace SiteAmpGeo.Plugins.Zoning;

[Estimator(
    "zoning",
    "Divide a surface into classes, as a raster and polygons, with areas, contours and probabilities."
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
[Output("statistics", ValueKind.Table, "With polygons: the mean, extremes and zone areas in each.")]
internal sealed class ZoningEstimator : IEstimator<ZoningOptions>
{
    public Result Run(ZoningOptions options, RunContext context)
    {
        var band = options.Surface.Band;
        string title = band.Title ?? band.Name;
        BadInputException.ThrowIf(
            options.Threshold is not null && band.Uncertainty is null,
            "threshold",
            $"{band.Name} has no standard deviation, so the chance of exceeding {options.Threshold} is unknown. Leave out threshold, or zone a kriged or fitted surface."
        );

        var result = new Result();
        var (classification, classesAt) = context.Grid is { } grid
            ? ZoneGrid(options, grid, title, context, result)
            : ZonePoints(options, context);
        result.Summary["classes"] = classification.Count;
        result.Summary["breaks"] = string.Join(',', classification.Breaks);
        result.Surfaces.Add(Bands(options, title, classification, classesAt));
        return result;
    }

    private static (Classification, Func<Locations, byte[]>) ZoneGrid(
        ZoningOptions options,
        Grid grid,
        string title,
        RunContext context,
        Result result
    )
    {
        var map = new ZoneMap(options, grid, context);
        var (zones, areas) = map.Zones($"{title}: zones");
        result.Tables["zones"] = zones;
        result.Tables["zone_areas"] = areas;
        result.Tables["contours"] = map.Contours(
            options.Contours.Count > 0 ? options.Contours : map.Classification.Breaks,
            $"{title}: contours"
        );
        if (options.Polygons is { } polygons)
        {
            result.Tables["statistics"] = PolygonStatistics.Compute(
                polygons,
                map,
                options.Threshold,
                $"{title}: mean in each polygon",
                context
            );
        }

        var km2 = areas.Numbers("area_km2");
        result.Summary["patches"] = zones.RowCount;
        result.Summary["area_km2"] = km2.Sum();
        result.Summary["cells_raised"] = map.Moved.Raised;
        result.Summary["cells_lowered"] = map.Moved.Lowered;
        result.Notes.Add(
            $"{title}, by zone: {string.Join("; ", map.Classification.Categories.Zip(km2).Where(zone => zone.Second > 0).Select(zone => $"{zone.First.Label}, {Numeral.Format(zone.Second, 4)} km²"))}."
        );
        if (options.MinArea > 0)
        {
            result.Notes.Add(
                $"Merging patches under {options.MinArea} km² raised the class of {Words.Count(map.Moved.Raised, "cell")} and lowered that of {map.Moved.Lowered:N0}."
            );
        }

        if (options.Breaks.Count > 0 && km2.Count(area => area > 0) == 1)
        {
            context.Warn(
                $"All of {title} falls in one class. Check that the breaks are in its unit, and not logarithms."
            );
        }

        return (map.Classification, map.ClassesAt);
    }

    private static (Classification, Func<Locations, byte[]>) ZonePoints(ZoningOptions options, RunContext context)
    {
        var points = context.Points
            ?? throw new BadInputException(
                "Zoning needs an area. Give --extent, --region or --like, or points with --at."
            );
        if (options.Polygons is not null || options.MinArea > 0 || options.Contours.Count > 0)
        {
            context.Warn(
                "At points there are no patches, contours or polygon statistics: each point gets the class of its own value."
            );
        }

        if (options.Breaks.Count == 0 && !Classification.IsJma(options))
        {
            context.Warn(
                "The breaks were found from these points alone, and will differ from a map's. Give breaks to make them agree."
            );
        }

        double[] values = [.. options.Surface.Evaluate(points).Where(double.IsFinite)];
        if (values.Length == 0)
        {
            throw new BadInputException(
                $"{options.Surface.Band.Name} has no value at any of the points. Check that it covers them."
            );
        }

        var classification = Classification.From(options, () => values, context);
        return (classification, at => [.. options.Surface.Evaluate(at).Select(classification.ClassOf)]);
    }

    private static Surface Bands(
        ZoningOptions options,
        string title,
        Classification classification,
        Func<Locations, byte[]> classesAt
    )
    {
        var surface = options.Surface;
        List<Band> bands =
        [
            new Band("zone")
            {
                Title = $"{title}: zone of each cell",
                Role = BandRole.Class,
                Categories = classification.Categories,
            },
        ];
        Band Chance(string name, string of) =>
            new(name)
            {
                Title = $"{title}: chance of {of}",
                Role = BandRole.Probability,
                Quantity = new Quantity { Unit = "probability" },
            };
        if (surface.Band.Uncertainty is not null)
            bands.Add(Chance("zone_probability", "the assigned zone"));
        if (options.Threshold is not null)
            bands.Add(Chance("exceedance", $"exceeding {options.Threshold}"));

        return new Surface(bands, at =>
        {
            byte[] zones = classesAt(at);
            List<double[]> columns = [Array.ConvertAll(zones, zone => zone == 0 ? double.NaN : zone)];
            if (surface.Deviation(at) is { } deviation)
            {
                var values = surface.Evaluate(at);
                columns.Add([
                    .. values.Select((value, i) => classification.Probability(value, deviation[i], zones[i])),
                ]);
                if (options.Threshold is { } level)
                {
                    columns.Add([
                        .. values.Select((value, i) => classification.Exceedance(value, deviation[i], level)),
                    ]);
                }
            }
            return [.. columns];
        });
    }
}
