namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>The host makes the spectra from the labelled bands, as it does for kriging at points.</summary>
[Estimator(
    "spectrum-at",
    "Read maps of several periods back as a spectrum at each point of --at.",
    Title = "Spectrum at points",
    Task = EstimatorTask.Mapping,
    FirstSettings = "at"
)]
[Output("spectra", ValueKind.Spectra, "The spectrum at each point, with its 95% interval.")]
[Output("spectra_*", ValueKind.Spectra, "In its place, where the maps hold several spectra.")]
[Output("*", ValueKind.Surface, "Each map and its deviation, under their own names.")]
internal sealed class SpectrumAtEstimator : IEstimator<SpectrumAtOptions>
{
    public Result Run(SpectrumAtOptions options, RunContext context)
    {
        if (context.Points is null)
            throw new BadInputException("spectrum-at needs the points to read the maps at. Give them with --at.");

        // A deviation comes with its estimate, and a shell's *.tif names it again.
        Surface[] maps = [.. options.Surfaces.Where(surface => surface.Band.Role != BandRole.Deviation)];
        RequireDistinctNames(maps);
        var labels = new SpectralLabels(options.Spectral, context);
        var bands = labels.Label([.. maps.Select(map => WithUnit(map.Band, options.Unit))]);
        var curves = RequireCurves(bands);

        var result = new Result();
        var used = curves.SelectMany(curve => curve.Bands).ToList();
        foreach (var (map, band) in maps.Zip(bands).Where(pair => used.Contains(pair.Second)))
            result.Surfaces.Add(map.WithBand(band));

        foreach (var curve in curves)
            result.Notes.Add(SpectralLabels.Describe(curve));
        if (bands.Except(used).Select(band => band.Name).ToList() is [_, ..] others)
            context.Warn($"These maps are part of no spectrum, and were not read: {Words.Some(others)}.");
        result.Summary["maps"] = used.Count;
        return result;
    }

    private static Band WithUnit(Band band, string? unit)
    {
        if (unit is null)
            return band;

        band.Quantity.Require(new Quantity { Unit = unit }, $"The map {band.Name}");
        var stated = band with { Quantity = band.Quantity with { Unit = unit } };
        return stated with
        {
            Ordinate = band.Ordinate is { } own ? own with { Scale = Ordinate.ScaleOf(stated) } : null,
        };
    }

    private static void RequireDistinctNames(Surface[] maps)
    {
        foreach (var (name, count) in maps.CountBy(map => map.Band.Name))
        {
            BadInputException.ThrowIf(
                count > 1,
                "surfaces",
                $"{count} of the maps are called {name}. Give the rasters of one step, as in FOLDER/STEP_*.tif."
            );
        }
    }

    private static IReadOnlyList<BandCurve> RequireCurves(IReadOnlyList<Band> bands)
    {
        var curves = BandCurve.Among(bands);
        BadInputException.ThrowIf(
            curves.Count == 0,
            "surfaces",
            $"A spectrum needs maps of two or more periods, and these are not that: "
                + $"{Words.Some([.. bands.Select(band => band.Name)])}. "
                + "Give more maps, or state their periods or frequencies."
        );
        if (curves.FirstOrDefault(curve => curve.Fault is not null) is { Fault: { } fault })
            throw new BadInputException(fault);
        return curves;
    }
}
