namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>
/// The equivalent-linear iteration of SHAKE (Schnabel, Lysmer and Seed, 1972) for one horizontal: solve the linear
/// ground, read each sublayer's modulus and damping at its effective strain, and repeat until they stay.
/// </summary>
internal sealed class Iteration(Run run, int component, MethodOptions method, Scratch scratch)
{
    // Our marks. The padding is doubled until the surface is at rest in it, so that no motion wraps round.
    private const double LeastPaddingSeconds = 10;
    private const double TravelTimesOfPadding = 4;
    private const double MostPaddingSeconds = 600;
    private const double ShareOfPeakAtRest = 0.005;

    private readonly Sublayer[] sublayers = run.Site.Sublayers;
    private SoilState[] states = [];
    private double[] strains = [];
    private double change;
    private int count;

    private WaveColumn Column => new(run.Site, states, method);

    public Solution Solve(CancellationToken cancellation)
    {
        double padding = LeastPaddingSeconds + TravelTimesOfPadding * run.Site.TravelTime;
        var grid = FrequencyGrid.Padded(run.Motion.Length, run.Motion.Interval, padding);
        states = FirstGuess(grid);
        Converge(grid, cancellation);
        bool rings = Rings(grid);
        while (rings && (grid.Length - run.Motion.Length) * grid.Interval < MostPaddingSeconds)
        {
            grid = grid.Doubled;
            Converge(grid, cancellation);
            rings = Rings(grid);
        }

        AddStrainsOfLinearLayers(grid);
        return new Solution(Column, grid, states, strains)
        {
            Iterations = count,
            Change = change,
            Rings = rings,
        };
    }

    /// <summary>As in Strata, the strain of a plane wave: the input's peak velocity over Vs.</summary>
    private SoilState[] FirstGuess(FrequencyGrid grid)
    {
        var velocity = scratch.Series[0].Take(grid.Vectors);
        run.Motion.Velocity(grid)[component].CopyTo(velocity);
        double peak = run.Scale * InverseFft.Transform(velocity);
        return Array.ConvertAll(sublayers, sublayer => sublayer.At(peak / sublayer.Vs));
    }

    /// <summary>It ends on the states that gave the strains, so that all results are of one linear ground.</summary>
    private void Converge(FrequencyGrid grid, CancellationToken cancellation)
    {
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            strains = PeakStrains(grid, i => sublayers[i].Curve is not null);
            SoilState[] next = [.. sublayers.Select((sublayer, i) => sublayer.At(method.StrainRatio * strains[i]))];
            change = states.Zip(next, (state, other) => state.ChangeTo(other)).DefaultIfEmpty().Max();
            count++;
            if (change <= method.Tolerance || count >= method.MaxIterations)
                return;

            states = next;
        }
    }

    private double[] PeakStrains(FrequencyGrid grid, Predicate<int> isWanted)
    {
        double[] peaks = scratch.Sweep.PeakStrains(Column, grid, run.Motion.Velocity(grid)[component], isWanted);
        if (!peaks.All(double.IsFinite))
        {
            throw new BadInputException(
                $"The waves in {run.Site.Name} grow beyond all bounds. Check its Vs, density and damping."
            );
        }

        return Array.ConvertAll(peaks, peak => peak * run.Scale);
    }

    private void AddStrainsOfLinearLayers(FrequencyGrid grid)
    {
        if (sublayers.Any(sublayer => sublayer.Curve is null))
            strains = [.. strains.Zip(PeakStrains(grid, i => sublayers[i].Curve is null), Math.Max)];
    }

    /// <summary>Looks at the padding's third quarter. Its last holds what hysteretic damping sends ahead.</summary>
    private bool Rings(FrequencyGrid grid)
    {
        var surface = scratch.Series[0].Take(grid.Vectors);
        scratch.Sweep.Surface(Column, grid, run.Motion.Acceleration(grid)[component], surface);
        double peak = InverseFft.Transform(surface);

        int quarter = (grid.Length - run.Motion.Length) / 4;
        double[] late = InverseFft.InOrder(surface, grid.Length - 2 * quarter, quarter);
        return Array.Exists(late, sample => Math.Abs(sample) > ShareOfPeakAtRest * peak);
    }
}
