namespace SiteAmpGeo.Geostatistics;

/// <summary>A variogram to fit: what is null is found from the data, and the rest is held.</summary>
public sealed record VariogramRequest(VariogramShape Shape)
{
    public double? PartialSill { get; init; }

    public double? Range { get; init; }

    public double? Nugget { get; init; }

    public double Smoothness { get; init; } = 1.5;

    public Anisotropy Anisotropy { get; init; } = Anisotropy.None;
}

/// <param name="Variogram">The fitted model.</param>
/// <param name="Deviance">Minus twice the restricted log likelihood, up to a constant of the data. Lower is better.</param>
/// <param name="ReachesLongestRange">The search stopped at its longest range: the data show a trend, not a sill.</param>
public sealed record VariogramFit(Variogram Variogram, double Deviance, bool ReachesLongestRange = false);

/// <summary>
/// Fits variograms by restricted maximum likelihood, which needs no choice of bins and allows for drift and measurement
/// error. Over 512 stations it sums the likelihoods of compact blocks, and of at most 8 spread over the area. Thread-safe.
/// </summary>
public sealed class VariogramFitter
{
    private const int BlockSize = 512,
        MaxBlocks = 8;

    private readonly Observations data;
    private readonly int[][] blocks;
    private readonly double variance,
        spacing;

    public VariogramFitter(Observations data)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(data.Count, data.Drift.Length + 2);
        this.data = data;
        var all = data.Search.Blocks(BlockSize).ToList();
        int count = Math.Min(MaxBlocks, all.Count);
        blocks = [.. Enumerable.Range(0, count).Select(i => all[(2 * i + 1) * all.Count / (2 * count)])];
        variance = data.Detrended().Sum(residual => residual * residual) / (data.Count - 1 - data.Drift.Length);
        spacing = data.Search.Spacing();
    }

    /// <summary>Whether the mean and drift leave nothing but rounding to explain.</summary>
    public bool IsConstant => variance <= 1e-24 * data.Values.Max(value => value * value);

    /// <summary>The best model with no spatial structure.</summary>
    public VariogramFit FitNugget() =>
        IsConstant
            ? new VariogramFit(new Variogram(VariogramShape.Exponential, 0, spacing), double.NaN)
            : Fit(new VariogramRequest(VariogramShape.Exponential) { PartialSill = 0, Range = spacing });

    public VariogramFit Fit(VariogramRequest request)
    {
        var unit = new Variogram(request.Shape, 1, 1)
        {
            Smoothness = request.Smoothness,
            Anisotropy = request.Anisotropy,
        };
        double reach = unit.PracticalRange;
        double shortest = Math.Log(spacing / reach),
            longest = Math.Log(5 * data.Diagonal / reach);
        // Smooth models with no nugget at all swing wildly between close stations.
        double leastNugget = request.Shape switch
        {
            VariogramShape.Gaussian => 1e-4,
            VariogramShape.Matern => 1e-6,
            _ => 0,
        };
        // Where every variance scales together, the scale has a closed form and is not searched for.
        bool scales =
            data.ErrorVariance.All(error => error == 0)
            && request.PartialSill is null or 0
            && request.Nugget is null or 0;

        // The search is unbounded; sines and squares fold it into the allowed ranges, with the bounds themselves in reach.
        List<double[]> starts = [];
        int Free(bool free, params double[] values)
        {
            if (free)
                starts.Add(values);
            return free ? starts.Count - 1 : -1;
        }
        int range = Free(request.Range is null, -1.1, -0.6, -0.2, 0.3, 0.9);
        int sill = Free(request.PartialSill is null && !scales, 0.5, 1);
        int nugget = Free(request.Nugget is null && !(scales && request.PartialSill == 0), 0.25, 0.6, 1.2);
        Variogram Build(double[] p)
        {
            double partialSill = request.PartialSill ?? variance * (sill < 0 ? 1 : p[sill] * p[sill]);
            return unit with
            {
                Range = request.Range ?? Math.Exp(shortest + (longest - shortest) * (1 + Math.Sin(p[range])) / 2),
                PartialSill = partialSill,
                Nugget = request.Nugget
                    ?? variance * (nugget < 0 ? 1 : p[nugget] * p[nugget]) + leastNugget * partialSill,
            };
        }

        var systems = blocks.Select(block => new KrigingSystem(data, block.Length)).ToArray();
        double Cost(double[] p) => Deviance(systems, Build(p), scales).Value;
        var first = starts.Aggregate<double[], IEnumerable<double[]>>(
            [
                [],
            ],
            (points, axis) => points.SelectMany(p => axis.Select(x => (double[])[.. p, x]))
        );
        var (point, deviance) = NelderMead.Minimize(
            Cost,
            first.MinBy(Cost)!,
            step: 0.15,
            tolerance: 2e-3,
            maxSteps: 150
        );
        var best = Build(point);
        double scale = Deviance(systems, best, scales).Scale;
        best = best with { PartialSill = best.PartialSill * scale, Nugget = best.Nugget * scale };
        return new VariogramFit(best, deviance, range >= 0 && Math.Log(best.Range) > longest - 0.05);
    }

    /// <summary>The leave-one-out error of a model, within the blocks that are used for fitting.</summary>
    public double LeaveOneOutRmse(Variogram variogram) =>
        Descriptive.RootMeanSquare(
            blocks.SelectMany(block =>
            {
                var part = data.Subset(block);
                return new Kriger(part, variogram)
                    .LeaveOneOut()
                    .Select((estimate, i) => part.Values[i] - estimate.Value);
            })
        );

    private (double Value, double Scale) Deviance(KrigingSystem[] systems, Variogram variogram, bool scales)
    {
        double logs = 0,
            squares = 0,
            freedom = 0;
        foreach (var (system, block) in systems.Zip(blocks))
        {
            if (!system.TryBuild(variogram, block))
                return (double.PositiveInfinity, 1);
            logs += system.LogDeterminants;
            squares += system.ResidualSquares;
            freedom += block.Length - system.Terms;
        }
        double scale = scales ? squares / freedom : 1;
        return (logs + freedom * Math.Log(scale) + squares / scale, scale);
    }
}
