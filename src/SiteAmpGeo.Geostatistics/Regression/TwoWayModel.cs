namespace SiteAmpGeo.Geostatistics;

/// <summary>One observation of a <see cref="TwoWayModel"/>.</summary>
/// <param name="Row">Its level of the first factor, such as the station, from 0.</param>
/// <param name="Column">Its level of the second, such as the event, from 0. This should be the factor with fewer levels.</param>
/// <param name="X">The covariate.</param>
/// <param name="Y">The response.</param>
public readonly record struct Crossing(int Row, int Column, double X, double Y);

/// <summary>A fitted number and its standard error. Both are NaN for a level that nothing links to the reference.</summary>
public readonly record struct Term(double Value, double Error)
{
    public static Term None { get; } = new(double.NaN, double.NaN);
}

/// <summary>
/// Least squares for y = row term + column term + slope x, with one row's term held at 0. Memory goes with the observations and
/// the square of the columns, and not with the rows.
/// </summary>
/// <param name="Rows">A term for each level of the first factor.</param>
/// <param name="Columns">One for each of the second.</param>
/// <param name="Slope">0 if it was not fitted.</param>
/// <param name="Sigma">The residual deviation; NaN if there is nothing left over to tell it.</param>
/// <param name="Count">The observations that were used.</param>
public sealed record TwoWayModel(Term[] Rows, Term[] Columns, Term Slope, double Sigma, int Count)
{
    /// <summary>For each row, the least row that shared columns link it to.</summary>
    public static int[] Networks(IEnumerable<Crossing> data, int rows, int columns)
    {
        int[] parent = [.. Enumerable.Range(0, rows + columns)];
        int Root(int node)
        {
            while (parent[node] != node)
                node = parent[node] = parent[parent[node]];
            return node;
        }

        foreach (var (a, b) in data.Select(crossing => (Root(crossing.Row), Root(rows + crossing.Column))))
            parent[Math.Max(a, b)] = Math.Min(a, b);
        return [.. Enumerable.Range(0, rows).Select(Root)];
    }

    /// <summary>Null if the reference has no observation, or the slope cannot be told from the terms.</summary>
    public static TwoWayModel? Fit(IReadOnlyList<Crossing> data, int rows, int columns, int reference, bool withSlope)
    {
        int[] networks = Networks(data, rows, columns);
        var linked = data.Where(crossing => networks[crossing.Row] == networks[reference]).ToList();
        if (linked.Count == 0)
            return null;
        var numbers = linked
            .Select(crossing => crossing.Column)
            .Distinct()
            .Order()
            .Index()
            .ToDictionary(pair => pair.Item, pair => pair.Index);
        double size = Descriptive.RootMeanSquare(linked.Select(crossing => crossing.X));
        int order = numbers.Count + (withSlope ? 1 : 0);
        var system = new GroupedSystem(
            rows,
            order,
            linked.Select(crossing =>
                (
                    crossing.Row == reference ? -1 : crossing.Row,
                    withSlope
                        ? [(numbers[crossing.Column], 1), (numbers.Count, crossing.X / size)]
                        : new[] { (numbers[crossing.Column], 1.0) },
                    crossing.Y
                )
            )
        );
        double[] weights = Array.ConvertAll(system.Counts, count => count == 0 ? 0 : 1.0 / count),
            scales = [.. Enumerable.Repeat(1.0, order)];
        if (!system.TrySolve(weights, scales, 0))
            return null;

        var (values, variances) = (system.Solution(weights, scales), system.Variances(weights, scales, order));
        int freedom = linked.Count - order - system.Counts.Count(count => count > 0);
        double sigma = freedom > 0 ? Math.Sqrt(system.Squares / freedom) : double.NaN;
        Term ColumnTerm(int number, double per = 1) =>
            new(values.Columns[number] / per, sigma * Math.Sqrt(variances.Columns[number]) / per);
        return new TwoWayModel(
            [
                .. system.Counts.Select(
                    (count, row) =>
                        row == reference ? default
                        : count == 0 ? Term.None
                        : new Term(values.Groups[row], sigma * Math.Sqrt(variances.Groups[row]))
                ),
            ],
            [
                .. Enumerable
                    .Range(0, columns)
                    .Select(column => numbers.TryGetValue(column, out int number) ? ColumnTerm(number) : Term.None),
            ],
            withSlope ? ColumnTerm(numbers.Count, size) : default,
            sigma,
            linked.Count
        );
    }
}
