namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Minimizes a Gaussian deviance within a box, by Fisher's scoring with Levenberg's damping. Deterministic and local.
/// </summary>
/// <remarks>
/// A Cholesky factor predicts each value from those before it, with a mean μ and a deviation σ. The information is then
/// <c>Σ ∂μ ∂μᵀ / σ² + 2 ∂log σ ∂log σᵀ</c>, so the differences that give the gradient give the curvature too. A fit
/// takes a few steps, where a simplex would take hundreds.
/// </remarks>
internal static class FisherScoring
{
    private const double Difference = 1e-4;
    private const double LongestStep = 1.5;
    private const double LeastDamping = 0.2;
    private const double MostDamping = 1e6;
    private const int MaxSteps = 25;

    /// <summary>A step that saves less deviance than this is the last.</summary>
    private const double LeastGain = 0.05;

    /// <summary>A search is given up when so many more steps like its last would not reach the mark.</summary>
    private const double StepsOfHope = 8;

    /// <param name="evaluate">The model at a point.</param>
    /// <param name="axes">The first guess and the bounds.</param>
    /// <param name="toBeat">A deviance over this is of no use, so it need not be the least.</param>
    public static (double[] Point, double Deviance) Minimize(
        Func<double[], Evaluation> evaluate,
        IReadOnlyList<Axis> axes,
        double toBeat
    )
    {
        double[] point = [.. axes.Select(axis => axis.Clamp(axis.Start))];
        var current = evaluate(point);
        for (int step = 0; step < MaxSteps && double.IsFinite(current.Deviance); step++)
        {
            var slopes = axes.Select((_, axis) => SlopeAlong(axis, point, current, evaluate)).ToArray();
            if (Descend(point, current, slopes, axes, evaluate) is not var (nextPoint, next))
                break;

            double gain = current.Deviance - next.Deviance;
            (point, current) = (nextPoint, next);
            bool isHopeless = step > 0 && current.Deviance - StepsOfHope * gain > toBeat;
            if (gain < LeastGain || isHopeless)
                break;
        }

        return (point, current.Deviance);
    }

    /// <summary>Null at the edge of the models that are valid.</summary>
    private static Slope? SlopeAlong(int axis, double[] point, Evaluation here, Func<double[], Evaluation> evaluate)
    {
        double[] beside = [.. point];
        beside[axis] += Difference;
        var there = evaluate(beside);
        if (!double.IsFinite(there.Deviance))
            return null;

        // With the residual r = (z - μ) / σ, ∂μ / σ = -(∂r + r ∂log σ).
        var ofMeans = new double[here.Residuals.Length];
        var ofLogDeviations = new double[here.Residuals.Length];
        for (int i = 0; i < ofMeans.Length; i++)
        {
            double ofResidual = (there.Residuals[i] - here.Residuals[i]) / Difference;
            ofLogDeviations[i] = (there.LogDeviations[i] - here.LogDeviations[i]) / Difference;
            ofMeans[i] = -(ofResidual + here.Residuals[i] * ofLogDeviations[i]);
        }

        return new Slope((there.Deviance - here.Deviance) / Difference, ofMeans, ofLogDeviations);
    }

    /// <summary>Damps the step more and more, until it goes down. Null if none does.</summary>
    private static (double[] Point, Evaluation There)? Descend(
        double[] point,
        Evaluation here,
        Slope?[] slopes,
        IReadOnlyList<Axis> axes,
        Func<double[], Evaluation> evaluate
    )
    {
        bool CanMove(int axis) =>
            slopes[axis] is { } slope && axes[axis].Clamp(point[axis] - Difference * slope.OfDeviance) != point[axis];
        int[] moving = [.. Enumerable.Range(0, axes.Count).Where(CanMove)];
        Slope[] free = [.. moving.Select(axis => slopes[axis]!)];
        double[][] curvature = [.. free.Select(row => Array.ConvertAll(free, row.Curvature))];

        for (double damping = LeastDamping; damping < MostDamping; damping *= 4)
        {
            double[] step = [.. free.Select(slope => -slope.OfDeviance)];
            var factor = Cholesky.Of(free.Length, (i, j) => curvature[i][j] + (i == j ? damping : 0));
            factor.Forward(step);
            double expectedGain = OrthonormalBasis.Dot(step, step) / 2;
            if (expectedGain < LeastGain / 2)
                return null;

            factor.Backward(step);
            double shortening = Math.Min(1, LongestStep / step.Max(Math.Abs));
            double[] next = [.. point];
            foreach (var (axis, change) in moving.Zip(step))
                next[axis] = axes[axis].Clamp(point[axis] + shortening * change);

            var there = evaluate(next);
            if (there.Deviance < here.Deviance)
                return (next, there);
        }

        return null;
    }

    public readonly record struct Axis(double Start, double Low, double High)
    {
        public double Clamp(double coordinate) => Math.Clamp(coordinate, Low, High);
    }

    /// <param name="Deviance">Infinite where the model is not valid.</param>
    /// <param name="Residuals">Each value's (z - μ) / σ.</param>
    /// <param name="LogDeviations">Each value's log σ.</param>
    public sealed record Evaluation(double Deviance, double[] Residuals, double[] LogDeviations);

    /// <summary>Derivatives along one axis. Those of the means are in units of σ.</summary>
    private sealed record Slope(double OfDeviance, double[] OfMeans, double[] OfLogDeviations)
    {
        /// <summary>The expected second derivative of the deviance, which is twice the information.</summary>
        public double Curvature(Slope other) =>
            2 * OrthonormalBasis.Dot(OfMeans, other.OfMeans)
            + 4 * OrthonormalBasis.Dot(OfLogDeviations, other.OfLogDeviations);
    }
}
