namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Fits a <see cref="TwoWayModel"/> as a <see cref="GroupedSystem"/>. The rows are its groups. Its unknowns are a term
/// for each column that has observations, and then the slope.
/// </summary>
internal sealed class TwoWayFitter
{
    private readonly List<Crossing> linked;
    private readonly int referenceRow;
    private readonly bool withSlope;
    private readonly Dictionary<int, int> unknownOfColumn = [];

    /// <summary>The covariate is divided by this, so that its unit cannot spoil the solve.</summary>
    private readonly double covariateSize;

    /// <param name="linked">Observations that are all linked to the reference.</param>
    /// <param name="referenceRow">The row whose term is held at 0.</param>
    /// <param name="withSlope">Whether the covariate is used.</param>
    public TwoWayFitter(List<Crossing> linked, int referenceRow, bool withSlope)
    {
        this.linked = linked;
        this.referenceRow = referenceRow;
        this.withSlope = withSlope;
        covariateSize = Descriptive.RootMeanSquare(linked.Select(crossing => crossing.X));
        foreach (int column in linked.Select(crossing => crossing.Column).Distinct().Order())
            unknownOfColumn.Add(column, unknownOfColumn.Count);
    }

    private int SlopeUnknown => unknownOfColumn.Count;

    private int UnknownCount => unknownOfColumn.Count + (withSlope ? 1 : 0);

    /// <summary>Null if the slope cannot be told from the terms.</summary>
    public TwoWayModel? Fit(int rows, int columns, CancellationToken cancellation)
    {
        var system = new GroupedSystem(BuildEquations(rows), cancellation);
        if (!system.TrySolveOrdinary())
            return null;

        int freedom = linked.Count - UnknownCount - system.Counts.Count(count => count > 0);
        double sigma = freedom > 0 ? Math.Sqrt(system.Squares / freedom) : double.NaN;

        var values = system.Solution();
        var variances = system.Variances();
        Term[] groups = Terms(values.Groups, variances.Groups, sigma);
        Term[] unknowns = Terms(values.Columns, variances.Columns, sigma);
        return new TwoWayModel(
            RowTerms(groups, system.Counts),
            ColumnTerms(unknowns, columns),
            Slope(unknowns),
            sigma,
            linked.Count
        );
    }

    private static Term[] Terms(double[] values, double[] variances, double sigma) =>
        [.. values.Zip(variances, (value, variance) => new Term(value, sigma * Math.Sqrt(variance)))];

    private NormalEquations BuildEquations(int rows)
    {
        var equations = new NormalEquations(rows, UnknownCount);
        var entries = new SparseEntry[withSlope ? 2 : 1];
        foreach (var crossing in linked)
        {
            entries[0] = new SparseEntry(unknownOfColumn[crossing.Column], 1);
            if (withSlope)
                entries[1] = new SparseEntry(SlopeUnknown, crossing.X / covariateSize);

            int? group = crossing.Row == referenceRow ? null : crossing.Row;
            equations.AddRow(group, entries, crossing.Y);
        }

        return equations;
    }

    private Term[] RowTerms(Term[] groups, int[] counts)
    {
        Term[] terms = [.. groups.Select((term, row) => counts[row] == 0 ? Term.None : term)];
        terms[referenceRow] = Term.Held;
        return terms;
    }

    private Term[] ColumnTerms(Term[] unknowns, int columns)
    {
        var terms = new Term[columns];
        for (int column = 0; column < columns; column++)
            terms[column] = unknownOfColumn.TryGetValue(column, out int unknown) ? unknowns[unknown] : Term.None;
        return terms;
    }

    private Term Slope(Term[] unknowns)
    {
        if (!withSlope)
            return Term.Held;

        var scaled = unknowns[SlopeUnknown];
        return new Term(scaled.Value / covariateSize, scaled.Error / covariateSize);
    }
}
