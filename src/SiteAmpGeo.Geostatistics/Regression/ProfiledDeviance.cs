namespace SiteAmpGeo.Geostatistics;

/// <summary>A mixed model's best effects for given ratios of each grouping's variance to the residual one.</summary>
/// <param name="Ratios">θ² of Bates et al. (2015).</param>
/// <param name="Effects">For each column of the design.</param>
/// <param name="Residuals">For each row.</param>
/// <param name="Squares">The penalized sum of squares, r².</param>
/// <param name="Deviance">Minus twice the log likelihood, or the restricted one.</param>
internal sealed record MixedSolution(
    double[] Ratios,
    double[] Effects,
    double[] Residuals,
    double Squares,
    double Deviance
);

/// <summary>
/// The profiled deviance of Bates et al. (2015), and its slopes. Whatever is asked about a solution must be asked
/// before the next is found, since they share one factor.
/// </summary>
internal sealed class ProfiledDeviance(
    MixedDesign design,
    SparseCholesky factor,
    Likelihood likelihood,
    WorkMeter meter
)
{
    /// <summary>The matrix has 1 or more on its diagonal, so a smaller pivot is mostly rounding error.</summary>
    private const double LeastPivot = 1e-13;

    /// <summary>Keeps the logarithm finite for a perfect fit.</summary>
    private const double SmallestSumOfSquares = 1e-300;

    private readonly double[] responseSums = design.ColumnSums(design.Response);

    public int Freedom => IsReml ? design.RowCount - design.Fixed.Count : design.RowCount;

    private bool IsReml => likelihood == Likelihood.Reml;

    /// <summary>
    /// The deviance is log |L|² + n (1 + log(2π r² / n)), where L is the factor and n the degrees of freedom. Under
    /// REML, L takes in the fixed columns too. Null if the ratios are so large that rounding spoils the factor.
    /// </summary>
    public MixedSolution? Solve(double[] ratios)
    {
        double[] scales = Scales(ratios);
        if (!factor.TryFactor(scales, LeastPivot, meter))
            return null;

        double[] spherical = factor.Solve(Times(scales, responseSums), meter.Cancellation);
        double[] effects = Times(scales, spherical);
        double[] residuals = design.Residuals(effects);
        double squares = Spans.Dot(residuals, residuals) + Spans.Dot(spherical.AsSpan(0, design.LevelCount), spherical);

        double logDeterminant = factor.LogDeterminant(withBorder: IsReml) + (IsReml ? design.Fixed.LogDeterminant : 0);
        double variance = Math.Max(squares, SmallestSumOfSquares) / Freedom;
        double deviance = logDeterminant + Freedom * (1 + Math.Log(2 * Math.PI * variance));
        return new MixedSolution(ratios, effects, residuals, squares, deviance);
    }

    /// <summary>
    /// The gradient in the ratios, which must be positive, and for the curvature the average information of Gilmour,
    /// Thompson and Cullis (1995). With residuals e, a grouping's columns Z and w = Z Zᵀ e, they are
    /// tr(Zᵀ P Z) - n eᵀw / r² and n (wᵀ P w' - eᵀw eᵀw' / r²) / r², where P turns a response into its residuals.
    /// </summary>
    public Quadratic TakeSlopes(MixedSolution solution)
    {
        int count = solution.Ratios.Length;
        double[] scales = Scales(solution.Ratios);
        double[] sums = design.ColumnSums(solution.Residuals);
        double squares = Math.Max(solution.Squares, SmallestSumOfSquares);

        var shares = new double[count];
        var workingSums = new double[count][];
        var whitened = new double[count][];
        for (int k = 0; k < count; k++)
        {
            var working = new double[design.RowCount];
            design.Groupings[k].Spread(design.OfLevels(k, sums), 1, working);
            shares[k] = Spans.Dot(working, solution.Residuals) / squares;
            workingSums[k] = design.ColumnSums(working);
            whitened[k] = factor.Whiten(Times(scales, workingSums[k]), meter.Cancellation);
        }

        double[] inverse = factor.TakeInverseDiagonal(withBorder: IsReml, meter);
        var slopes = new Quadratic(count);
        for (int k = 0; k < count; k++)
        {
            slopes.Gradient[k] = SettledLevels(k, inverse) / solution.Ratios[k] - Freedom * shares[k];
            for (int other = 0; other < count; other++)
            {
                double product = Spans.Dot(design.OfLevels(k, sums), design.OfLevels(k, workingSums[other]));
                double unexplained = product - Spans.Dot(whitened[k], whitened[other]);
                slopes.Curvature[k][other] = Freedom * (unexplained / squares - shares[k] * shares[other]);
            }
        }

        return slopes;
    }

    /// <summary>Of the fixed coefficients, for a residual deviation of 1.</summary>
    public double[] StandardErrors()
    {
        var errors = new double[design.Fixed.Count];
        var weights = new double[design.ColumnCount];
        for (int j = 0; j < errors.Length; j++)
        {
            design.Fixed.WeightsOf(j).CopyTo(weights, design.LevelCount);
            double[] whitened = factor.Whiten(weights, meter.Cancellation);
            errors[j] = Math.Sqrt(Spans.Dot(whitened, whitened));
        }

        return errors;
    }

    /// <summary>The share of each level's variance that the data leave, given the fixed terms.</summary>
    public double[] TakeVarianceShares() => factor.TakeInverseDiagonal(withBorder: false, meter);

    private static double[] Times(double[] scales, double[] values)
    {
        var products = new double[values.Length];
        for (int i = 0; i < products.Length; i++)
            products[i] = scales[i] * values[i];
        return products;
    }

    /// <summary>A grouping's effective number of parameters, which is its ratio times tr(Zᵀ P Z).</summary>
    private double SettledLevels(int grouping, double[] inverse)
    {
        double sum = 0;
        foreach (double share in design.OfLevels(grouping, inverse))
            sum += 1 - share;
        return sum;
    }

    /// <summary>For each column, the θ of its grouping, or 1 for a fixed term.</summary>
    private double[] Scales(double[] ratios)
    {
        var scales = new double[design.ColumnCount];
        Array.Fill(scales, 1);
        for (int k = 0; k < ratios.Length; k++)
            design.OfLevels(k, scales).Fill(Math.Sqrt(ratios[k]));
        return scales;
    }
}
