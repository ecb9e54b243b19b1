namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>The surface that zoning gives: each place's class and, given a deviation, its chances.</summary>
/// <param name="options">The user's.</param>
/// <param name="classification">The classes.</param>
/// <param name="classesAt">On a grid, merging may have given a cell another class than that of its value.</param>
internal sealed class ZoneBands(ZoningOptions options, Classification classification, Func<Locations, byte[]> classesAt)
{
    public Classification Classification => classification;

    public Surface ToSurface(string title)
    {
        var zone = new Band("zone")
        {
            Title = $"Zone cells: {title}",
            Role = BandRole.Class,
            Categories = classification.Categories,
        };

        var doubt = Overconfidence.Of(options.Surface.Band);
        List<Band> bands = [zone];
        if (options.Surface.Band.Uncertainty is not null)
            bands.Add(Chance("zone_probability", $"Chance of the assigned zone: {title}", doubt?.OfZone));
        if (options.Threshold is not null)
            bands.Add(Chance("exceedance", $"Chance above {options.Threshold}: {title}", doubt?.OfExceedance));
        return new Surface(bands, Evaluate);
    }

    private static Band Chance(string name, string title, string? caution)
    {
        var band = new Band(name)
        {
            Title = title,
            Role = BandRole.Probability,
            Quantity = new Quantity { Unit = "probability" },
        };
        return caution is null ? band : band.WithCaution(caution);
    }

    private double[][] Evaluate(Locations at)
    {
        byte[] classes = classesAt(at);
        double[] zones = Array.ConvertAll(classes, zone => zone == Classification.NoClass ? double.NaN : zone);
        if (options.Surface.Deviation(at) is not { } deviations)
            return [zones];

        var values = options.Surface.Evaluate(at);
        var inZone = new double[values.Length];
        for (int i = 0; i < values.Length; i++)
            inZone[i] = classification.Probability(values[i], deviations[i], classes[i]);
        if (options.Threshold is not { } threshold)
            return [zones, inZone];

        var exceedance = new double[values.Length];
        for (int i = 0; i < values.Length; i++)
            exceedance[i] = classification.Exceedance(values[i], deviations[i], threshold);
        return [zones, inZone, exceedance];
    }
}
