using MathNet.Numerics.LinearAlgebra;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>
/// Goes downhill from one point to the nearest minimum of equation 9, within the bounds. Each step solves the
/// linearised least-squares problem, with damping that shortens the step until the error falls.
/// </summary>
internal sealed class LevenbergMarquardt
{
    private const int MostRounds = 80;

    /// <summary>A step that removes no more than this share of the error is the last.</summary>
    private const double LeastGain = 1e-5;

    private const double FirstDamping = 1e-2;
    private const double MostDamping = 1e6;
    private const double DampingAfterSuccess = 0.2;
    private const double DampingAfterFailure = 5;

    /// <summary>A share of the largest diagonal term, which damps even a parameter that has no effect.</summary>
    private const double DiagonalFloor = 1e-6;

    /// <summary>No parameter changes by more than a factor of e in one step.</summary>
    private const double LongestStep = 1;

    private readonly FitProblem problem;
    private readonly BaseKind kind;
    private readonly double[] jacobian;
    private double damping = FirstDamping;

    private LevenbergMarquardt(FitProblem problem, BaseKind kind, int parameterCount)
    {
        this.problem = problem;
        this.kind = kind;
        jacobian = new double[problem.FrequencyCount * parameterCount];
    }

    public static Trial Polish(FitProblem problem, BaseKind kind, double[] start, CancellationToken cancellation)
    {
        var search = new LevenbergMarquardt(problem, kind, start.Length);
        var best = search.TryWithinBounds(start);
        for (int round = 0; round < MostRounds; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (search.Improve(best) is not { } next)
                break;

            double gain = 1 - next.Error / best.Error;
            best = next;
            if (gain <= LeastGain)
                break;
        }

        return best;
    }

    /// <summary>Null if even the shortest step does not lower the error.</summary>
    private Trial? Improve(Trial from)
    {
        var (normal, gradient) = NormalEquations(from.Point);
        var diagonal = normal.Diagonal();
        var scales = diagonal + DiagonalFloor * diagonal.Maximum();

        while (damping < MostDamping)
        {
            var damped = normal + Matrix<double>.Build.DenseOfDiagonalVector(damping * scales);
            var step = damped.Solve(gradient);
            var moved = from.Point.Select((value, i) => value - Math.Clamp(step[i], -LongestStep, LongestStep));
            var next = TryWithinBounds(moved);
            if (next.Error < from.Error)
            {
                damping *= DampingAfterSuccess;
                return next;
            }

            damping *= DampingAfterFailure;
        }

        return null;
    }

    private Trial TryWithinBounds(IEnumerable<double> point) =>
        problem.Try(kind, [.. point.Select(problem.WithinBounds)]);

    /// <summary>JᵀJ and Jᵀr, for the Jacobian J and the residuals r at a point.</summary>
    private (Matrix<double> Normal, Vector<double> Gradient) NormalEquations(double[] point)
    {
        double[] residuals = problem.Residuals(kind, point, jacobian);
        int size = point.Length;
        var normal = new double[size * size];
        var gradient = new double[size];
        for (int n = 0; n < residuals.Length; n++)
        {
            var row = jacobian.AsSpan(n * size, size);
            for (int i = 0; i < size; i++)
            {
                gradient[i] += row[i] * residuals[n];
                for (int j = 0; j < size; j++)
                    normal[i * size + j] += row[i] * row[j];
            }
        }

        return (Matrix<double>.Build.Dense(size, size, normal), Vector<double>.Build.Dense(gradient));
    }
}
