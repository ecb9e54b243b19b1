namespace SiteAmpGeo.Seismology;

/// <summary>Takes a shallow log down to a half-space: Nagao, Fukuta and Ito, section 2(2).</summary>
internal static class LogJoining
{
    /// <summary>How far rules 1 and 2 carry the log's last layer on.</summary>
    private const double ExtensionMetres = 30;

    /// <summary>Rule 2 holds where the deep model's Vs is over this many times the log's.</summary>
    private const double SharpContrast = 3;

    /// <summary>Depths that differ by less are the same but for rounding.</summary>
    private const double RoundingMetres = 1e-9;

    public static (Profile Profile, Join Join) EndInHalfSpace(Profile log)
    {
        var halfSpace = log.Layers[^1] with { Thickness = double.PositiveInfinity };
        return (ReplaceLastLayer(log, [halfSpace]), log.HasHalfSpace ? Join.None : Join.LastLayer);
    }

    public static (Profile Profile, Join Join) PutOn(Profile log, Profile deep)
    {
        var deepLayers = WithDepths(deep);
        var (join, joinDepth) = ChooseRule(log, deepLayers, deep.MissingSoil);

        var last = log.Layers[^1];
        double loggedThickness = last.IsHalfSpace ? 0 : last.Thickness;
        var extended = last with { Thickness = loggedThickness + joinDepth - log.Depth };
        var beneath = deepLayers.Select(layer => layer.PartBelow(joinDepth));
        return (ReplaceLastLayer(log, [extended, .. beneath]), join);
    }

    /// <summary>The rule that holds, and the depth at which the deep model takes over by it.</summary>
    private static (Join Join, double Depth) ChooseRule(Profile log, List<DeepLayer> deepLayers, double modelTop)
    {
        double logEnd = log.Depth;
        if (modelTop > 0 && logEnd <= modelTop + RoundingMetres)
            return (Join.ToModelTop, modelTop);

        var met = deepLayers.First(layer => layer.Base >= logEnd - RoundingMetres);

        if (deepLayers.Count == 1)
            return (Join.Rule1, logEnd + ExtensionMetres);
        if (met.Layer.Vs > SharpContrast * log.Layers[^1].Vs)
            return (Join.Rule2, logEnd + ExtensionMetres);
        if (met.Layer.IsHalfSpace)
            return (Join.InBedrock, logEnd);
        return (Join.Rule3, met.Base);
    }

    private static List<DeepLayer> WithDepths(Profile deep)
    {
        List<DeepLayer> layers = [];
        double top = 0;
        foreach (var layer in deep.Layers)
        {
            layers.Add(new DeepLayer(layer, top, top + layer.Thickness));
            top += layer.Thickness;
        }

        return layers;
    }

    /// <summary>Replacements with no thickness are dropped.</summary>
    private static Profile ReplaceLastLayer(Profile log, IEnumerable<Layer> replacements)
    {
        var kept = replacements.Where(layer => layer.Thickness > RoundingMetres);
        return new Profile(log.Site, [.. log.Layers.SkipLast(1), .. kept])
        {
            IsLabelled = log.IsLabelled,
            Position = log.Position,
            MissingSoil = log.MissingSoil,
            WaterDepth = log.WaterDepth,
        };
    }

    private sealed record DeepLayer(Layer Layer, double Top, double Base)
    {
        /// <summary>Its thickness is not positive if the whole layer lies above that depth.</summary>
        public Layer PartBelow(double depth) => Layer with { Thickness = Base - Math.Max(Top, depth) };
    }
}
