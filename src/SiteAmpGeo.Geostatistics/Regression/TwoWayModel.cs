namespace SiteAmpGeo.Geostatistics;

/// <summary>One observation of a <see cref="TwoWayModel"/>.</summary>
/// <param name="Row">Its level of the first factor, such as the station, from 0.</param>
/// <param name="Column">
/// Its level of the second, such as the event, from 0. This should be the factor with fewer levels.
/// </param>
/// <param name="X">The covariate.</param>
/// <param name="Y">The response.</param>
public readonly record struct Crossing(int Row, int Column, double X, double Y);

/// <summary>
/// A fitted number and its standard error. Both are NaN for a level that nothing links to the reference.
/// </summary>
public readonly record struct Term(double Value, double Error)
{
    public static Term None { get; } = new(double.NaN, double.NaN);

    /// <summary>A term that is held at 0, and so has no error.</summary>
    internal static Term Held => new(0, 0);
}

/// <summary>
/// Least squares for y = row term + column term + slope x, with one row's term held at 0. Memory goes with the
/// observations and the square of the columns, and not with the rows.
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
        // Union-find over the rows and then the columns: each network is a tree, with its least member as the root.
        int[] parents = [.. Enumerable.Range(0, rows + columns)];
        foreach (var crossing in data)
        {
            int rowRoot = Root(parents, crossing.Row);
            int columnRoot = Root(parents, rows + crossing.Column);
            parents[Math.Max(rowRoot, columnRoot)] = Math.Min(rowRoot, columnRoot);
        }

        return [.. Enumerable.Range(0, rows).Select(row => Root(parents, row))];
    }

    /// <summary>Null if the reference has no observation, or the slope cannot be told from the terms.</summary>
    public static TwoWayModel? Fit(
        IReadOnlyList<Crossing> data,
        int rows,
        int columns,
        int reference,
        bool withSlope
    ) => Fit(data, rows, columns, reference, withSlope, CancellationToken.None);

    /// <summary>The same, for a large fit that may have to be stopped.</summary>
    public static TwoWayModel? Fit(
        IReadOnlyList<Crossing> data,
        int rows,
        int columns,
        int reference,
        bool withSlope,
        CancellationToken cancellation
    )
    {
        int[] networks = Networks(data, rows, columns);
        var linked = data.Where(crossing => networks[crossing.Row] == networks[reference]).ToList();
        if (linked.Count == 0)
            return null;

        return new TwoWayFitter(linked, reference, withSlope).Fit(rows, columns, cancellation);
    }

    private static int Root(int[] parents, int node)
    {
        while (parents[node] != node)
        {
            // Skipping a generation keeps the trees flat.
            int grandparent = parents[parents[node]];
            parents[node] = grandparent;
            node = grandparent;
        }

        return node;
    }
}
