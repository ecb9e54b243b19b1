namespace SiteAmpGeo.Geostatistics;

/// <summary>The lowest point of a <see cref="Quadratic"/> within bounds on each variable.</summary>
internal sealed class BoundedStep(Quadratic model, double[] least, double[] most)
{
    private readonly double[] step = new double[least.Length];

    /// <summary>Moving one variable at a time shows which lie on a bound. The others then move together.</summary>
    public double[] Find()
    {
        for (int round = 0; round < 2 * step.Length; round++)
        {
            for (int i = 0; i < step.Length; i++)
                Move(i, -Slope(i) / model.Curvature[i][i]);

            MoveTogether([.. Enumerable.Range(0, step.Length).Where(i => step[i] > least[i] && step[i] < most[i])]);
        }

        return step;
    }

    private double Slope(int i) => model.Gradient[i] + Spans.Dot(model.Curvature[i], step);

    private void Move(int i, double change) => step[i] = Math.Clamp(step[i] + change, least[i], most[i]);

    /// <summary>Towards the lowest point in these variables, as far as the first bound.</summary>
    private void MoveTogether(int[] free)
    {
        double[] changes = NewtonStep(free);
        double share = 1;
        for (int i = 0; i < free.Length; i++)
        {
            double bound = changes[i] < 0 ? least[free[i]] : most[free[i]];
            share = Math.Min(share, Math.Abs((bound - step[free[i]]) / changes[i]));
        }

        for (int i = 0; i < free.Length; i++)
            Move(free[i], share * changes[i]);
    }

    /// <summary>By Gauss-Jordan elimination. Each row ends with its right-hand side.</summary>
    private double[] NewtonStep(int[] free)
    {
        double[] RowOf(int i) => [.. free.Select(j => model.Curvature[i][j]), -Slope(i)];

        double[][] rows = Array.ConvertAll(free, RowOf);
        for (int pivot = 0; pivot < rows.Length; pivot++)
        {
            rows[pivot][pivot] = Math.Max(rows[pivot][pivot], Quadratic.LeastCurvature);
            for (int i = 0; i < rows.Length; i++)
            {
                if (i != pivot)
                    Spans.AddMultiple(rows[i], -rows[i][pivot] / rows[pivot][pivot], rows[pivot]);
            }
        }

        return [.. rows.Select((row, i) => row[^1] / row[i])];
    }
}
