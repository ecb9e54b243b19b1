using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// The data of a <see cref="MixedModel"/> as a matrix W. Its columns are the levels of each grouping in turn, with a 1
/// in each of their rows, and then the axes of the fixed terms.
/// </summary>
internal sealed class MixedDesign
{
    private readonly int[] firstColumns;

    /// <summary>Of the axes, by ordinary least squares.</summary>
    private readonly double[] ordinaryCoefficients;

    /// <summary>The response and the fixed columns are overwritten.</summary>
    /// <exception cref="ArgumentException">The model cannot be fitted, for the reason in the message.</exception>
    public MixedDesign(double[] response, double[][] fixedColumns, Grouping[] groupings, CancellationToken cancellation)
    {
        Response = response;
        Groupings = groupings;
        RequireUsableRows(fixedColumns);

        firstColumns = new int[groupings.Length];
        for (int k = 0; k < groupings.Length; k++)
        {
            firstColumns[k] = LevelCount;
            LevelCount += groupings[k].LevelCount;
        }

        Fixed = new FixedTerms(fixedColumns, cancellation);
        ordinaryCoefficients = Fixed.TakeOff(response, Fixed.Count);
    }

    /// <summary>With its ordinary fit taken off, for precision.</summary>
    public double[] Response { get; }

    public Grouping[] Groupings { get; }

    public FixedTerms Fixed { get; }

    /// <summary>Of all groupings.</summary>
    public int LevelCount { get; }

    public int ColumnCount => LevelCount + Fixed.Count;

    public int RowCount => Response.Length;

    public int FirstColumnOf(int grouping) => firstColumns[grouping];

    /// <summary>Picks out the numbers that belong to the levels of one grouping.</summary>
    public Span<double> OfLevels(int grouping, double[] ofColumns) =>
        ofColumns.AsSpan(firstColumns[grouping], Groupings[grouping].LevelCount);

    /// <summary>Of the fixed columns as given.</summary>
    public double[] FixedCoefficients(double[] effects)
    {
        double[] ofAxes = [.. ordinaryCoefficients.Select((ordinary, j) => ordinary + effects[LevelCount + j])];
        return [.. ofAxes.Select((_, j) => Spans.Dot(Fixed.WeightsOf(j), ofAxes))];
    }

    /// <summary>Wᵀ times a number for each row.</summary>
    public double[] ColumnSums(double[] ofRows)
    {
        var sums = new double[ColumnCount];
        for (int k = 0; k < Groupings.Length; k++)
            Groupings[k].AddUp(ofRows, OfLevels(k, sums));
        for (int j = 0; j < Fixed.Count; j++)
            sums[LevelCount + j] = Spans.Dot(Fixed.Axes[j], ofRows);
        return sums;
    }

    /// <summary>The response less W times the effects.</summary>
    public double[] Residuals(double[] effects)
    {
        double[] residuals = [.. Response];
        for (int j = 0; j < Fixed.Count; j++)
            Spans.AddMultiple(residuals, -effects[LevelCount + j], Fixed.Axes[j]);
        for (int k = 0; k < Groupings.Length; k++)
            Groupings[k].Spread(OfLevels(k, effects), -1, residuals);
        return residuals;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsComplete(double[] column)
    {
        foreach (double value in column)
        {
            if (!double.IsFinite(value))
                return false;
        }

        return column.Length == RowCount;
    }

    private void RequireUsableRows(double[][] fixedColumns)
    {
        bool isGrouped = Groupings.Length > 0 && Groupings.All(grouping => grouping.LevelOfRow.Length == RowCount);
        bool hasEnoughRows = RowCount > fixedColumns.Length + 1;
        if (!isGrouped || !hasEnoughRows || !IsComplete(Response) || !fixedColumns.All(IsComplete))
        {
            throw new ArgumentException(
                "A mixed model needs a grouping, and more rows of finite numbers than it has fixed terms."
            );
        }
    }
}
