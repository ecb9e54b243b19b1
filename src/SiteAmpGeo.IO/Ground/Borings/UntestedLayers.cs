namespace SiteAmpGeo.IO;

/// <summary>
/// Bridges the short gaps in a boring's N values, as where a pit was dug by hand or a sample was taken. The rule is
/// ours: a layer takes the N of the same soil next to the gap, or else the lower of the two next to it.
/// </summary>
internal static class UntestedLayers
{
    private const double LongestGapMetres = 3.001;
    private const double LongestGapInOneSoilMetres = 5.001;

    /// <summary>Longer gaps, and all that lies below the last test, stay without N.</summary>
    public static Boring Bridged(Boring boring)
    {
        Layer[] layers = [.. boring.Layers];
        double borrowed = 0;
        int gapStart = 0;
        foreach (int below in Enumerable.Range(0, layers.Length).Where(i => boring.Layers[i].NValue is not null))
        {
            Layer[] neighbours = gapStart == 0 ? [layers[below]] : [layers[gapStart - 1], layers[below]];
            if (IsShort(layers[gapStart..below], neighbours))
            {
                for (int i = gapStart; i < below; i++)
                {
                    layers[i] = layers[i] with { NValue = NValueFor(layers[i], neighbours) };
                    borrowed += layers[i].Thickness;
                }
            }

            gapStart = below + 1;
        }

        return boring with
        {
            Layers = [.. layers],
            BorrowedMetres = borrowed,
        };
    }

    private static bool IsShort(Layer[] gap, Layer[] neighbours)
    {
        bool isOfTestedSoil = gap.All(layer => neighbours.Any(neighbour => neighbour.Soil == layer.Soil));
        return gap.Sum(layer => layer.Thickness) <= (isOfTestedSoil ? LongestGapInOneSoilMetres : LongestGapMetres);
    }

    private static double? NValueFor(Layer layer, Layer[] neighbours) =>
        neighbours.Where(neighbour => neighbour.Soil == layer.Soil).Min(neighbour => neighbour.NValue)
        ?? neighbours.Min(neighbour => neighbour.NValue);
}
