namespace SiteAmpGeo.Geostatistics;

/// <summary>Finite values at distinct places on a plane.</summary>
public sealed class Observations
{
    private readonly Lazy<NeighborSearch> search;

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
        (Easting, Northing, Values) = ([.. easting], [.. northing], [.. values]);
        ErrorVariance = [.. errorVariance ?? new double[Count]];
        Drift = [.. (drift ?? []).Select(term => term.ToImmutableArray())];
        if (
            Count == 0
            || Drift
                .AddRange(Easting, Northing, Values, ErrorVariance)
                .Any(list => list.Length != Count || !list.All(double.IsFinite))
        )
        {
            throw new ArgumentException("Observations need lists of finite numbers, of one length and not empty.");
        }

        Mean = Values[0] + Values.Average(value => value - Values[0]);
        DriftScales = [.. Drift.Select(ScaleOf)];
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

    private ImmutableArray<(double Mean, double Factor)> DriftScales { get; }

    public Observations Subset(IReadOnlyList<int> indices)
    {
        IEnumerable<double> Pick(ImmutableArray<double> list) => indices.Select(i => list[i]);
        return new Observations(Pick(Easting), Pick(Northing), Pick(Values), Pick(ErrorVariance), Drift.Select(Pick));
    }

    /// <summary>A drift value in deviations from its mean, so that its unit cannot spoil a solve; 0 if the drift never varies.</summary>
    internal double Standardize(int term, double value) => (value - DriftScales[term].Mean) * DriftScales[term].Factor;

    /// <summary>The residuals from an ordinary regression on a constant and the drift.</summary>
    internal double[] Detrended()
    {
        var basis = new OrthonormalBasis(Count, Drift.Length + 1);
        basis.Add([.. Values.Select(_ => 1.0)]);
        for (int term = 0; term < Drift.Length; term++)
            basis.Add([.. Drift[term].Select(value => Standardize(term, value))]);
        double[] residuals = [.. Values.Select(value => value - Mean)];
        basis.Project(residuals, new double[basis.Count]);
        return residuals;
    }

    private static (double Mean, double Factor) ScaleOf(ImmutableArray<double> term)
    {
        double mean = term.Average(),
            deviation = Descriptive.RootMeanSquare(term.Select(value => value - mean));
        return (mean, deviation > 1e-10 * Math.Abs(mean) ? 1 / deviation : 0);
    }
}
