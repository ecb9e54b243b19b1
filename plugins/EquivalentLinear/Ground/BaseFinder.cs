namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>Where the input enters a log, and what lies below that.</summary>
internal static class BaseFinder
{
    public const double RoundingMetres = 1e-6;

    public static (double Depth, Layer HalfSpace) Of(Profile log, MethodOptions method)
    {
        if (method.ReferenceVs is { } vs)
        {
            // The log's own ground of that Vs keeps its density and damping.
            double top = DepthOfGround(log, vs);
            var under = LayerUnder(log, top);
            return (top, under.Vs == vs ? under : new Layer(double.PositiveInfinity, vs));
        }

        double depth = method.BaseDepth?.Metres ?? log.Depth;
        if (!log.HasHalfSpace && depth > log.Depth + RoundingMetres)
        {
            throw new BadInputException(
                $"The log of {log.Site} ends at {Numeral.Format(log.Depth)} m, above base-depth. Extend it."
            );
        }

        return (depth, LayerUnder(log, depth));
    }

    /// <summary>A stiff crust over softer soil is passed through.</summary>
    private static double DepthOfGround(Profile log, double vs)
    {
        var above = log.Layers.Reverse().SkipWhile(layer => layer.Vs >= vs);
        return above.Where(layer => !layer.IsHalfSpace).Sum(layer => layer.Thickness);
    }

    /// <summary>Below a log's end, its last layer goes on.</summary>
    private static Layer LayerUnder(Profile log, double depth)
    {
        double bottom = 0;
        foreach (var layer in log.Layers)
        {
            bottom += layer.Thickness;
            if (bottom > depth + RoundingMetres)
                return layer;
        }

        return log.Layers[^1];
    }
}
