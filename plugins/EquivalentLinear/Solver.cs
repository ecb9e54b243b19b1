namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>Carries motions to the surface, and measures them there. Thread-safe.</summary>
internal sealed class Solver(MethodOptions method, Meter meter, bool keepsDetails) : IDisposable
{
    /// <summary>A record is written on past its input's end until it stays under this share of its peak.</summary>
    private const double QuietShare = 0.0001;

    private readonly ThreadLocal<Scratch> scratches = new(() => new Scratch());

    public Response Solve(Run run, CancellationToken cancellation)
    {
        var scratch = scratches.Value!;
        int[] components = [.. Enumerable.Range(0, run.Motion.Components.Count)];
        var solutions = Array.ConvertAll(components, i => new Iteration(run, i, method, scratch).Solve(cancellation));

        var grid = solutions.Select(one => one.Grid).Append(run.Motion.MeasuringGrid).MaxBy(one => one.Length);
        var spectra = Array.ConvertAll(components, i => scratch.Surface(i, grid));
        foreach (int i in components)
            scratch.Sweep.Surface(solutions[i].Column, grid, run.Motion.Acceleration(grid)[i], spectra[i]);

        Detail DetailOf(int i) => new(run.Motion.Components[i], solutions[i], SeriesOf(spectra[i], run, scratch));
        var strains = solutions.SelectMany(one => one.Strains.Zip(run.Site.Sublayers, (peak, at) => (peak, at.Middle)));
        var (maxStrain, depth) = strains.DefaultIfEmpty().Max();
        return new Response(run, meter.Measure(grid, spectra, scratch).Times(run.Scale))
        {
            MaxStrain = maxStrain,
            MaxStrainDepth = depth,
            Iterations = solutions.Max(one => one.Iterations),
            Doubts = solutions.Aggregate(Doubts.None, (doubts, one) => doubts | DoubtsOf(one, run.Site)),
            Details = keepsDetails ? Array.ConvertAll(components, DetailOf) : [],
        };
    }

    public void Dispose() => scratches.Dispose();

    private Doubts DoubtsOf(Solution solution, Site site)
    {
        var doubts = Doubts.None;
        if (solution.Change > method.Tolerance)
            doubts |= Doubts.NotConverged;
        if (solution.Strains.Any(strain => strain > method.StrainLimit))
            doubts |= Doubts.LargeStrain;
        if (site.Sublayers.Where((one, i) => method.StrainRatio * solution.Strains[i] > one.Curve?.LastStrain).Any())
            doubts |= Doubts.BeyondCurve;
        if (solution.Rings)
            doubts |= Doubts.Rings;
        return doubts;
    }

    private static double[] SeriesOf(Lanes[] spectrum, Run run, Scratch scratch)
    {
        var transformed = scratch.Series[0].Take(spectrum.Length);
        spectrum.CopyTo(transformed);
        double peak = InverseFft.Transform(transformed);

        int padding = 2 * Lanes.Count * spectrum.Length - run.Motion.Length;
        double[] series = InverseFft.InOrder(transformed, start: 0, run.Motion.Length + padding * 3 / 4);
        int lastLoud = Array.FindLastIndex(series, sample => Math.Abs(sample) > QuietShare * peak);
        return [.. series.Take(Math.Max(run.Motion.Length, lastLoud + 1)).Select(sample => sample * run.Scale)];
    }
}
