namespace SiteAmpGeo.Geostatistics;

/// <summary>Finite values at distinct places on a plane.</summary>
public sealed class Observations
{
    /// <summary>A drift whose deviation is under this share of its mean varies only by rounding.</summary>
    private const double LeastDriftVariation = 1e-10;

    private readonly Lazy<NeighborSearch> search;
    private readonly DriftScale[] driftScales;

    /// <param name="easting">In metres.</param>
    /// <param name="northing">In metres.</param>
    /// <param name="values">Already transformed, if a transform is wanted.</param>
    /// <param name="errorVariance">Each value's measurement error, squared. Exact by default.</param>
    /// <param name="drift">For each external drift, its value at each place.</param>
    public Observations(
        IEnumerable<double> easting,
        IEnumerable<double> northing,
        IEnumerable<double> values,
        IEnumerable<double>? errorVariance = null,
        IEnumerable<IEnumerable<double>>? drift = null
    )
    {
        Easting = [.. easting];
        Northing = [.. northing];
        Values = [.. values];
        ErrorVariance = [.. errorVariance ?? new double[Count]];
        Drift = [.. (drift ?? []).Select(term => term.ToImmutableArray())];

        ImmutableArray<double>[] lists = [Easting, Northing, Values, ErrorVariance, .. Drift];
        if (Count == 0 || lists.Any(list => list.Length != Count || !list.All(double.IsFinite)))
            throw new ArgumentException("Observations need lists of finite numbers, of one length and not empty.");

        // Taken about the first value, the mean of equal values is exactly that value.
        Mean = Values[0] + Values.Average(value => value - Values[0]);
        driftScales = [.. Drift.Select(ScaleOf)];
        DriftDeviations = [.. driftScales.Select(scale => scale.Factor > 0 ? 1 / scale.Factor : 0)];
        search = new(() => new NeighborSearch(Easting, Northing));
    }

    public ImmutableArray<double> Easting { get; }

    public ImmutableArray<double> Northing { get; }

    public ImmutableArray<double> Values { get; }

    public ImmutableArray<double> ErrorVariance { get; }

    public ImmutableArray<ImmutableArray<double>> Drift { get; }

    public int Count => Values.Length;

    public NeighborSearch Search => search.Value;

    /// <summary>The diagonal of the box around the places.</summary>
    public double Diagonal => double.Hypot(Easting.Max() - Easting.Min(), Northing.Max() - Northing.Min());

    internal double Mean { get; }

    /// <summary>0 for a drift that never varies.</summary>
    internal ImmutableArray<double> DriftDeviations { get; }

    public Observations Subset(IReadOnlyList<int> indices)
    {
        IEnumerable<double> Pick(ImmutableArray<double> list) => indices.Select(i => list[i]);
        return new Observations(Pick(Easting), Pick(Northing), Pick(Values), Pick(ErrorVariance), Drift.Select(Pick));
    }

    /// <summary>
    /// A drift value in deviations from its mean, so that its unit cannot spoil a solve; 0 if the drift never varies.
    /// </summary>
    internal double Standardize(int term, double value) => (value - driftScales[term].Mean) * driftScales[term].Factor;

    /// <summary>So many standard deviations of each drift; infinite for one that never varies.</summary>
    internal ImmutableArray<double> DriftRanges(double deviations) =>
        [.. driftScales.Select(scale => deviations / scale.Factor)];

    /// <summary>The drifts that vary, and do not repeat those before them.</summary>
    internal int[] IndependentDrifts() => TrendBasis().Drifts;

    /// <summary>The residuals from an ordinary regression on a constant and the drift.</summary>
    internal double[] Detrended()
    {
        var basis = TrendBasis().Basis;
        double[] residuals = [.. Values.Select(value => value - Mean)];
        basis.Project(residuals, new double[basis.Count]);
        return residuals;
    }

    private static DriftScale ScaleOf(ImmutableArray<double> term)
    {
        double mean = term.Average();
        double deviation = Descriptive.RootMeanSquare(term.Select(value => value - mean));
        bool varies = deviation > LeastDriftVariation * Math.Abs(mean);
        return new DriftScale(mean, varies ? 1 / deviation : 0);
    }

    private (OrthonormalBasis Basis, int[] Drifts) TrendBasis()
    {
        var basis = new OrthonormalBasis(Count, Drift.Length + 1);
        basis.Add([.. Values.Select(_ => 1.0)]);
        List<int> kept = [];
        for (int term = 0; term < Drift.Length; term++)
        {
            if (basis.Add([.. Drift[term].Select(value => Standardize(term, value))]))
                kept.Add(term);
        }

        return (basis, [.. kept]);
    }

    private sealed record DriftScale(double Mean, double Factor);
}
