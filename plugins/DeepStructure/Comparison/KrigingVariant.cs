using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>Section 3: log10 Alf and log10 Ra are kriged. The variogram is fitted once, to all the stations.</summary>
internal static class KrigingVariant
{
    private const int FewestStations = 5;

    public static Variant Of(Stations stations, Length nodeSpacing, RunContext context)
    {
        var table = stations.ToTable();
        var alf = SamplesOf(table, "alf", context);
        var ra = SamplesOf(table, "ra", context);
        var alfEstimates = LeaveEachOut(alf, table.RowCount, nodeSpacing, context);
        var raEstimates = LeaveEachOut(ra, table.RowCount, nodeSpacing, context);
        return new Variant("kriging", "Kriging", stations.Shapes, alfEstimates, raEstimates)
        {
            ClusterCount = ClustersOf(ra)?.Count,
        };
    }

    private static Samples SamplesOf(Table stations, string column, RunContext context)
    {
        var samples = Samples.From(stations, column, context, Scale.Log10).MergeCoincident(context);
        if (samples.Count < FewestStations)
        {
            string counted = Words.Count(samples.Count, "station");
            throw new BadInputException(
                $"Only {counted} can be kriged for {column}, and the comparison needs at least {FewestStations}. "
                    + "Check that the stations have coordinates, or give a station list as sites."
            );
        }

        return samples;
    }

    /// <summary>Null where the stations are well spread, so that each stands alone.</summary>
    private static StationClusters? ClustersOf(Samples samples)
    {
        var clusters = StationClusters.For(samples.Locations.Easting, samples.Locations.Northing);
        return clusters.Count < samples.Count ? clusters : null;
    }

    private static HeldOut[] LeaveEachOut(Samples samples, int rowCount, Length nodeSpacing, RunContext context)
    {
        context.BeginStage($"kriging {samples.Band.Name} without each station");

        // Stations at one place are one sample, and a station with no value or no place is in none.
        var byRow = new HeldOut[rowCount];
        Array.Fill(byRow, Variant.NoEstimate);
        foreach (var (sample, logEstimate) in samples.Items.Zip(KrigeLogs(samples, nodeSpacing, context)))
        {
            foreach (int row in sample.Rows)
                byRow[row] = new HeldOut(Math.Pow(10, logEstimate.Value), Math.Sqrt(logEstimate.Variance));
        }

        return byRow;
    }

    private static Estimate[] KrigeLogs(Samples samples, Length nodeSpacing, RunContext context)
    {
        var logs = samples.Items.Select(sample => Math.Log10(sample.Value));
        var data = new Observations(samples.Locations.Easting, samples.Locations.Northing, logs);
        var variogram = AutoKriging.ChooseVariogram(data, context.Progress, context.Cancellation);
        var neighbors = Kriger.UsualNeighbors(data.Count);

        if (ClustersOf(samples) is { } clusters)
            return LeaveClustersOut(data, clusters, variogram, nodeSpacing, context);

        double spacing = nodeSpacing.Metres;
        if (spacing > 0)
            return NodeGrid.LeaveOneOut(data, variogram, neighbors, spacing, context.Progress, context.Cancellation);

        var kriger = new Kriger(data, variogram, neighbors)
        {
            BlendsPatches = true,
            Progress = context.Progress,
            Cancellation = context.Cancellation,
        };
        return kriger.LeaveOneOut();
    }

    /// <summary>A station whose twin stays in is far easier to estimate than a site is.</summary>
    private static Estimate[] LeaveClustersOut(
        Observations data,
        StationClusters clusters,
        Variogram variogram,
        Length nodeSpacing,
        RunContext context
    )
    {
        var estimates = new Estimate[data.Count];
        var all = Enumerable.Range(0, data.Count);
        var folds = all.GroupBy(station => clusters.FoldOf[station]).ToList();
        context.For(folds.Count, index =>
        {
            var fold = folds[index];
            var others = data.Subset([.. all.Except(fold)]);
            var kriger = AutoKriging.Prepare(others, variogram, context.Cancellation);
            var places = new Targets([.. fold.Select(i => data.Easting[i])], [.. fold.Select(i => data.Northing[i])]);
            var predicted =
                nodeSpacing.Metres > 0 ? NodeGrid.Predict(kriger, places, nodeSpacing.Metres) : kriger.Predict(places);
            foreach (var (station, estimate) in fold.Zip(predicted))
                estimates[station] = estimate;
        });

        return estimates;
    }
}
