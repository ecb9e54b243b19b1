using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>Reads the drifts at stations, from surfaces or from the flatfile's own columns.</summary>
internal static class StationDrifts
{
    public static void Read(IReadOnlyList<Station> stations, Table flatfile, DriftOptions drifts, RunContext context)
    {
        if (drifts.Drift.Count == 0 || stations.Count == 0)
            return;

        var values = drifts.AtStations(
            flatfile.Locations.Subset([.. stations.Select(station => station.Row)]),
            context
        );
        foreach (var (index, station) in stations.Index())
            station.Drift = [.. values.Select(drift => drift[index])];

        string[] lacking = [.. stations.Where(station => !station.HasDrift).Select(station => station.Name)];
        if (lacking.Length > 0)
        {
            context.Warn(
                $"{flatfile.Source}: {Words.Count(lacking.Length, "station")} left out of the map for having no usable "
                    + $"value of the drift: {Words.Some(lacking)}. A test predicts them with the drift's mean."
            );
        }
    }
}
