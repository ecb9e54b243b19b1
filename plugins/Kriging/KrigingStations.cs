using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>The stations that can be used for one value column, and the drift at them.</summary>
internal sealed class KrigingStations
{
    private readonly KrigingOptions options;
    private readonly ImmutableArray<ImmutableArray<double>> driftByRow;

    /// <param name="options">Hold the station layer.</param>
    /// <param name="valueIndex">Which of the value columns.</param>
    /// <param name="context">Is told of stations that are left out or merged.</param>
    public KrigingStations(KrigingOptions options, int valueIndex, RunContext context)
    {
        this.options = options;
        driftByRow = DriftAt(options.Stations.Locations);

        var usable = ReadColumn(valueIndex, context)
            .Keep(HasDrift, "no usable value of the drift at their place", context);
        Samples = usable.MergeCoincident(context);
        RequireTwoPlaces(usable.Count);
        Observations = Observe(Samples);
    }

    /// <summary>One to a place.</summary>
    public Samples Samples { get; }

    /// <summary>The samples, on the scale on which they are kriged.</summary>
    public Observations Observations { get; }

    public string Name => Samples.Band.Name;

    public Scale Scale => options.Transform == Transform.Log10 ? Scale.Log10 : Scale.Linear;

    /// <summary>Some of the samples, on the scale on which they are kriged.</summary>
    public Observations Observe(Samples some) =>
        new(
            some.Locations.Easting,
            some.Locations.Northing,
            values: some.Items.Select(sample => Scale.Apply(sample.Value)),
            errorVariance: some.Items.Select(sample => sample.Error * sample.Error),
            drift: driftByRow.Select(term => MeansOverMergedRows(term, some))
        );

    /// <summary>Each drift at some places, after its transform.</summary>
    public ImmutableArray<ImmutableArray<double>> DriftAt(Locations at) =>
        [.. options.Drift.Select(drift => TransformDrift(drift.Evaluate(at)))];

    private static IEnumerable<double> MeansOverMergedRows(ImmutableArray<double> byRow, Samples some) =>
        some.Items.Select(sample => sample.Rows.Average(row => byRow[row]));

    /// <summary>From an option that is given once for all values, once for each, or not at all.</summary>
    private static string? ForValue(IReadOnlyList<string> given, int valueIndex) =>
        given.Count == 0 ? null : given[Math.Min(valueIndex, given.Count - 1)];

    private ImmutableArray<double> TransformDrift(ImmutableArray<double> values) =>
        options.DriftTransform == Transform.Log10 ? [.. values.Select(Math.Log10)] : values;

    private Samples ReadColumn(int valueIndex, RunContext context)
    {
        string? errorColumn = ForValue(options.Error, valueIndex);
        var samples = Samples.From(options.Stations, options.Value[valueIndex], context, Scale, errorColumn);
        if (ForValue(options.Unit, valueIndex) is not { } unit)
            return samples;

        var band = samples.Band;
        band.Quantity.Require(new Quantity { Unit = unit }, $"The column {band.Name} of {options.Stations.Source}");
        return samples.As(band with { Quantity = band.Quantity with { Unit = unit } });
    }

    private bool HasDrift(Sample sample) => driftByRow.All(term => double.IsFinite(term[sample.Rows[0]]));

    private void RequireTwoPlaces(int countBeforeMerging)
    {
        if (Samples.Count == 1 && countBeforeMerging > 1)
        {
            throw new BadInputException(
                $"{options.Stations.Source}: all {countBeforeMerging} stations are at one place, "
                    + "so nothing can be mapped. Check the coordinate columns."
            );
        }

        if (Samples.Count < 2)
        {
            throw new BadInputException(
                $"{options.Stations.Source} has {Words.Count(Samples.Count, "station")} with a usable {Name}, "
                    + "and kriging needs at least 2. Add stations, or fill in those left out."
            );
        }
    }
}
