namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>The paper's search for the least error, with Clerc and Kennedy's usual weights.</summary>
internal sealed class ParticleSwarm(FitProblem problem, int seed, CancellationToken cancellation)
{
    private const int Particles = 30;
    private const int Steps = 60;

    /// <summary>w of equation 11.</summary>
    private const double Inertia = 0.73;

    /// <summary>c1 and c2 of equation 11.</summary>
    private const double Pull = 1.5;

    private readonly Random random = new(seed);

    /// <summary>The best point that any particle visits. Each search draws on from where the last one ended.</summary>
    public double[] Search(BaseKind kind, int peaks)
    {
        var swarm = new Particle[Particles];
        for (int k = 0; k < swarm.Length; k++)
            swarm[k] = new Particle(problem.Try(kind, RandomPoint(peaks)));

        for (int step = 0; step < Steps; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            double[] leader = BestPointOf(swarm);
            foreach (var particle in swarm)
            {
                Move(particle, leader);
                var trial = problem.Try(kind, particle.Position);
                if (trial.Error < particle.Best.Error)
                    particle.Best = trial;
            }
        }

        return BestPointOf(swarm);
    }

    private static double[] BestPointOf(Particle[] swarm) => Trial.Best(swarm.Select(particle => particle.Best)).Point;

    private double[] RandomPoint(int peaks)
    {
        var point = new double[Trial.ParameterCount(peaks)];
        for (int i = 0; i < point.Length; i++)
        {
            var (low, high) = problem.Bounds(i);
            point[i] = double.Lerp(low, high, random.NextDouble());
        }

        return point;
    }

    /// <summary>Equations 11 and 10, where p is the particle's own best point and g is the swarm's.</summary>
    private void Move(Particle particle, double[] g)
    {
        double[] x = particle.Position;
        double[] v = particle.Velocity;
        double[] p = particle.Best.Point;
        for (int i = 0; i < x.Length; i++)
        {
            double r1 = random.NextDouble();
            double r2 = random.NextDouble();
            v[i] = Inertia * v[i] + Pull * r1 * (p[i] - x[i]) + Pull * r2 * (g[i] - x[i]);
            x[i] = problem.WithinBounds(x[i] + v[i], i);
        }
    }

    private sealed class Particle(Trial start)
    {
        public double[] Position { get; } = [.. start.Point];

        public double[] Velocity { get; } = new double[start.Point.Length];

        public Trial Best { get; set; } = start;
    }
}
