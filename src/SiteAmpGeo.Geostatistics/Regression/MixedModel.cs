namespace SiteAmpGeo.Geostatistics;

public enum Likelihood
{
    /// <summary>Maximum likelihood.</summary>
    Ml,

    /// <summary>Restricted maximum likelihood, which allows for the fixed effects having been estimated.</summary>
    Reml,
}

/// <summary>
/// A linear model with a random intercept for each of several groupings, nested or crossed. It minimises the profiled
/// deviance of Bates, Mächler, Bolker and Walker (2015) over θ, the ratio of each grouping's deviation to the residual
/// one. A deviation may come out as exactly 0.
/// </summary>
public sealed class MixedModel
{
    /// <summary>
    /// So many levels outside the largest grouping can be fitted however they are crossed. Far more can if most pairs
    /// of levels share no row: the limit is 1 GB for the factor of the equations.
    /// </summary>
    public const int MaxCrossedLevels = 10_000;

    private readonly MixedDesign design;
    private readonly SparseCholesky factor;

    /// <param name="response">Finite numbers.</param>
    /// <param name="fixedColumns">With a column of ones if an intercept is wanted. There may be none.</param>
    /// <param name="groupings">
    /// For each, every row's level. For a nested one, make the levels' names unique over the outer one.
    /// </param>
    /// <exception cref="ArgumentException">The model cannot be fitted, for the reason in the message.</exception>
    public MixedModel(
        IEnumerable<double> response,
        IEnumerable<IEnumerable<double>> fixedColumns,
        IEnumerable<IEnumerable<string>> groupings
    )
        : this(response, fixedColumns, groupings, CancellationToken.None) { }

    /// <summary>The same, but it can be stopped: laying out a large model takes seconds.</summary>
    /// <exception cref="ArgumentException">The model cannot be fitted, for the reason in the message.</exception>
    public MixedModel(
        IEnumerable<double> response,
        IEnumerable<IEnumerable<double>> fixedColumns,
        IEnumerable<IEnumerable<string>> groupings,
        CancellationToken cancellation
    )
    {
        design = new MixedDesign(
            [.. response],
            [.. fixedColumns.Select(column => column.ToArray())],
            [.. groupings.Select(names => new Grouping(names, cancellation))],
            cancellation
        );
        var products = CrossProducts.Of(design, cancellation);
        factor = new SparseCholesky(design.ColumnCount, design.Fixed.Count, products, cancellation);
    }

    public MixedFit Fit(Likelihood likelihood) => Fit(likelihood, progress: null, CancellationToken.None);

    /// <param name="likelihood">What the fit maximises.</param>
    /// <param name="progress">Takes an estimate of the share that is done, from 0 to 1.</param>
    /// <param name="cancellation">Stops the fit at once, even within a factorisation.</param>
    public MixedFit Fit(Likelihood likelihood, IProgress<double>? progress, CancellationToken cancellation)
    {
        var deviance = new ProfiledDeviance(design, factor, likelihood, new WorkMeter(progress, cancellation));
        var solution = LikeliestRatios.Solve(design, deviance);
        double sigma = Math.Sqrt(solution.Squares / deviance.Freedom);
        double[] standardErrors = Array.ConvertAll(deviance.StandardErrors(), error => sigma * error);

        var fitted = new Posterior(solution, deviance.TakeVarianceShares());
        var loosened = WithoutZeroRatios(fitted, deviance);
        RandomTerm[] terms = [.. design.Groupings.Select((_, k) => TermOf(k, sigma, fitted, loosened, cancellation))];
        progress?.Report(1);
        return new MixedFit(
            [.. design.FixedCoefficients(solution.Effects)],
            [.. standardErrors],
            [.. terms],
            sigma,
            solution.Deviance,
            [.. solution.Residuals]
        );
    }

    /// <summary>A ratio of 0 shrinks its effects to nothing, which cannot be undone. A tiny one can.</summary>
    private static Posterior WithoutZeroRatios(Posterior fitted, ProfiledDeviance deviance)
    {
        if (fitted.Solution.Ratios.Min() > 0)
            return fitted;

        double[] ratios = Array.ConvertAll(fitted.Solution.Ratios, ratio => Math.Max(ratio, RatioSearch.LeastRatio));
        return deviance.Solve(ratios) is { } solution ? new Posterior(solution, deviance.TakeVarianceShares()) : fitted;
    }

    private RandomTerm TermOf(int k, double sigma, Posterior fitted, Posterior loosened, CancellationToken cancellation)
    {
        var grouping = design.Groupings[k];
        double termSigma = sigma * Math.Sqrt(fitted.Solution.Ratios[k]);
        double looseSigma = sigma * Math.Sqrt(loosened.Solution.Ratios[k]);

        var effects = new OrderedDictionary<string, RandomEffect>(grouping.LevelCount);
        for (int level = 0; level < grouping.LevelCount; level++)
        {
            cancellation.ThrowIfCancellationRequested();
            int column = design.FirstColumnOf(k) + level;

            // An effect is shrunk by the share of its variance that the data leave.
            double shrinkage = loosened.VarianceShares[column];
            effects[grouping.NameOf(level)] = new RandomEffect(
                Value: termSigma > 0 ? fitted.Solution.Effects[column] : 0,
                Deviation: termSigma * Math.Sqrt(fitted.VarianceShares[column]),
                Count: grouping.RowsIn(level),
                Unshrunk: loosened.Solution.Effects[column] / (1 - shrinkage),
                UnshrunkDeviation: looseSigma * Math.Sqrt(shrinkage / (1 - shrinkage))
            );
        }

        return new RandomTerm(termSigma, effects);
    }

    /// <summary>The effects given the data, and the share of each one's variance that the data leave.</summary>
    private sealed record Posterior(MixedSolution Solution, double[] VarianceShares);
}
