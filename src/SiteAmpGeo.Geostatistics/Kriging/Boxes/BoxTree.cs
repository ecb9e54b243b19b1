namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Kriging from all stations at the price of a few: the plane is divided into nested boxes, each with its
/// <see cref="BoxForm"/>. Nothing is built until targets need it. Thread-safe.
/// </summary>
internal sealed class BoxTree
{
    // A dense batch has at least so many targets, within this share of the stations' extent.
    private const int FewestInDenseBatch = 512;
    private const double DenseShare = 0.125;

    private readonly double denseDiagonal;
    private readonly Lazy<FormChecker> checker;
    private readonly Lazy<BoxForms> forms;

    public BoxTree(
        Observations data,
        Variogram variogram,
        KrigingSystem system,
        Lazy<InvertedSystem> inverted,
        long keptBytes
    )
    {
        System = system;
        Stations = data.Count;
        Anisotropy = variogram.Anisotropy;
        GreatestSide = Math.Pow(2, Math.Floor(Math.Log2(Math.Max(1, data.Diagonal / Anisotropy.Ratio / 2))));
        denseDiagonal = DenseShare * data.Diagonal;
        checker = new(() => new FormChecker(inverted.Value, data, variogram));
        forms = new(() => new BoxForms(system, variogram, Checker, keptBytes));
    }

    public KrigingSystem System { get; }

    public int Stations { get; }

    public Anisotropy Anisotropy { get; }

    /// <summary>Nearly all stations would be near a larger box.</summary>
    public double GreatestSide { get; }

    public FormChecker Checker => checker.Value;

    public BoxForms Forms => forms.Value;

    /// <summary>A covariance in the drifts jumps from cell to cell, and cannot be interpolated.</summary>
    public static bool Serves(Variogram variogram) => variogram is { DriftDecay: null, DriftCurve: null };

    /// <returns>The targets that it leaves to be solved for.</returns>
    public Span<int> Estimate(Targets targets, Span<int> chosen, Estimate[] results)
    {
        double? step = targets.MapStep ?? GridStep.Of(targets, chosen);
        if (step is null && !AreMany(targets, chosen))
            return chosen;

        double density = step is { } side ? Anisotropy.Ratio / (side * side) : 0;
        return new BoxDescent(this, targets, density, results).Estimate(chosen);
    }

    /// <summary>
    /// The inverse costs about as much as solving for as many targets as there are stations. A smaller batch is worth
    /// it if it is dense, as a part of a large layer is.
    /// </summary>
    private bool AreMany(Targets targets, Span<int> chosen) =>
        chosen.Length >= Stations
        || (chosen.Length >= FewestInDenseBatch && new PatchBounds(targets, chosen).Diagonal < denseDiagonal);
}
