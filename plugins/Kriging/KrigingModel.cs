using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>One value column, made ready to krige: its usable stations, its variogram, and the surface that they give.</summary>
internal sealed class KrigingModel
{
    private readonly KrigingOptions options;
    private readonly RunContext context;
    private readonly ImmutableArray<ImmutableArray<double>> driftByRow;

    public KrigingModel(KrigingOptions options, int index, RunContext context)
    {
        (this.options, this.context) = (options, context);
        driftByRow = DriftAt(options.Stations.Locations);
        Samples = ReadSamples(index);
        Data = Observe(Samples);
        Neighbors = options.Neighbors.For(Samples.Count);
        Selection = VariogramSelection.Make(Data, options, Samples, context);
        // Far enough to show the sill, and near enough to show the rise.
        Cutoff = Math.Min(
            Data.Diagonal,
            Math.Max(10 * Data.Search.Spacing(), Math.Min(Data.Diagonal / 2, 2 * Selection.Variogram.PracticalRange))
        );
        Bins = EmpiricalVariogram.Compute(Data, Selection.Variogram.Anisotropy, Cutoff);

        var kriger = new Kriger(Data, Selection.Variogram, Neighbors);
        Surface = SurfaceOf(kriger, Inspector(kriger)).RestingOn(Samples.Locations);
        Fit = new Fit(Samples, training =>
            SurfaceOf(new Kriger(Observe(training), Selection.Variogram, Neighbors), null)
        )
        {
            LeaveOneOut = () =>
                [
                    .. (
                        options.Nodes is { } nodes
                            ? NodeGrid.LeaveOneOut(Data, Selection.Variogram, Neighbors, nodes.Metres)
                            : kriger.LeaveOneOut()
                    ).Select(e => new HeldOut(Scale.Undo(e.Value), Math.Sqrt(e.Variance))),
                ],
        };
    }

    public string Name => Samples.Band.Name;

    public Samples Samples { get; }

    public Observations Data { get; }

    /// <summary>Null for all stations.</summary>
    public int? Neighbors { get; }

    public VariogramSelection Selection { get; }

    /// <summary>The longest distance in <see cref="Bins"/>.</summary>
    public double Cutoff { get; }

    public IReadOnlyList<VariogramBin> Bins { get; }

    public Surface Surface { get; }

    public Fit Fit { get; }

    private Scale Scale => options.Transform == Transform.Log10 ? Scale.Log10 : Scale.Linear;

    private Samples ReadSamples(int index)
    {
        string? Own(IReadOnlyList<string> list) => list.Count == 0 ? null : list[Math.Min(index, list.Count - 1)];
        var samples = Samples.From(options.Stations, options.Value[index], context, Scale, Own(options.Error));
        if (Own(options.Unit) is { } unit)
        {
            samples.Band.Quantity.Require(
                new Quantity { Unit = unit },
                $"The column {samples.Band.Name} of {options.Stations.Source}"
            );
            samples = samples.As(samples.Band with { Quantity = samples.Band.Quantity with { Unit = unit } });
        }
        samples = samples.Keep(
            sample => driftByRow.All(term => double.IsFinite(term[sample.Rows[0]])),
            "no usable value of the drift at their place",
            context
        );
        var merged = samples.MergeCoincident(context);
        if (merged.Count == 1 && samples.Count > 1)
        {
            throw new BadInputException(
                $"{options.Stations.Source}: all {samples.Count} stations are at one place, so nothing can be mapped. Check the coordinate columns."
            );
        }

        if (merged.Count < 2)
        {
            throw new BadInputException(
                $"{options.Stations.Source} has {Words.Count(merged.Count, "station")} with a usable {samples.Band.Name}, and kriging needs at least 2. Add stations, or fill in those left out."
            );
        }

        return merged;
    }

    private Observations Observe(Samples samples) =>
        new(
            samples.Locations.Easting,
            samples.Locations.Northing,
            samples.Items.Select(item => Scale.Apply(item.Value)),
            samples.Items.Select(item => item.Error * item.Error),
            driftByRow.Select(term => samples.Items.Select(item => item.Rows.Average(row => term[row])))
        );

    private ImmutableArray<ImmutableArray<double>> DriftAt(Locations at) =>
        [
            .. options.Drift.Select(drift =>
                options.DriftTransform == Transform.Log10
                    ? [.. drift.Evaluate(at).Select(Math.Log10)]
                    : drift.Evaluate(at)
            ),
        ];

    private Surface SurfaceOf(Kriger kriger, Action<Estimate[]>? inspect) => new(Samples.Band.WithDeviation(), at =>
        {
            var targets = new Targets(at.Easting, at.Northing) { Drift = DriftAt(at) };
            var estimates = options.Nodes is { } nodes
                ? NodeGrid.Predict(kriger, targets, nodes.Metres)
                : kriger.Predict(targets);
            inspect?.Invoke(estimates);
            return
            [
                Array.ConvertAll(estimates, e => Scale.Undo(e.Value)),
                Array.ConvertAll(estimates, e => Math.Sqrt(e.Variance)),
            ];
        });

    /// <summary>Warns of what only shows once estimates are made.</summary>
    private Action<Estimate[]> Inspector(Kriger kriger)
    {
        double least = Data.Values.Min(),
            most = Data.Values.Max(),
            margin = most - least + 1e-9 * Math.Abs(most);
        return estimates =>
        {
            if (kriger.Notes.HasFlag(KrigingNotes.DriftDropped))
            {
                context.Warn(
                    $"{Name}: a drift is constant over the stations around some places, or repeats another drift. It is left out there, which with one drift means a constant mean."
                );
            }

            if (kriger.Notes.HasFlag(KrigingNotes.Stabilized))
            {
                context.Warn(
                    $"{Name}: the variogram is too smooth for stations this close, so a millionth of the sill was added as noise to keep the solution stable. Give a nugget, or use the exponential shape."
                );
            }

            if (Scale == Scale.Linear && least > 0 && estimates.Any(e => e.Value < 0))
            {
                context.Warn(
                    $"{Name} is positive at every station, but some estimates are negative. Use the log10 transform, a nugget, or the exponential shape."
                );
            }

            if (estimates.Any(e => e.Value < least - margin || e.Value > most + margin))
            {
                context.Warn(
                    $"{Name}: some estimates lie far outside the stations' values. Do not rely on them: check the variogram's nugget, and whether a drift goes beyond its values at the stations."
                );
            }
        };
    }
}
