using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>The columns of a ground model under the cells of a map.</summary>
internal static class ModelColumns
{
    /// <summary>
    /// Computes something for each cell, or leaves null outside the model. A model is often coarser than the map, so
    /// cells that share a column, and a microtremor peak if there is one, share one computation.
    /// </summary>
    /// <param name="options">They hold the model.</param>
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
        var profiles = options.Profiles.At(cells);
        var results = new T?[profiles.Count];
        Dictionary<(ImmutableArray<Layer> Layers, double? MicrotremorFp), T> known = [];
        for (int cell = 0; cell < results.Length; cell++)
        {
            if (profiles[cell] is not { } profile)
                continue;

            var key = (profile.Layers, microtremor?.Values[cell]);
            if (!known.TryGetValue(key, out var result))
            {
                if (profile.Layers.Any(layer => layer.Density is null))
                    WarnOfMissingDensity(options.Profiles, context);

                result = compute(profile, new SoilColumn(profile, options.Modulus), cell);
                known[key] = result;
            }

            results[cell] = result;
        }

        return results;
    }

    private static void WarnOfMissingDensity(Profiles model, RunContext context) =>
        context.Warn($"{model.Source}: a missing density is taken as {GroundRules.DensityRule}.");
}
