namespace SiteAmpGeo.Geostatistics;

/// <summary>g x + x B x / 2 in a few variables: how a cost is expected to change with a step x.</summary>
internal sealed class Quadratic(int count)
{
    /// <summary>Stands in for a curvature of 0, along which the step runs to its bound.</summary>
    public const double LeastCurvature = 1e-8;

    /// <summary>Powell's damping: one correction lowers a curvature to no less than this share.</summary>
    private const double LeastCurvatureShare = 0.2;

    public double[] Gradient { get; } = new double[count];

    public double[][] Curvature { get; } = [.. Enumerable.Range(0, count).Select(_ => new double[count])];

    /// <summary>Changes to variables that are measured in these units.</summary>
    public void Rescale(double[] units)
    {
        for (int i = 0; i < count; i++)
        {
            Gradient[i] *= units[i];
            for (int j = 0; j < count; j++)
                Curvature[i][j] *= units[i] * units[j];
            Curvature[i][i] = Math.Max(Curvature[i][i], 0) + LeastCurvature;
        }
    }

    /// <summary>Corrects the curvature by how the gradient changed over a step: the damped BFGS update.</summary>
    public void Learn(double[] step, double[] change)
    {
        double[] expected = Array.ConvertAll(Curvature, row => Spans.Dot(row, step));
        double expectedRise = Spans.Dot(expected, step);
        double rise = Spans.Dot(change, step);
        if (!(expectedRise > 0))
            return;

        double leastRise = LeastCurvatureShare * expectedRise;
        double trust = rise >= leastRise ? 1 : (expectedRise - leastRise) / (expectedRise - rise);
        double[] damped = [.. change.Select((seen, i) => trust * seen + (1 - trust) * expected[i])];
        double dampedRise = Math.Max(rise, leastRise);
        for (int i = 0; i < count; i++)
        {
            for (int j = 0; j < count; j++)
                Curvature[i][j] += damped[i] * damped[j] / dampedRise - expected[i] * expected[j] / expectedRise;
        }
    }
}
