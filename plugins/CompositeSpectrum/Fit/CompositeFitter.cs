namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>
/// Fits equation 6 by minimising equation 9. For each number of peaks and kind of base, a seeded particle swarm and the
/// fits with one peak fewer give starting points, which Levenberg and Marquardt's method polishes.
/// </summary>
internal sealed class CompositeFitter
{
    /// <summary>Each further peak must leave no more than this share of the error.</summary>
    private const double Worthwhile = 0.9;

    /// <summary>An error under this share of the spectrum's highest square calls for no further peak.</summary>
    private const double NegligibleError = 1e-10;

    // A new peak starts at each of the few places where the fit falls shortest. Its alpha is at least a share of the
    // spectrum's highest square.
    private const int ShortfallsTried = 3;
    private const double LeastNewAlpha = 0.01;
    private const double NewH = 0.08;

    /// <summary>A new peak beside an old one starts this much lower in ln alpha.</summary>
    private const double TwinLogDrop = 1.5;

    private static readonly BaseKind[] BaseKinds = [BaseKind.Constant, BaseKind.LowPass];

    private readonly Spectrum spectrum;
    private readonly double highest;
    private readonly FitProblem problem;
    private readonly ParticleSwarm swarm;
    private readonly RunContext context;

    public CompositeFitter(Spectrum spectrum, int seed, RunContext context)
    {
        this.context = context;
        this.spectrum = spectrum;
        highest = spectrum.Amplitudes.Max();
        problem = new FitProblem(spectrum);
        swarm = new ParticleSwarm(problem, seed, context.Cancellation);
    }

    /// <summary>The fit with the fewest peaks that does about as well as any. It has one at least.</summary>
    public FittedSite Fit(int maxPeaks)
    {
        var fits = WithOneMorePeak(BasesAlone());
        var chosen = Trial.Best(fits);
        for (int peaks = 2; peaks <= maxPeaks; peaks++)
        {
            bool hasTooFewData = Trial.ParameterCount(peaks) >= problem.FrequencyCount;
            bool isExact = chosen.Error < NegligibleError * highest * highest;
            if (hasTooFewData || isExact)
                break;

            context.Progress?.Report((peaks - 1.0) / maxPeaks);
            fits = WithOneMorePeak(fits);
            var best = Trial.Best(fits);
            if (best.Error < chosen.Error * Math.Pow(Worthwhile, best.PeakCount - chosen.PeakCount))
                chosen = best;
        }

        return new FittedSite(spectrum, chosen.ToComposite(), chosen.Error);
    }

    /// <summary>A fit for each kind of base, starting level with the spectrum's first amplitude.</summary>
    private Trial[] BasesAlone()
    {
        double[] start = [2 * Math.Log(spectrum.Amplitudes[0]), Math.Log(spectrum.Frequencies[^1])];
        return Array.ConvertAll(BaseKinds, kind => Polish(kind, start));
    }

    /// <summary>A fit for each kind of base. Each starts from the earlier fits of both kinds.</summary>
    private Trial[] WithOneMorePeak(Trial[] earlier)
    {
        int peaks = earlier[0].PeakCount + 1;
        var extended = earlier.SelectMany(fit => NewPeaksFor(fit).Select(fit.PointWith)).ToList();

        List<Trial> fits = [];
        foreach (var kind in BaseKinds)
        {
            double[][] starts = [.. extended, swarm.Search(kind, peaks)];
            fits.Add(Trial.Best(starts.Select(start => Polish(kind, start))));
        }

        return [.. fits];
    }

    private Trial Polish(BaseKind kind, double[] start) =>
        LevenbergMarquardt.Polish(problem, kind, start, context.Cancellation);

    /// <summary>Where one more peak may help: where the fit falls shortest, or beside a peak that may be two.</summary>
    private IEnumerable<LogPeak> NewPeaksFor(Trial fit)
    {
        double[] residuals = problem.Residuals(fit.Base, fit.Point);
        var dips = Enumerable.Range(0, residuals.Length).Where(n => IsDip(residuals, n));
        foreach (int n in dips.OrderBy(n => residuals[n]).Take(ShortfallsTried))
        {
            // To first order, this is what G² lacks.
            double lacking = -2 * spectrum.Amplitudes[n] * residuals[n];
            double alpha = Math.Max(lacking, LeastNewAlpha * highest * highest);
            yield return new LogPeak(Math.Log(alpha), Math.Log(NewH), Math.Log(spectrum.Frequencies[n]));
        }

        foreach (var peak in fit.Peaks)
        {
            double h = Math.Exp(peak.LogH);
            yield return new LogPeak(peak.LogAlpha - TwinLogDrop, peak.LogH, peak.LogF + h);
        }
    }

    private static bool IsDip(double[] values, int n)
    {
        bool fallsTo = n == 0 || values[n] <= values[n - 1];
        bool risesFrom = n == values.Length - 1 || values[n] < values[n + 1];
        return fallsTo && risesFrom;
    }
}
