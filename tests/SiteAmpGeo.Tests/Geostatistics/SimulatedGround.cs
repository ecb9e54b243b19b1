using MathNet.Numerics.LinearAlgebra;
using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Tests;

/// <summary>What a synthetic field has besides a nugget.</summary>
[Flags]
public enum Ground
{
    Noise = 0,

    /// <summary>An exponential structure of range 20 km.</summary>
    Plain = 1,

    /// <summary>A range of 40 km towards the north-east, and of 8 km across.</summary>
    Stretched = 2,

    /// <summary>An exponential structure of range 1.5 km, and a Gaussian one of 30 km.</summary>
    Nested = 4,

    /// <summary>A structure that decays with distance and with the difference in the first drift.</summary>
    Decaying = 8,

    /// <summary>A sine wave in the second drift.</summary>
    Curved = 16,

    /// <summary>Two structures, both five times as long towards the north-east as across.</summary>
    StretchedAndNested = 32,
}

/// <summary>Synthetic values in a square of 100 km, with two drifts. Places are in pairs, under 3 km apart.</summary>
internal sealed class SimulatedGround
{
    private const double Nugget = 0.05;

    private readonly Ground ground;
    private readonly double[] x;
    private readonly double[] y;
    private readonly double[] a;
    private readonly double[] b;
    private readonly double[] values;

    public SimulatedGround(Ground ground, int count, int seed)
    {
        this.ground = ground;
        var random = new Random(seed);
        double[] InPairs(double[] anywhere) =>
            [.. anywhere.Select((own, i) => i % 2 == 0 ? own : anywhere[i - 1] + random.Between(-2000, 2000))];
        x = InPairs(random.Many(count, 400_000, 500_000));
        y = InPairs(random.Many(count, 3_800_000, 3_900_000));
        a = random.Many(count, -2, 2);
        b = random.Many(count, 100, 700);

        var root = Matrix<double>.Build.Dense(count, count, Covariance).Cholesky().Factor;
        var field = root * Vector<double>.Build.Dense(count, _ => random.Normal());
        values = [.. field.Select((value, i) => value + a[i] / 2 + Only(Ground.Curved, Math.Sin(b[i] / 80)))];
    }

    public Observations Observed(Range part, bool hasDrift = true) =>
        new(x[part], y[part], values[part], drift: hasDrift ? [a[part], b[part]] : null);

    public Targets Places(Range part) =>
        new([.. x[part]], [.. y[part]])
        {
            Drift =
            [
                [.. a[part]],
                [.. b[part]],
            ],
        };

    /// <summary>With the columns easting, northing, a, b and v; and u, which is v less its drift.</summary>
    public string Csv(Range part)
    {
        var rows = values.Select((v, i) => $"{x[i]},{y[i]},{a[i]},{b[i]},{v},{v - a[i] / 2}").ToArray()[part];
        return string.Join('\n', rows.Prepend("easting,northing,a,b,v,u"));
    }

    private double Only(Ground part, double value) => ground.HasFlag(part) ? value : 0;

    private double Covariance(int i, int j)
    {
        double east = x[i] - x[j];
        double north = y[i] - y[j];
        double distance = double.Hypot(east, north);
        double stretched = double.Hypot(east + north, 5 * (east - north)) / Math.Sqrt(2);
        return (i == j ? Nugget : 0)
            + Only(Ground.Plain, Math.Exp(-distance / 20_000))
            + Only(Ground.Stretched, Math.Exp(-stretched / 40_000))
            + Only(Ground.Nested, Math.Exp(-distance / 1500) / 2 + Math.Exp(-Math.Pow(distance / 30_000, 2)))
            + Only(
                Ground.StretchedAndNested,
                Math.Exp(-stretched / 4000) / 2 + Math.Exp(-Math.Pow(stretched / 60_000, 2))
            )
            + Only(Ground.Decaying, Math.Exp(-distance / 30_000 - Math.Pow(a[i] - a[j], 2)));
    }
}
