using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>Drifts that come from columns: alone, or at the stations while the cells have a surface.</summary>
internal static class DriftSources
{
    /// <summary>Our mark: two sources of one quantity are typically within this factor.</summary>
    private const double MostRatio = 1.5;

    private const int FewestToCompare = 5;

    /// <summary>The drifts, each read from its drift-column wherever a layer has that.</summary>
    public static DriftOptions Of(KrigingOptions options)
    {
        Surface WithColumn(Surface drift, int index) =>
            index < options.DriftColumn.Count ? drift.PreferringColumn(options.DriftColumn[index]) : drift;

        return options.Drifts with
        {
            Drift = [.. options.Drift.Select(WithColumn)],
        };
    }

    /// <summary>Why no map is made, where a drift has no values at cells. Null if there is no such lack.</summary>
    /// <exception cref="BadInputException">A map, or points without the column, were asked for.</exception>
    public static string? WhyNoMap(KrigingOptions options, RunContext context)
    {
        string[] columns = [.. options.Drift.Select(drift => drift.ColumnName).OfType<string>()];
        if (columns.Length == 0)
            return null;

        if (context.PointLayer is { } points)
        {
            string[] missing = [.. columns.Where(column => points.Find(column) is null)];
            BadInputException.ThrowIf(
                missing.Length > 0,
                "drift",
                $"{points.Source} needs the drift too, and has no column {Words.Some(missing)}. "
                    + "Add it, or give the drift as a raster or mesh, and the stations' column as drift-column."
            );
            return null;
        }

        string need =
            $"A map needs {Words.Some(columns)} at every cell: give a raster or mesh for each as drift, "
            + "and the stations' columns as drift-column. Points that have the columns can be given with --at.";
        BadInputException.ThrowIf(context.IsMapAskedFor, "drift", need);
        return $"The stations are validated, and no map is made. {need}";
    }

    /// <summary>A slope that is fitted to one quantity is wrong for a map of another, or in another unit.</summary>
    public static void WarnOfDisagreement(KrigingOptions options, RunContext context)
    {
        var stations = options.Stations.Locations;
        foreach (var (drift, column) in options.Drift.Zip(options.DriftColumn))
        {
            // An empty cell falls back on the surface, and would agree with it.
            var listed = options.Stations.Numbers(column);
            var all = drift.PreferringColumn(column).Evaluate(stations).Zip(drift.Evaluate(stations));
            var pairs = all.Where((_, row) => !double.IsNaN(listed[row]));
            double[] ratios = [.. pairs.Select(pair => pair.First / pair.Second).Where(double.IsFinite).Order()];
            if (ratios.Length < FewestToCompare)
                continue;

            double ratio = ratios[ratios.Length / 2];
            if (ratio is < 1 / MostRatio or > MostRatio)
            {
                context.Warn(
                    $"At the stations, the column {column} is typically {Numeral.Format(ratio)} times the drift "
                        + $"{drift.Band.Name}. They must be one quantity in one unit: check the order of drift-column."
                );
            }
        }
    }
}
