namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Several stations left out together, in closed form. With P as in <see cref="LeftOutStations"/> and A its rows and
/// columns for those stations, their errors are A⁻¹ times their elements of P z, with the covariances A⁻¹.
/// </summary>
internal sealed class LeftOutFold(InvertedSystem inverted, int[] rows)
{
    /// <summary>Of A, scaled by the diagonal of K⁻¹. Under this, too many digits would be lost.</summary>
    private const double LeastPivot = 1e-6;

    private readonly double[] scales = Array.ConvertAll(rows, row => 1 / Math.Sqrt(inverted.Inverse[row, row]));
    private readonly MeanUpdate update = inverted.System.Update;

    /// <summary>Null if they alone determine a drift term, or some of them all but coincide.</summary>
    public Estimate[]? Estimates()
    {
        if (Cholesky.TryOf(rows.Length, ScaledPrecision, LeastPivot) is not { } factor)
            return null;

        double[] errors = [.. rows.Select((row, i) => WeightedValue(row) * scales[i])];
        factor.Forward(errors);
        factor.Backward(errors);
        double[] variances = factor.InverseDiagonal();

        Estimate EstimateOf(int row, int i) =>
            inverted.System.LeftOut(row, errors[i] * scales[i], variances[i] * scales[i] * scales[i]);

        return [.. rows.Select(EstimateOf)];
    }

    private double ScaledPrecision(int i, int j)
    {
        double precision = inverted.Inverse[rows[i], rows[j]];
        foreach (double[] trend in inverted.Duals.AsSpan(1))
            precision -= update.Variance * trend[rows[i]] * trend[rows[j]];
        return precision * scales[i] * scales[j];
    }

    /// <summary>An element of P z, after any prior on the mean.</summary>
    private double WeightedValue(int row) => inverted.Duals[0][row] - inverted.Duals[1][row] * update.Shift;
}
