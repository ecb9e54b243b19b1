namespace SiteAmpGeo.Seismology;

/// <summary>The part of a boring in which every layer has an N value or a Vs. The rules are ours.</summary>
internal static class TestedPart
{
    /// <summary>So much untested soil may lie between the last test and rock.</summary>
    private const double LongestGapMetres = 3;

    /// <summary>Rock with no test counts as a refusal. Other ground below the last test is dropped.</summary>
    public static List<Layer> Of(Boring boring, SoilBook soils)
    {
        Layer RockRefusing(Layer layer) =>
            !IsKnown(layer) && soils.TextureOf(layer) == Texture.Rock
                ? layer with
                {
                    NValue = TestedGround.Refusal,
                }
                : layer;

        List<Layer> kept = [];
        List<Layer> gap = [];
        foreach (var (i, layer) in boring.Layers.Select(RockRefusing).Index())
        {
            if (!IsKnown(layer))
            {
                gap.Add(layer);
                continue;
            }

            double? above = kept.LastOrDefault().NValue;
            if (gap.Count > 0 && (above is null || MetresOf(gap) > LongestGapMetres))
            {
                bool isTestedBelow = boring.Layers.Skip(i).Any(IsKnown);
                if (isTestedBelow)
                    throw Gap(MetresOf(kept), MetresOf(gap));
                break;
            }

            kept.AddRange([.. gap.Select(untested => untested with { NValue = above }), layer]);
            gap.Clear();
        }

        return kept.Count > 0 ? kept : throw new BadInputException("It has no N value and no Vs. Give its tests.");
    }

    public static double MetresOf(IEnumerable<Layer> layers) =>
        layers.Where(layer => !layer.IsHalfSpace).Sum(layer => layer.Thickness);

    private static bool IsKnown(Layer layer) => layer.Vs > 0 || layer.NValue is not null;

    private static BadInputException Gap(double top, double metres) =>
        new($"It has no N value from {top:0.##} to {top + metres:0.##} m, too far to bridge. Give one there.");
}
