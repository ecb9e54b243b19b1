using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>One way of estimating Alf and Ra, tried at each station without that station.</summary>
/// <param name="Name">As in column names.</param>
/// <param name="Title">As in figures.</param>
/// <param name="Shapes">Null at a station where the variant does not apply.</param>
/// <param name="Alf">The estimates.</param>
/// <param name="Ra">Likewise.</param>
internal sealed record Variant(string Name, string Title, SpectrumShape?[] Shapes, HeldOut[] Alf, HeldOut[] Ra)
{
    private static readonly HeldOut None = new(double.NaN, double.NaN);

    /// <summary>The variogram is fitted once, to all the stations.</summary>
    public static Variant Kriging(Stations stations, Length nodes, RunContext context)
    {
        var table = stations.Table();
        HeldOut[] Estimate(string index)
        {
            var samples = Samples.From(table, index, context, Scale.Log10).MergeCoincident(context);
            if (samples.Count < 5)
            {
                throw new BadInputException(
                    $"Only {Words.Count(samples.Count, "station")} can be kriged for {index}, and the comparison needs at least 5. Check that the stations have coordinates, or give a station list as sites."
                );
            }

            var data = new Observations(
                samples.Locations.Easting,
                samples.Locations.Northing,
                samples.Items.Select(item => Math.Log10(item.Value))
            );
            var (variogram, neighbors) = (
                VariogramContest.Run(new VariogramFitter(data)).Likeliest,
                Kriger.UsualNeighbors(data.Count)
            );
            var estimates =
                nodes.Metres > 0
                    ? NodeGrid.LeaveOneOut(data, variogram, neighbors, nodes.Metres)
                    : new Kriger(data, variogram, neighbors).LeaveOneOut();
            HeldOut[] byRow = [.. stations.Alf.Select(_ => None)];
            foreach (
                var (row, estimate) in samples
                    .Items.Zip(estimates)
                    .SelectMany(pair => pair.First.Rows.Select(row => (row, pair.Second)))
            )
            {
                byRow[row] = new HeldOut(Math.Pow(10, estimate.Value), Math.Sqrt(estimate.Variance));
            }

            return byRow;
        }

        return new Variant("kriging", "Kriging", stations.Shapes, Estimate("alf"), Estimate("ra"));
    }

    public static Variant PeakFrequency(Stations stations, PeakFrequencyPreset? preset, RunContext context)
    {
        HeldOut[] Estimate(double[] values, PeakFrequencyLaw? published, bool trim) =>
            stations.Ground.Each(context, row =>
                (
                    published
                    ?? PeakFrequencyLaw.Fit(
                        [
                            .. values
                                .Index()
                                .Where(other => other.Index != row && other.Item > 0)
                                .Select(other => (stations.Shapes[other.Index].Fp, other.Item)),
                        ],
                        PeakFrequencyLaw.UsualBins,
                        trim
                    )
                )
                    is { } law
                    ? new HeldOut(law.At(stations.Shapes[row].Fp), law.Deviation ?? double.NaN)
                    : None
            );

        var laws = preset is { } region ? PeakFrequencyLaw.Published(region) : default;
        return new Variant(
            "peak_frequency",
            "Peak frequency",
            stations.Shapes,
            Estimate(stations.Alf, laws.Alf, trim: false),
            Estimate(stations.Ra, laws.Ra, trim: true)
        );
    }

    public double Amplitude(int row, double frequency) =>
        Shapes[row]?.At(frequency).Amplitude(Alf[row].Estimate, Ra[row].Estimate) ?? double.NaN;

    public double Deviation(int row, double frequency) =>
        Shapes[row]?.At(frequency).Deviation(Alf[row].Deviation, Ra[row].Deviation) ?? double.NaN;
}
