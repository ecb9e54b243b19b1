using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>Chooses the stations of each estimate, where the user has left that to auto.</summary>
internal static class UsualNeighborhood
{
    /// <summary>Up to this many stations, all are used whatever else is asked.</summary>
    private const int FewStations = 1000;

    /// <summary>Of all values together. It is not the machine's memory, so that every machine gives one map.</summary>
    private const long MostBytes = 2_500_000_000;

    private static readonly Neighborhood Nearest = new(NeighborhoodKind.Nearest, 64);

    public static Neighborhood For(int stations, Variogram variogram, KrigingOptions options, RunContext context)
    {
        var all = new Neighborhood(NeighborhoodKind.All, stations);
        if (stations <= FewStations)
            return all;

        // Patches each fit their own drift, which is neither of the ways that can be asked for.
        bool usesAll = AutoKriging.UsesAll(stations, variogram);
        var driftFit = options.Drift.Count == 0 ? DriftFit.Auto : options.Structures.DriftFit;
        if (driftFit == DriftFit.Local || (driftFit == DriftFit.Global && !usesAll))
            return Nearest;

        int maps = options.Value.Count * (options.SharedError.Count > 0 ? 2 : 1);
        if (maps * AutoKriging.BytesFor(stations, variogram) > MostBytes)
        {
            context.Warn(
                $"To krige {options.Value.Count} values from so many stations at once would take over 2.5 GB. "
                    + $"So each estimate uses only the nearest {Nearest.Count}, which leaves seams. "
                    + "To avoid them, krige fewer values in each run."
            );
            return Nearest;
        }

        return usesAll ? all : new Neighborhood(NeighborhoodKind.Patches, AutoKriging.StationsInPatch);
    }
}
