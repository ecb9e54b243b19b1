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
    /// The levels of all groupings but the largest are factored densely, which at this size takes 1.5 GB.
    /// </summary>
    public const int MaxCrossedLevels = 10_000;

    /// <summary>A ratio is set to 0 if that raises the deviance by no more than this.</summary>
    private const double NegligibleDeviance = 1e-8;

    /// <summary>Stands in for a ratio of 0 where one must divide by it.</summary>
    private const double TinyRatio = 1e-4;

    /// <summary>Keeps the logarithm finite for a perfect fit.</summary>
    private const double SmallestSumOfSquares = 1e-300;

    private readonly MixedDesign design;
    private readonly GroupedSystem system;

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
    {
        design = new MixedDesign(
            [.. response],
            [.. fixedColumns.Select(column => column.ToArray())],
            [.. groupings.Select(names => new Grouping(names))]
        );
        system = design.BuildSystem();
    }

    public MixedFit Fit(Likelihood likelihood)
    {
        double[] theta = LikeliestRatios(likelihood);
        double criterion = SolveForDeviance(theta, likelihood);
        double sigma = Math.Sqrt(system.Squares / Freedom(likelihood));
        double[] standardErrors = StandardErrors(sigma);
        var fitted = CurrentPosterior(theta);

        var loosened = WithoutZeroRatios(fitted, likelihood);
        var terms = design.Groupings.Select((_, k) => TermOf(k, sigma, fitted, loosened));
        return new MixedFit(
            [.. design.FixedCoefficients(fitted.Means)],
            [.. standardErrors],
            [.. terms],
            sigma,
            criterion,
            [.. design.Residuals(fitted.Means)]
        );
    }

    private double[] LikeliestRatios(Likelihood likelihood)
    {
        double Deviance(double[] ratios) => SolveForDeviance(ratios, likelihood);

        // The deviance is even in each ratio, so the search needs no bounds. Zero is always a stationary point, so it
        // starts away from it.
        int count = design.Groupings.Length;
        double[] startingRatios = [0.25, 0.7, 2];
        double[] start = startingRatios.Select(ratio => Enumerable.Repeat(ratio, count).ToArray()).MinBy(Deviance)!;
        var best = NelderMead.Minimize(Deviance, start, step: 0.2, tolerance: 2e-6, maxSteps: 300 * count);

        // The search only comes near a ratio of 0.
        double[] theta = Array.ConvertAll(best.Point, Math.Abs);
        for (int k = 0; k < count; k++)
        {
            double[] without = [.. theta];
            without[k] = 0;
            if (Deviance(without) <= best.Cost + NegligibleDeviance)
                theta = without;
        }

        return theta;
    }

    /// <summary>
    /// Leaves the system solved at θ, and gives log |L|² + n (1 + log(2π r² / n)), where L is the factor, r² the
    /// penalized sum of squares and n the degrees of freedom. Under REML, L takes in the fixed columns too.
    /// </summary>
    private double SolveForDeviance(double[] theta, Likelihood likelihood)
    {
        double varianceRatio = theta[design.Largest] * theta[design.Largest];
        double[] weights = Array.ConvertAll(system.Counts, count => varianceRatio / (varianceRatio * count + 1));
        if (!system.TrySolve(weights, design.ColumnScales(theta), design.RandomColumns))
            return double.PositiveInfinity;

        double logDeterminant =
            likelihood == Likelihood.Reml
                ? system.Factor.LogDeterminant + 2 * design.FixedNorms.Sum(Math.Log)
                : system.Factor.LogDeterminantOfFirst(design.RandomColumns);

        // The eliminated groups are the diagonal part of L.
        foreach (int count in system.Counts)
            logDeterminant += Math.Log(varianceRatio * count + 1);

        int freedom = Freedom(likelihood);
        double squares = Math.Max(system.Squares, SmallestSumOfSquares);
        return logDeterminant + freedom * (1 + Math.Log(2 * Math.PI * squares / freedom));
    }

    private int Freedom(Likelihood likelihood) =>
        likelihood == Likelihood.Reml ? design.RowCount - design.FixedCount : design.RowCount;

    /// <summary>Of the fixed coefficients, as the system was last solved.</summary>
    private double[] StandardErrors(double sigma)
    {
        var vectors = new SparseEntry[design.FixedCount][];
        for (int j = 0; j < vectors.Length; j++)
            vectors[j] = [new SparseEntry(design.RandomColumns + j, sigma / design.FixedNorms[j])];

        double[] variances = system.QuadraticForms(vectors, design.RandomColumns + design.FixedCount);
        return Array.ConvertAll(variances, Math.Sqrt);
    }

    private Posterior CurrentPosterior(double[] theta) =>
        new(theta, system.Solution(), system.Variances(design.RandomColumns));

    /// <summary>A ratio of 0 shrinks its effects to nothing, which cannot be undone. A tiny one can.</summary>
    private Posterior WithoutZeroRatios(Posterior fitted, Likelihood likelihood)
    {
        double[] theta = Array.ConvertAll(fitted.Theta, ratio => Math.Max(ratio, TinyRatio));
        if (fitted.Theta.Min() < TinyRatio)
        {
            double deviance = SolveForDeviance(theta, likelihood);
            if (double.IsFinite(deviance))
                return CurrentPosterior(theta);
        }

        return fitted with
        {
            Theta = theta,
        };
    }

    private RandomTerm TermOf(int k, double sigma, Posterior fitted, Posterior loosened)
    {
        var grouping = design.Groupings[k];
        double[] means = design.OfLevels(k, fitted.Means);
        double[] variances = design.OfLevels(k, fitted.Variances);
        double[] looseMeans = design.OfLevels(k, loosened.Means);
        double[] looseVariances = design.OfLevels(k, loosened.Variances);
        double priorPrecision = 1 / (loosened.Theta[k] * loosened.Theta[k]);

        var effects = new OrderedDictionary<string, RandomEffect>();
        for (int level = 0; level < grouping.LevelCount; level++)
        {
            // Shrinkage is undone by taking the prior's precision off the posterior's.
            double ownPrecision = 1 / looseVariances[level] - priorPrecision;
            effects[grouping.NameOf(level)] = new RandomEffect(
                Value: means[level],
                Deviation: sigma * Math.Sqrt(variances[level]),
                Count: grouping.RowsIn(level),
                Unshrunk: looseMeans[level] / looseVariances[level] / ownPrecision,
                UnshrunkDeviation: sigma / Math.Sqrt(ownPrecision)
            );
        }

        return new RandomTerm(sigma * fitted.Theta[k], effects);
    }

    /// <summary>The effects given the data and θ. Variances are for a residual deviation of 1.</summary>
    private sealed record Posterior(double[] Theta, GroupedValues Means, GroupedValues Variances);
}
