using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>Section 3: log10 Alf and log10 Ra are kriged. The variogram is fitted once, to all the stations.</summary>
internal static class KrigingVariant
{
    private const int FewestStations = 5;

    public static Variant Of(Stations stations, Length nodeSpacing, RunContext context)
    {
        var table = stations.ToTable();
        var alf = LeaveEachOut(table, "alf", nodeSpacing, context);
        var ra = LeaveEachOut(table, "ra", nodeSpacing, context);
        return new Variant("kriging", "Kriging", stations.Shapes, alf, ra);
    }

    private static HeldOut[] LeaveEachOut(Table stations, string column, Length nodeSpacing, RunContext context)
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

        // Stations at one place are one sample, and a station with no value or no place is in none.
        var byRow = new HeldOut[stations.RowCount];
        Array.Fill(byRow, Variant.NoEstimate);
        foreach (var (sample, logEstimate) in samples.Items.Zip(KrigeLogs(samples, nodeSpacing)))
        {
            foreach (int row in sample.Rows)
                byRow[row] = new HeldOut(Math.Pow(10, logEstimate.Value), Math.Sqrt(logEstimate.Variance));
        }

        return byRow;
    }

    private static Estimate[] KrigeLogs(Samples samples, Length nodeSpacing)
    {
        var logs = samples.Items.Select(sample => Math.Log10(sample.Value));
        var data = new Observations(samples.Locations.Easting, samples.Locations.Northing, logs);
        var variogram = VariogramContest.Run(new VariogramFitter(data)).Likeliest;
        var neighbors = Kriger.UsualNeighbors(data.Count);

        return nodeSpacing.Metres > 0
            ? NodeGrid.LeaveOneOut(data, variogram, neighbors, nodeSpacing.Metres)
            : new Kriger(data, variogram, neighbors).LeaveOneOut();
    }
}
