using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>Preconditioned conjugate gradients (Hestenes and Stiefel, 1952), in every lane at once.</summary>
internal static class ConjugateGradient
{
    private const double Tolerance = 1e-3;

    // A large problem gets few steps, since each round of a fit goes on from the last. What they leave is mostly how
    // nested cells share a sum, which no result depends on.
    private const int RowSteps = 3_000_000;
    private const int FewestSteps = 20;
    private const int MostSteps = 200;

    /// <summary>Keeps a lane that is solved exactly from dividing 0 by 0.</summary>
    private static readonly Vector512<double> Tiny = Lanes.All(1e-300);

    /// <summary>Improves b until the error is a small share of each coefficient's own, or the steps run out.</summary>
    /// <param name="ridge">The problem.</param>
    /// <param name="responses">For each row.</param>
    /// <param name="b">The start, and then the answer.</param>
    /// <param name="cancellation">Is heeded at each step.</param>
    public static void Improve(
        Ridge ridge,
        Vector512<double>[] responses,
        Vector512<double>[] b,
        CancellationToken cancellation
    )
    {
        var preconditioner = new Preconditioner(ridge);
        var gradient = new Vector512<double>[b.Length];
        var scaled = new Vector512<double>[b.Length];
        var direction = new Vector512<double>[b.Length];
        var curvature = new Vector512<double>[b.Length];
        ridge.Gradient(b, responses, gradient);

        int mostSteps = Math.Clamp(RowSteps / responses.Length, FewestSteps, MostSteps);
        var lastSize = Lanes.All(1);
        var smallEnough = Lanes.All(Tolerance * Tolerance * b.Length);
        for (int step = 0; step < mostSteps; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            preconditioner.Apply(gradient, scaled);
            var size = Lanes.Dot(gradient, scaled);
            if (Vector512.LessThanAll(size, smallEnough))
                return;

            var kept = size / (lastSize + Tiny);
            for (int column = 0; column < b.Length; column++)
                direction[column] = kept * direction[column] - scaled[column];

            ridge.Gradient(direction, responses: null, curvature);
            var length = size / (Lanes.Dot(direction, curvature) + Tiny);
            for (int column = 0; column < b.Length; column++)
            {
                b[column] += length * direction[column];
                gradient[column] += length * curvature[column];
            }

            lastSize = size;
        }
    }
}
