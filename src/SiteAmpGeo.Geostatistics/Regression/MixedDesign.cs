namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// The data of a <see cref="MixedModel"/>, laid out for a <see cref="GroupedSystem"/>. The levels of the largest
/// grouping are its groups. Its columns are the levels of the other groupings, and then the fixed terms.
/// </summary>
/// <remarks>
/// Fixed columns of unit length, and a response with its ordinary fit taken off, keep the normal equations well within
/// their precision.
/// </remarks>
internal sealed class MixedDesign
{
    private readonly double[] response;
    private readonly double[][] fixedColumns;
    private readonly int[] firstColumnOfGrouping;

    /// <summary>Of the unit columns, by ordinary least squares.</summary>
    private readonly double[] ordinaryCoefficients;

    /// <exception cref="ArgumentException">The model cannot be fitted, for the reason in the message.</exception>
    public MixedDesign(double[] response, double[][] fixedColumns, Grouping[] groupings)
    {
        this.response = response;
        this.fixedColumns = fixedColumns;
        Groupings = groupings;
        RequireUsableRows();

        Largest = groupings.Index().MaxBy(grouping => grouping.Item.LevelCount).Index;
        firstColumnOfGrouping = new int[groupings.Length];
        for (int k = 0; k < groupings.Length; k++)
        {
            firstColumnOfGrouping[k] = RandomColumns;
            if (k != Largest)
                RandomColumns += groupings[k].LevelCount;
        }

        RequireFewEnoughLevels();

        FixedNorms = Array.ConvertAll(fixedColumns, column => Math.Sqrt(column.Sum(value => value * value)));
        ordinaryCoefficients = FitOrdinary();
    }

    public Grouping[] Groupings { get; }

    /// <summary>Which grouping has the most levels.</summary>
    public int Largest { get; }

    /// <summary>The levels of all the other groupings.</summary>
    public int RandomColumns { get; }

    /// <summary>The length of each fixed column as given.</summary>
    public double[] FixedNorms { get; }

    public int FixedCount => fixedColumns.Length;

    public int RowCount => response.Length;

    public GroupedSystem BuildSystem()
    {
        var equations = new NormalEquations(Groupings[Largest].LevelCount, RandomColumns + FixedCount);
        var entries = new SparseEntry[Groupings.Length - 1 + FixedCount];
        var fixedEntries = entries.AsSpan(Groupings.Length - 1);
        for (int row = 0; row < RowCount; row++)
        {
            WriteLevels(row, entries);
            double residual = WriteFixed(row, fixedEntries, RandomColumns, ordinaryCoefficients);
            equations.AddRow(Groupings[Largest].LevelOfRow[row], entries, residual);
        }

        return new GroupedSystem(equations);
    }

    /// <summary>For each column, the deviation ratio of its grouping, or 1 for a fixed term.</summary>
    public double[] ColumnScales(double[] theta)
    {
        double[] scales = [.. Enumerable.Repeat(1.0, RandomColumns + FixedCount)];
        for (int k = 0; k < Groupings.Length; k++)
        {
            if (k != Largest)
                Array.Fill(scales, theta[k], firstColumnOfGrouping[k], Groupings[k].LevelCount);
        }

        return scales;
    }

    /// <summary>Picks out the numbers that belong to the levels of one grouping.</summary>
    public double[] OfLevels(int grouping, GroupedValues values)
    {
        if (grouping == Largest)
            return values.Groups;

        return values.Columns.AsSpan(firstColumnOfGrouping[grouping], Groupings[grouping].LevelCount).ToArray();
    }

    /// <summary>Of the fixed columns as given.</summary>
    public double[] FixedCoefficients(GroupedValues solution) =>
        [.. FixedNorms.Select((norm, j) => (ordinaryCoefficients[j] + solution.Columns[RandomColumns + j]) / norm)];

    /// <summary>The response less the fixed part and every random effect.</summary>
    public double[] Residuals(GroupedValues solution)
    {
        double[] coefficients = FixedCoefficients(solution);
        double[][] effects = [.. Groupings.Select((_, k) => OfLevels(k, solution))];

        var residuals = new double[RowCount];
        for (int row = 0; row < RowCount; row++)
        {
            double fixedPart = 0;
            for (int j = 0; j < FixedCount; j++)
                fixedPart += coefficients[j] * fixedColumns[j][row];

            double randomPart = 0;
            for (int k = 0; k < Groupings.Length; k++)
                randomPart += effects[k][Groupings[k].LevelOfRow[row]];

            residuals[row] = response[row] - fixedPart - randomPart;
        }

        return residuals;
    }

    private double[] FitOrdinary()
    {
        var equations = new NormalEquations(groupCount: 0, FixedCount);
        var entries = new SparseEntry[FixedCount];
        var noFit = new double[FixedCount];
        for (int row = 0; row < RowCount; row++)
        {
            double value = WriteFixed(row, entries, firstColumn: 0, noFit);
            equations.AddRow(group: null, entries, value);
        }

        var system = new GroupedSystem(equations);
        if (!FixedNorms.All(norm => norm > 0) || !system.TrySolveOrdinary())
            throw new ArgumentException("A fixed term is constant, or follows from the others.");

        return system.Solution().Columns;
    }

    /// <summary>Writes a 1 for the row's level in each grouping but the largest.</summary>
    private void WriteLevels(int row, Span<SparseEntry> entries)
    {
        int written = 0;
        for (int k = 0; k < Groupings.Length; k++)
        {
            if (k == Largest)
                continue;

            entries[written] = new SparseEntry(firstColumnOfGrouping[k] + Groupings[k].LevelOfRow[row], 1);
            written++;
        }
    }

    /// <summary>Writes the row's part of the unit columns, and gives what a fit leaves of its response.</summary>
    private double WriteFixed(int row, Span<SparseEntry> entries, int firstColumn, double[] fit)
    {
        double residual = response[row];
        for (int j = 0; j < FixedCount; j++)
        {
            double value = fixedColumns[j][row] / FixedNorms[j];
            entries[j] = new SparseEntry(firstColumn + j, value);
            residual -= fit[j] * value;
        }

        return residual;
    }

    private void RequireUsableRows()
    {
        bool IsComplete(double[] column) => column.Length == RowCount && column.All(double.IsFinite);

        bool isGrouped = Groupings.Length > 0 && Groupings.All(grouping => grouping.LevelOfRow.Length == RowCount);
        bool hasEnoughRows = RowCount > FixedCount + 1;
        if (!isGrouped || !hasEnoughRows || !IsComplete(response) || !fixedColumns.All(IsComplete))
        {
            throw new ArgumentException(
                "A mixed model needs a grouping, and more rows of finite numbers than it has fixed terms."
            );
        }
    }

    private void RequireFewEnoughLevels()
    {
        if (RandomColumns > MixedModel.MaxCrossedLevels)
        {
            throw new ArgumentException(
                $"The groupings other than the largest have {RandomColumns:N0} levels, "
                    + $"over the limit of {MixedModel.MaxCrossedLevels:N0}."
            );
        }
    }
}
