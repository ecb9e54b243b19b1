using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>The columns of a ground model under the cells of a map, joined to the deep model if there is one.</summary>
internal static class ModelColumns
{
    /// <summary>
    /// Computes something for each cell, or leaves null outside the model. A model is often coarser than the map, so
    /// cells that share a column, and a microtremor peak if there is one, share one computation.
    /// </summary>
    /// <param name="options">They hold the models.</param>
    /// <param name="cells">A batch of places.</param>
    /// <param name="microtremor">Where given, the peaks at those places.</param>
    /// <param name="context">Takes the warnings.</param>
    /// <param name="compute">From the ground and the index of the first cell that stands on it.</param>
    public static T?[] Evaluate<T>(
        GroundOptions options,
        Locations cells,
        MicrotremorPeaks? microtremor,
        RunContext context,
        Func<Profile, SoilColumn, int, T> compute
    )
    {
        var uppers = options.Profiles.At(cells);
        var deeps = options.DeepModel?.At(cells);
        var results = new T?[uppers.Count];
        Dictionary<(ImmutableArray<Layer> Upper, ImmutableArray<Layer>? Deep, double? MicrotremorFp), T> known = [];
        for (int cell = 0; cell < results.Length; cell++)
        {
            if (uppers[cell] is not { } upper)
                continue;

            var deep = deeps?[cell];
            if (options.DeepModel is { } deepModel && deep is null)
            {
                context.Warn($"Some places lie outside {deepModel.Source}, and get no value.");
                continue;
            }

            var key = (upper.Layers, deep?.Layers, microtremor?.Values[cell]);
            if (!known.TryGetValue(key, out var result))
            {
                var ground = deep is null ? new CompletedGround(upper, Join.None) : CompletedGround.Of(upper, deep);
                var profile = ground.Profile;
                WarnOfAssumptions(ground, options, context);
                result = compute(profile, new SoilColumn(profile, options.Modulus), cell);
                known[key] = result;
            }

            results[cell] = result;
        }

        return results;
    }

    private static void WarnOfAssumptions(CompletedGround ground, GroundOptions options, RunContext context)
    {
        var profile = ground.Profile;
        if (profile.MissingSoil > 0)
            context.Warn($"{CompletedGround.FilledTop(options)}. This holds at some places.");
        if (ground.HasGap)
            context.Warn($"{CompletedGround.FilledGap(options)}. This holds at some places.");
        if (profile.Layers.Any(layer => layer.Density is null))
            context.Warn($"{options.Profiles.Source}: a missing density is taken as {GroundRules.DensityRule}.");
        if (options.ProfileTop is null && ColumnSpan.TopOf(profile, options) == ProfileTop.EngineeringBedrock)
            context.Warn($"{Cautions.NoSoil(options.Profiles)}.");
    }
}
