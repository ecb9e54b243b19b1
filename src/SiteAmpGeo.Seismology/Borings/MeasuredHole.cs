namespace SiteAmpGeo.Seismology;

/// <summary>The layers of one log that have both an N value and a measured Vs.</summary>
internal sealed record MeasuredHole(string Site, IReadOnlyList<MeasuredHole.Pair> Pairs)
{
    public double Metres => Pairs.Sum(pair => pair.Thickness);

    /// <summary>Those that have any such layer.</summary>
    public static List<MeasuredHole> Among(Profiles profiles, SoilBook soils, RunContext context)
    {
        var logs = profiles.Logs.Select(log => (log.Site, log.Layers));
        var all = logs.Concat(profiles.Borings.Select(boring => (boring.Site, boring.Layers))).ToList();

        bool IsUnknown(Layer layer) => HasBoth(layer) && soils.TextureOf(layer) is null;
        string[] unknown = [.. all.SelectMany(log => log.Layers).Where(IsUnknown).Select(layer => layer.Soil!)];
        if (unknown.Length > 0)
        {
            context.Warn(
                $"In {profiles.Source}, N and Vs were not compared in soils that are not known: "
                    + $"{Words.Some([.. unknown.Distinct()])}. Say what they are with --soils."
            );
        }

        var holes = all.Select(log => new MeasuredHole(log.Site, [.. PairsIn(log.Layers, soils)]));
        return [.. holes.Where(hole => hole.Pairs.Count > 0)];
    }

    private static bool HasBoth(Layer layer) =>
        layer is { Vs: > 0, NValue: not null, IsVsEstimated: false, IsHalfSpace: false };

    private static IEnumerable<Pair> PairsIn(IEnumerable<Layer> layers, SoilBook soils)
    {
        double top = 0;
        foreach (var layer in layers)
        {
            if (HasBoth(layer) && soils.GroundOf(layer, top) is { } ground)
                yield return new Pair(ground, layer.Vs, layer.Thickness);
            top += layer.Thickness;
        }
    }

    public readonly record struct Pair(TestedGround Ground, double Vs, double Thickness);
}
