using MathNet.Numerics.LinearAlgebra;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>
/// Fits equation 6 by minimising equation 9. For each number of peaks and kind of base, a seeded particle swarm and the fit with
/// one peak fewer give starting points, which Levenberg and Marquardt's method polishes.
/// A point is the logarithms of beta1² or beta2, of f0, and of alpha, h and f for each peak.
/// </summary>
internal sealed class CompositeFitter(double[] frequencies, double[] amplitudes, int seed)
{
    /// <summary>Each further peak must leave no more than this share of the error.</summary>
    private const double Worthwhile = 0.9;

    private readonly Random random = new(seed);
    private readonly double highest = amplitudes.Max();

    /// <summary>The fit with the fewest peaks that does about as well as any, and its mean squared error.</summary>
    public (Composite Fit, double Error) Fit(int maxPeaks)
    {
        Trial[] last =
        [
            .. new[] { false, true }.Select(falls =>
                Polish(falls, [2 * Math.Log(amplitudes[0]), Math.Log(frequencies[^1])])
            ),
        ];
        Trial? chosen = null;
        for (
            int peaks = 1;
            peaks <= maxPeaks && 3 * peaks + 2 < frequencies.Length && !(chosen?.Error < 1e-10 * highest * highest);
            peaks++
        )
        {
            var before = last;
            last = Array.ConvertAll(before, own =>
                before
                    .SelectMany(Extended)
                    .Append(Swarm(own.Falls, peaks))
                    .Select(start => Polish(own.Falls, start))
                    .MinBy(trial => trial.Error)!
            );
            var best = last.MinBy(trial => trial.Error)!;
            chosen =
                chosen is null
                || best.Error < chosen.Error * Math.Pow(Worthwhile, (best.Point.Length - chosen.Point.Length) / 3)
                    ? best
                    : chosen;
        }

        double[] p = Array.ConvertAll(chosen!.Point, Math.Exp);
        ImmutableArray<Bump> bumps =
        [
            .. p[2..].Chunk(3).Select(peak => new Bump(peak[0], peak[1], peak[2])).OrderBy(peak => peak.F),
        ];
        return (
            chosen.Falls ? new Composite(0, p[0], p[1], bumps) : new Composite(Math.Sqrt(p[0]), 0, 0, bumps),
            chosen.Error
        );
    }

    private (double Low, double High) Bounds(int index) =>
        (index < 2 ? index - 2 : (index - 2) % 3) switch
        {
            -2 or 0 => (2 * Math.Log(highest) - 14, 2 * Math.Log(highest) + 1.5),
            -1 => (Math.Log(frequencies[0]), Math.Log(10 * frequencies[^1])),
            1 => (Math.Log(0.003), 0),
            _ => (Math.Log(frequencies[0]), Math.Log(1.25 * frequencies[^1])),
        };

    /// <summary>The curve less the data, and perhaps its derivatives by each coordinate, row by row.</summary>
    private double[] Residuals(bool falls, double[] point, double[]? jacobian = null)
    {
        double[] p = Array.ConvertAll(point, Math.Exp),
            residuals = new double[frequencies.Length],
            row = new double[p.Length];
        for (int n = 0; n < residuals.Length; n++)
        {
            double ff = frequencies[n] * frequencies[n],
                kept = falls ? p[1] * p[1] / (ff + p[1] * p[1]) : 1,
                square = row[0] = p[0] * kept;
            row[1] = 2 * square * (1 - kept);
            for (int i = 2; i < p.Length; i += 3)
            {
                double centre = p[i + 2] * p[i + 2],
                    width = 4 * p[i + 1] * p[i + 1] * centre * ff,
                    gap = centre - ff,
                    whole = gap * gap + width;
                square += row[i] = p[i] * width / whole;
                (row[i + 1], row[i + 2]) = (
                    2 * row[i] * gap * gap / whole,
                    row[i] * (2 * gap * gap - 4 * gap * centre) / whole
                );
            }

            double curve = Math.Sqrt(square);
            residuals[n] = curve - amplitudes[n];
            for (int i = 0; jacobian is not null && i < p.Length; i++)
                jacobian[n * p.Length + i] = row[i] / (2 * curve);
        }

        return residuals;
    }

    private double Error(bool falls, double[] point) =>
        Residuals(falls, point).Sum(residual => residual * residual) / frequencies.Length;

    /// <summary>The fit with one more peak: at each of the three places where it falls shortest, or beside a peak that may be two.</summary>
    private IEnumerable<double[]> Extended(Trial trial)
    {
        double[] residuals = Residuals(trial.Falls, trial.Point);
        var dips = Enumerable
            .Range(0, residuals.Length)
            .Where(n =>
                (n == 0 || residuals[n] <= residuals[n - 1])
                && (n == residuals.Length - 1 || residuals[n] < residuals[n + 1])
            )
            .OrderBy(n => residuals[n])
            .Take(3);
        return dips.Select(n =>
                (double[])
                    [
                        .. trial.Point,
                        Math.Log(Math.Max(-2 * amplitudes[n] * residuals[n], 0.01 * highest * highest)),
                        Math.Log(0.08),
                        Math.Log(frequencies[n]),
                    ]
            )
            .Concat(
                trial
                    .Point[2..]
                    .Chunk(3)
                    .Select(peak => (double[])[.. trial.Point, peak[0] - 1.5, peak[1], peak[2] + Math.Exp(peak[1])])
            );
    }

    /// <summary>Equations 10 and 11, with Clerc and Kennedy's usual weights.</summary>
    private double[] Swarm(bool falls, int peaks)
    {
        const int Particles = 30,
            Steps = 60;
        var bounds = Enumerable.Range(0, 2 + 3 * peaks).Select(Bounds).ToArray();
        double[][] places =
        [
            .. Enumerable
                .Range(0, Particles)
                .Select(_ =>
                    Array.ConvertAll(bounds, range => double.Lerp(range.Low, range.High, random.NextDouble()))
                ),
        ];
        double[][] speeds = Array.ConvertAll(places, place => new double[place.Length]);
        var own = Array.ConvertAll(places, place => new Trial(falls, [.. place], Error(falls, place)));
        for (int step = 0; step < Steps; step++)
        {
            double[] leader = own.MinBy(trial => trial.Error)!.Point;
            for (int k = 0; k < Particles; k++)
            {
                for (int i = 0; i < bounds.Length; i++)
                {
                    speeds[k][i] =
                        0.73 * speeds[k][i]
                        + 1.5 * random.NextDouble() * (own[k].Point[i] - places[k][i])
                        + 1.5 * random.NextDouble() * (leader[i] - places[k][i]);
                    places[k][i] = Math.Clamp(places[k][i] + speeds[k][i], bounds[i].Low, bounds[i].High);
                }

                if (Error(falls, places[k]) is var error && error < own[k].Error)
                    own[k] = new Trial(falls, [.. places[k]], error);
            }
        }

        return own.MinBy(trial => trial.Error)!.Point;
    }

    private Trial Polish(bool falls, double[] start)
    {
        Trial At(IEnumerable<double> point)
        {
            double[] inside = [.. point.Select((value, i) => Math.Clamp(value, Bounds(i).Low, Bounds(i).High))];
            return new Trial(falls, inside, Error(falls, inside));
        }

        var best = At(start);
        var jacobian = new double[frequencies.Length * start.Length];
        for (double damping = 1e-2, gain = 1, round = 0; round < 80 && gain > 1e-5; round++)
        {
            var residuals = Vector<double>.Build.Dense(Residuals(falls, best.Point, jacobian));
            var (normal, slope) = NormalEquations(jacobian, residuals);
            for (gain = 0; gain == 0 && damping < 1e6; damping *= gain > 0 ? 0.2 : 5)
            {
                var step = (
                    normal
                    + Matrix<double>.Build.DenseOfDiagonalVector(
                        damping * (normal.Diagonal() + 1e-6 * normal.Diagonal().Maximum())
                    )
                ).Solve(slope);
                if (
                    At(best.Point.Select((value, i) => value - Math.Clamp(step[i], -1, 1))) is var next
                    && next.Error < best.Error
                )
                {
                    (gain, best) = (1 - next.Error / best.Error, next);
                }
            }
        }

        return best;
    }

    private static (Matrix<double> Normal, Vector<double> Slope) NormalEquations(
        double[] jacobian,
        Vector<double> residuals
    )
    {
        int size = jacobian.Length / residuals.Count;
        double[] normal = new double[size * size],
            slope = new double[size];
        for (int n = 0; n < residuals.Count; n++)
        {
            var row = jacobian.AsSpan(n * size, size);
            for (int i = 0; i < size; i++)
            {
                slope[i] += row[i] * residuals[n];
                for (int j = 0; j < size; j++)
                    normal[i * size + j] += row[i] * row[j];
            }
        }

        return (Matrix<double>.Build.Dense(size, size, normal), Vector<double>.Build.Dense(slope));
    }

    /// <param name="Falls">The base is equation 7, and not a constant.</param>
    /// <param name="Point">The parameters' logarithms.</param>
    /// <param name="Error">Equation 9.</param>
    private sealed record Trial(bool Falls, double[] Point, double Error);
}
