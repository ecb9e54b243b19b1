namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Nelder and Mead's simplex search. Deterministic; finds a local minimum only; never throws for want of convergence.
/// </summary>
/// <remarks>
/// MathNet's NelderMeadSimplex throws at its limit of steps, where a fit needs the best point so far. It also stops on
/// the relative spread of the costs, which for a deviance depends on the unit of the data.
/// </remarks>
public static class NelderMead
{
    // Where each move lands, as a share of the way from the centre of the other vertices to the worst one.
    private const double Reflection = -1;
    private const double Expansion = -2;
    private const double OuterContraction = -0.5;
    private const double InnerContraction = 0.5;

    /// <summary>The share of its distance from the best vertex that each other keeps when no move helps.</summary>
    private const double Shrinkage = 0.5;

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
        var simplex = BestFirst(FirstSimplex(cost, start, step));
        for (int steps = 0; steps != maxSteps && !IsWithin(tolerance, simplex); steps++)
        {
            if (ReplacementOfWorst(cost, simplex) is { } better)
                simplex[^1] = better;
            else
                Shrink(cost, simplex);

            simplex = BestFirst(simplex);
        }

        return (simplex[0].Point, simplex[0].Cost);
    }

    /// <summary>The start, and one step from it along each axis.</summary>
    private static List<Vertex> FirstSimplex(Func<double[], double> cost, IReadOnlyList<double> start, double step)
    {
        List<Vertex> simplex = [Evaluate(cost, [.. start])];
        for (int axis = 0; axis < start.Count; axis++)
        {
            double[] point = [.. start];
            point[axis] += step;
            simplex.Add(Evaluate(cost, point));
        }

        return simplex;
    }

    private static Vertex[] BestFirst(IEnumerable<Vertex> simplex) => [.. simplex.OrderBy(vertex => vertex.Cost)];

    private static bool IsWithin(double tolerance, Vertex[] simplex)
    {
        var offsets = simplex.SelectMany(vertex => vertex.Point.Zip(simplex[0].Point, (x, best) => x - best));
        return offsets.All(offset => Math.Abs(offset) <= tolerance);
    }

    /// <summary>Null if no move along the line through the worst vertex is good enough.</summary>
    private static Vertex? ReplacementOfWorst(Func<double[], double> cost, Vertex[] simplex)
    {
        var best = simplex[0];
        var secondWorst = simplex[^2];
        var worst = simplex[^1];
        double[] centre = Centre(simplex[..^1]);
        Vertex Move(double share) => Evaluate(cost, Along(centre, worst.Point, share));

        var reflected = Move(Reflection);
        if (reflected.Cost < best.Cost)
        {
            var expanded = Move(Expansion);
            return expanded.Cost < reflected.Cost ? expanded : reflected;
        }

        if (reflected.Cost < secondWorst.Cost)
            return reflected;

        var contracted = Move(reflected.Cost < worst.Cost ? OuterContraction : InnerContraction);
        return contracted.Cost < Math.Min(reflected.Cost, worst.Cost) ? contracted : null;
    }

    private static void Shrink(Func<double[], double> cost, Vertex[] simplex)
    {
        for (int i = 1; i < simplex.Length; i++)
            simplex[i] = Evaluate(cost, Along(simplex[0].Point, simplex[i].Point, Shrinkage));
    }

    private static double[] Centre(Vertex[] vertices)
    {
        var centre = new double[vertices[0].Point.Length];
        for (int axis = 0; axis < centre.Length; axis++)
            centre[axis] = vertices.Average(vertex => vertex.Point[axis]);
        return centre;
    }

    private static double[] Along(double[] from, double[] to, double share) =>
        [.. from.Zip(to, (start, end) => start + share * (end - start))];

    private static Vertex Evaluate(Func<double[], double> cost, double[] point)
    {
        double value = cost(point);
        return new Vertex(point, double.IsNaN(value) ? double.PositiveInfinity : value);
    }

    private sealed record Vertex(double[] Point, double Cost);
}
