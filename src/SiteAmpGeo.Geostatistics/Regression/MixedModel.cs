namespace SiteAmpGeo.Geostatistics;

public enum Likelihood
{
    /// <summary>Maximum likelihood.</summary>
    Ml,

    /// <summary>Restricted maximum likelihood, which allows for the fixed effects having been estimated.</summary>
    Reml,
}

/// <summary>One level's random effect, given the data and the fixed effects.</summary>
/// <param name="Value">Its conditional mean, which is shrunk towards 0.</param>
/// <param name="Deviation">Its conditional deviation.</param>
/// <param name="Count">The level's rows.</param>
/// <param name="Unshrunk">What the level's own rows say, with no pull towards 0: the true effect plus an independent error.</param>
/// <param name="UnshrunkDeviation">The deviation of that error.</param>
public readonly record struct RandomEffect(
    double Value,
    double Deviation,
    int Count,
    double Unshrunk,
    double UnshrunkDeviation
);

/// <summary>A grouping's deviation, and the effect of each of its levels in order of first appearance.</summary>
public sealed record RandomTerm(double Sigma, IReadOnlyDictionary<string, RandomEffect> Effects);

/// <param name="Coefficients">Of the fixed columns.</param>
/// <param name="StandardErrors">Of the coefficients.</param>
/// <param name="Terms">One for each grouping.</param>
/// <param name="Sigma">The residual deviation.</param>
/// <param name="Criterion">Minus twice the log likelihood, or the restricted one, as lme4 reports it.</param>
/// <param name="Residuals">The response less the fixed part and every random effect.</param>
public sealed record MixedFit(
    ImmutableArray<double> Coefficients,
    ImmutableArray<double> StandardErrors,
    ImmutableArray<RandomTerm> Terms,
    double Sigma,
    double Criterion,
    ImmutableArray<double> Residuals
);

/// <summary>
/// A linear model with a random intercept for each of several groupings, nested or crossed. It minimises the profiled deviance
/// of Bates, Mächler, Bolker and Walker (2015) over the ratios of the deviations. A deviation may come out as exactly 0.
/// </summary>
public sealed class MixedModel
{
    /// <summary>The levels of all groupings but the largest are factored densely, which at this size takes 1.5 GB.</summary>
    public const int MaxCrossedLevels = 10_000;

    private readonly double[] response,
        norms,
        start;
    private readonly double[][] fixedColumns;
    private readonly (string[] Names, int[] Of, int First)[] levels;
    private readonly int largest,
        random;
    private readonly GroupedSystem system;

    /// <param name="response">Finite numbers.</param>
    /// <param name="fixedColumns">With a column of ones if an intercept is wanted. There may be none.</param>
    /// <param name="groupings">For each, every row's level. For a nested one, make the levels' names unique over the outer one.</param>
    /// <exception cref="ArgumentException">The model cannot be fitted, for the reason in the message.</exception>
    public MixedModel(
        IEnumerable<double> response,
        IEnumerable<IEnumerable<double>> fixedColumns,
        IEnumerable<IEnumerable<string>> groupings
    )
    {
        this.response = [.. response];
        this.fixedColumns = [.. fixedColumns.Select(column => column.ToArray())];
        levels = [.. groupings.Select(Number)];
        int count = this.response.Length;
        if (
            levels.Length == 0
            || count <= this.fixedColumns.Length + 1
            || levels.Any(level => level.Of.Length != count)
            || this.fixedColumns.Append(this.response)
                .Any(column => column.Length != count || !column.All(double.IsFinite))
        )
        {
            throw new ArgumentException(
                "A mixed model needs a grouping, and more rows of finite numbers than it has fixed terms."
            );
        }

        largest = levels.Index().MaxBy(level => level.Item.Names.Length).Index;
        for (int k = 0; k < levels.Length; k++)
            (levels[k].First, random) = (random, random + (k == largest ? 0 : levels[k].Names.Length));
        if (random > MaxCrossedLevels)
        {
            throw new ArgumentException(
                $"The groupings other than the largest have {random:N0} levels, over the limit of {MaxCrossedLevels:N0}."
            );
        }

        // Unit columns, and a response with its ordinary fit taken off, keep the normal equations well within their precision.
        norms = [.. this.fixedColumns.Select(column => Math.Sqrt(column.Sum(value => value * value)))];
        start = new double[norms.Length];
        var plain = Build(groupCount: 0, firstFixed: 0);
        double[] unit = [.. norms.Select(_ => 1.0)];
        start =
            norms.All(norm => norm > 0) && plain.TrySolve([], unit, 0)
                ? plain.Solution([], unit).Columns
                : throw new ArgumentException("A fixed term is constant, or follows from the others.");
        system = Build(levels[largest].Names.Length, random);
    }

    public MixedFit Fit(Likelihood likelihood)
    {
        // The deviance is even in each ratio, so the search needs no bounds. Zero is always a stationary point, so it starts away from it.
        double Cost(double[] ratios) => Deviance(ratios, likelihood);
        var best = NelderMead.Minimize(
            Cost,
            new[] { 0.25, 0.7, 2 }.Select(ratio => Array.ConvertAll(levels, _ => ratio)).MinBy(Cost)!,
            step: 0.2,
            tolerance: 2e-6,
            maxSteps: 300 * levels.Length
        );
        double[] theta = Array.ConvertAll(best.Point, Math.Abs);
        for (int k = 0; k < theta.Length; k++)
        {
            double[] without = [.. theta];
            without[k] = 0;
            theta = Cost(without) <= best.Cost + 1e-8 ? without : theta;
        }

        double criterion = Cost(theta),
            sigma = Math.Sqrt(system.Squares / Freedom(likelihood));
        var (columns, effects) = Solve(theta);
        double[] coefficients = [.. norms.Select((norm, j) => (start[j] + columns[random + j]) / norm)];
        double[] errors = system.Quadratic(
            norms.Length,
            columns.Length,
            j => ([random + j], [sigma / norms[j]]),
            Scales(theta)
        );
        var residuals = response.Select(
            (value, i) =>
                value
                - fixedColumns.Select((column, j) => coefficients[j] * column[i]).Sum()
                - levels.Select((level, k) => effects[k].Means[level.Of[i]]).Sum()
        );

        // Shrinkage is undone by taking the prior's precision off the posterior's, for which a ratio of 0 must be made merely tiny.
        double[] loose = Array.ConvertAll(theta, ratio => Math.Max(ratio, 1e-4));
        var pulled = theta.Min() < 1e-4 && double.IsFinite(Cost(loose)) ? Solve(loose).Effects : effects;
        var terms = levels.Select(
            (level, k) =>
            {
                var counts = level.Of.CountBy(index => index).ToDictionary();
                return new RandomTerm(
                    sigma * theta[k],
                    new OrderedDictionary<string, RandomEffect>(
                        level.Names.Select(
                            (name, i) =>
                            {
                                double precision = 1 / pulled[k].Variances[i] - 1 / (loose[k] * loose[k]);
                                return KeyValuePair.Create(
                                    name,
                                    new RandomEffect(
                                        effects[k].Means[i],
                                        sigma * Math.Sqrt(effects[k].Variances[i]),
                                        counts[i],
                                        pulled[k].Means[i] / pulled[k].Variances[i] / precision,
                                        sigma / Math.Sqrt(precision)
                                    )
                                );
                            }
                        )
                    )
                );
            }
        );
        return new MixedFit(
            [.. coefficients],
            [.. errors.Select(Math.Sqrt)],
            [.. terms],
            sigma,
            criterion,
            [.. residuals]
        );
    }

    private static (string[] Names, int[] Of, int First) Number(IEnumerable<string> grouping)
    {
        Dictionary<string, int> numbers = [];
        int[] of =
        [
            .. grouping.Select(name => numbers.TryAdd(name, numbers.Count) ? numbers.Count - 1 : numbers[name]),
        ];
        return ([.. numbers.Keys], of, 0);
    }

    private GroupedSystem Build(int groupCount, int firstFixed) =>
        new(
            groupCount,
            firstFixed + norms.Length,
            Enumerable
                .Range(0, response.Length)
                .Select(row =>
                {
                    var entries = new (int Column, double Value)[
                        (groupCount > 0 ? levels.Length - 1 : 0) + norms.Length
                    ];
                    int next = 0;
                    double rest = response[row];
                    for (int k = 0; groupCount > 0 && k < levels.Length; k++)
                    {
                        if (k != largest)
                            entries[next++] = (levels[k].First + levels[k].Of[row], 1);
                    }

                    for (int j = 0; j < norms.Length; j++)
                        rest -= start[j] * (entries[next++] = (firstFixed + j, fixedColumns[j][row] / norms[j])).Item2;
                    return (groupCount > 0 ? levels[largest].Of[row] : -1, entries, rest);
                })
        );

    private int Freedom(Likelihood likelihood) => response.Length - (likelihood == Likelihood.Reml ? norms.Length : 0);

    private double[] Weights(double[] theta) =>
        Array.ConvertAll(system.Counts, count =>
            theta[largest] * theta[largest] / (theta[largest] * theta[largest] * count + 1)
        );

    private double[] Scales(double[] theta) =>
        [
            .. levels.SelectMany((level, k) => Enumerable.Repeat(theta[k], k == largest ? 0 : level.Names.Length)),
            .. norms.Select(_ => 1.0),
        ];

    private double Deviance(double[] theta, Likelihood likelihood)
    {
        if (!system.TrySolve(Weights(theta), Scales(theta), random))
            return double.PositiveInfinity;
        double logs =
            likelihood == Likelihood.Reml
                ? system.Factor.LogDeterminant + 2 * norms.Sum(Math.Log)
                : system.Factor.LogDeterminantOfFirst(random);
        foreach (int count in system.Counts)
            logs += Math.Log(theta[largest] * theta[largest] * count + 1);
        return logs
            + Freedom(likelihood)
                * (1 + Math.Log(2 * Math.PI * Math.Max(system.Squares, 1e-300) / Freedom(likelihood)));
    }

    /// <summary>After <see cref="Deviance"/> at the same ratios. Variances are for a residual deviation of 1.</summary>
    private (double[] Columns, (double[] Means, double[] Variances)[] Effects) Solve(double[] theta)
    {
        var (means, variances) = (
            system.Solution(Weights(theta), Scales(theta)),
            system.Variances(Weights(theta), Scales(theta), random)
        );
        return (
            means.Columns,
            [
                .. levels.Select(
                    (level, k) =>
                        k == largest
                            ? (means.Groups, variances.Groups)
                            : (
                                means.Columns[level.First..(level.First + level.Names.Length)],
                                variances.Columns[level.First..(level.First + level.Names.Length)]
                            )
                ),
            ]
        );
    }
}
