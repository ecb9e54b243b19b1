namespace SiteAmpGeo.Geostatistics;

/// <summary>Nelder and Mead's simplex search. Deterministic; finds a local minimum only; never throws for want of convergence.</summary>
public static class NelderMead
{
    /// <param name="cost">May be infinite where it is undefined.</param>
    /// <param name="start">The first guess.</param>
    /// <param name="step">The size of the first simplex.</param>
    /// <param name="tolerance">It stops when the simplex is this small in every coordinate.</param>
    /// <param name="maxSteps">It stops after so many steps in any case.</param>
    public static (double[] Point, double Cost) Minimize(
        Func<double[], double> cost,
        IReadOnlyList<double> start,
        double step,
        double tolerance,
        int maxSteps = 500
    )
    {
        int n = start.Count;
        (double[] Point, double Cost) Try(double[] point) =>
            (point, cost(point) is var value && double.IsNaN(value) ? double.PositiveInfinity : value);
        static double[] Along(double[] from, double[] to, double share) =>
            [.. from.Zip(to, (a, b) => a + share * (b - a))];

        var simplex = Enumerable
            .Range(-1, n + 1)
            .Select(axis => Try([.. start.Select((x, i) => i == axis ? x + step : x)]))
            .ToArray();
        for (int count = 0; ; count++)
        {
            simplex = [.. simplex.OrderBy(vertex => vertex.Cost)];
            var (best, worst) = (simplex[0], simplex[n]);
            if (
                count == maxSteps
                || simplex.All(vertex =>
                    vertex.Point.Zip(best.Point).All(pair => Math.Abs(pair.First - pair.Second) <= tolerance)
                )
            )
            {
                return best;
            }

            double[] centre =
            [
                .. Enumerable.Range(0, n).Select(i => simplex.Take(n).Average(vertex => vertex.Point[i])),
            ];
            var next = Try(Along(centre, worst.Point, -1));
            if (next.Cost < best.Cost)
            {
                var further = Try(Along(centre, worst.Point, -2));
                simplex[n] = further.Cost < next.Cost ? further : next;
            }
            else if (next.Cost < simplex[n - 1].Cost)
            {
                simplex[n] = next;
            }
            else if (
                Try(Along(centre, worst.Point, next.Cost < worst.Cost ? -0.5 : 0.5)) is var nearer
                && nearer.Cost < Math.Min(next.Cost, worst.Cost)
            )
            {
                simplex[n] = nearer;
            }
            else
            {
                simplex = [best, .. simplex.Skip(1).Select(vertex => Try(Along(best.Point, vertex.Point, 0.5)))];
            }
        }
    }
}
