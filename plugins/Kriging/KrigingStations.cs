using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>The stations that can be used for one value column, and the drift at them.</summary>
internal sealed class KrigingStations
{
    private readonly KrigingOptions options;
    private readonly RunContext context;
    private readonly DriftOptions drifts;
    private readonly ImmutableArray<ImmutableArray<double>> driftByRow;

    /// <summary>At the rows that are in use, before any are merged.</summary>
    private readonly ImmutableArray<ImmutableArray<double>> driftInUse;

    /// <param name="options">Hold the station layer.</param>
    /// <param name="valueIndex">Which of the value columns.</param>
    /// <param name="context">Is told of stations that are left out or merged.</param>
    public KrigingStations(KrigingOptions options, int valueIndex, RunContext context)
    {
        this.options = options;
        this.context = context;
        drifts = DriftSources.Of(options);
        driftByRow = drifts.AtStations(options.Stations.Locations, context);

        Errors = ReadUsable(options, valueIndex, driftByRow, context);
        var usable = Errors.Samples;
        driftInUse = [.. driftByRow.Select(term => usable.Items.Select(item => term[item.Rows[0]]).ToImmutableArray())];
        Samples = usable.MergeCoincident(context);
        RequireTwoPlaces(usable.Count);
        Observations = Observe(Samples);
    }

    public StationErrors Errors { get; }

    /// <summary>One to a place.</summary>
    public Samples Samples { get; }

    /// <summary>The samples, on the scale on which they are kriged.</summary>
    public Observations Observations { get; }

    public string Name => Samples.Band.Name;

    public Scale Scale => Samples.Band.Scale;

    /// <summary>The rows that are usable for at least one of the value columns.</summary>
    public static IEnumerable<int> RowsUsed(KrigingOptions options)
    {
        var unheard = new RunContext();
        var driftByRow = DriftSources.Of(options).AtStations(options.Stations.Locations, unheard);
        var usable = options.Value.Select((_, index) => ReadUsable(options, index, driftByRow, unheard).Samples);
        return usable.SelectMany(samples => samples.Items).SelectMany(sample => sample.Rows);
    }

    /// <summary>Some of the samples, on the scale on which they are kriged.</summary>
    public Observations Observe(Samples some) =>
        new(
            some.Locations.Easting,
            some.Locations.Northing,
            values: some.Items.Select(sample => Scale.Apply(sample.Value)),
            errorVariance: some.Items.Select(sample => sample.Error * sample.Error),
            drift: driftByRow.Select(term => MeansOverMergedRows(term, some))
        );

    /// <summary>The stations with their shared errors in place of their values. Null if they have none.</summary>
    public Observations? ObserveSharedErrors() =>
        Errors.SharedByRow is null
            ? null
            : new Observations(
                Observations.Easting,
                Observations.Northing,
                Samples.Items.Select(Errors.SharedAt),
                Observations.ErrorVariance,
                Observations.Drift.Select(term => term.AsEnumerable())
            );

    /// <summary>Each drift at some places, after its transform.</summary>
    public ImmutableArray<ImmutableArray<double>> DriftAt(Locations at) => drifts.At(at, driftInUse, context);

    private static IEnumerable<double> MeansOverMergedRows(ImmutableArray<double> byRow, Samples some) =>
        some.Items.Select(sample => sample.Rows.Average(row => byRow[row]));

    /// <summary>From an option that is given once for all values, once for each, or not at all.</summary>
    private static string? ForValue(IReadOnlyList<string> given, int valueIndex) =>
        given.Count == 0 ? null : given[Math.Min(valueIndex, given.Count - 1)];

    private static StationErrors ReadUsable(
        KrigingOptions options,
        int valueIndex,
        ImmutableArray<ImmutableArray<double>> driftByRow,
        RunContext context
    )
    {
        var errors = StationErrors.Read(
            ReadValues(options, valueIndex, context),
            ForValue(options.Error, valueIndex),
            ForValue(options.SharedError, valueIndex),
            options.ErrorScale,
            context
        );

        bool HasDrift(Sample sample) => driftByRow.All(term => double.IsFinite(term[sample.Rows[0]]));
        var usable = errors.Samples.Keep(HasDrift, "no usable value of the drift at their place", context);
        return errors with { Samples = usable };
    }

    private static Samples ReadValues(KrigingOptions options, int valueIndex, RunContext context)
    {
        var scale = options.Transform == Transform.Log10 ? Scale.Log10 : Scale.Linear;
        var samples = Samples.From(options.Stations, options.Value[valueIndex], context, scale);
        if (ForValue(options.Unit, valueIndex) is not { } unit)
            return samples;

        var band = samples.Band;
        band.Quantity.Require(new Quantity { Unit = unit }, $"The column {band.Name} of {options.Stations.Source}");
        return samples.As(band with { Quantity = band.Quantity with { Unit = unit } });
    }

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
