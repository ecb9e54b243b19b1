using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

/// <summary>The records at one place, on the scale on which they are kriged.</summary>
/// <param name="Easting">In metres.</param>
/// <param name="Northing">In metres.</param>
/// <param name="Prior">What was predicted.</param>
/// <param name="Residual">What was recorded, less that, with the variance of the records' own error.</param>
/// <param name="Term">The site's part in the residual, and the variance of that.</param>
internal sealed record RecordedPlace(double Easting, double Northing, double Prior, Estimate Residual, Estimate Term)
{
    public bool HasOwnTerm { get; init; }
}

/// <summary>The records, merged where they share a place, and set against the prior.</summary>
internal sealed class RecordedPlaces
{
    private readonly Dictionary<(double Easting, double Northing), RecordedPlace> byPosition;

    public RecordedPlaces(Samples records, PriorMotion prior, SiteCorrection sites, RunContext context)
    {
        Samples = records.MergeCoincident(context);
        double[] expected = prior.At(records.Locations);
        var recordOfRow = records.Items.Index().ToDictionary(record => record.Item.Rows[0], record => record.Index);

        RecordedPlace PlaceOf(Sample sample, int index)
        {
            int[] merged = [.. sample.Rows.Select(row => recordOfRow[row])];
            double[] weights = Weights([.. merged.Select(record => records.Items[record].Error)]);
            double Mean(Func<int, double> of) => merged.Zip(weights, (record, weight) => weight * of(record)).Sum();

            double mean = Mean(record => expected[record]);
            var residual = new Estimate(prior.Scale.Apply(sample.Value) - mean, sample.Error * sample.Error);
            var terms = Array.ConvertAll(merged, record => sites.AtRecords[record]);
            double termVariance = terms.Zip(weights, (term, weight) => weight * weight * term.Variance).Sum();
            var term = new Estimate(Mean(record => sites.AtRecords[record].Value), termVariance);

            var at = Samples.Locations;
            return new RecordedPlace(at.Easting[index], at.Northing[index], mean, residual, term)
            {
                HasOwnTerm = merged.All(sites.HasOwnTerm),
            };
        }

        All = [.. Samples.Items.Select(PlaceOf)];
        byPosition = All.ToDictionary(place => (place.Easting, place.Northing));
    }

    /// <summary>One to a place.</summary>
    public Samples Samples { get; }

    /// <summary>In the order of the samples.</summary>
    public RecordedPlace[] All { get; }

    public Scale Scale => Samples.Band.Scale;

    /// <summary>The place at each location, where there is one exactly there.</summary>
    public RecordedPlace?[] At(Locations at) =>
        [.. at.Easting.Zip(at.Northing).Select(position => byPosition.GetValueOrDefault(position))];

    /// <summary>As the values were merged: by inverse variance, and only exact ones if there are any.</summary>
    private static double[] Weights(double[] errors)
    {
        double[] weights = errors.Contains(0)
            ? Array.ConvertAll(errors, error => error == 0 ? 1.0 : 0.0)
            : Array.ConvertAll(errors, error => 1 / (error * error));
        double total = weights.Sum();
        return Array.ConvertAll(weights, weight => weight / total);
    }
}
