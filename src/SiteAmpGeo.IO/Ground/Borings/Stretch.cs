namespace SiteAmpGeo.IO;

/// <summary>What a log says of the ground between two depths: its soil, say, or its N value.</summary>
/// <param name="Top">In metres down the hole.</param>
/// <param name="Base">Likewise.</param>
/// <param name="Describe">Adds that to a layer.</param>
internal sealed record Stretch(double Top, double Base, Func<Layer, Layer> Describe)
{
    /// <summary>Depths are rounded to the millimetre, so that rounding leaves no slivers.</summary>
    private const int Decimals = 3;

    /// <summary>Cuts the ground at the ends of every stretch, and describes each piece by those over it.</summary>
    public static List<Layer> Overlay(IReadOnlyList<Stretch> stretches)
    {
        var ends = stretches.SelectMany(stretch => new[] { stretch.Top, stretch.Base }).Append(0);
        double[] cuts = [.. ends.Select(depth => Math.Round(depth, Decimals)).Distinct().Order()];

        List<Layer> layers = [];
        foreach (var (top, bottom) in cuts.Zip(cuts.Skip(1)))
        {
            var piece = new Layer(Math.Round(bottom - top, Decimals), Vs: double.NaN);
            layers.Add(DescribeAt((top + bottom) / 2, piece, stretches));
        }

        return layers;
    }

    public static Layer DescribeAt(double depth, Layer layer, IEnumerable<Stretch> stretches)
    {
        foreach (var stretch in stretches.Where(stretch => stretch.Top <= depth && depth < stretch.Base))
            layer = stretch.Describe(layer);
        return layer;
    }
}
