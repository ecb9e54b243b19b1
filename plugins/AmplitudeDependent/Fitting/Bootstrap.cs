using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>
/// The uncertainty of the coefficients, from fits to resampled records. Whole events are drawn, since an event's
/// records are not independent.
/// </summary>
internal sealed class Bootstrap : IUncertainty
{
    /// <summary>a1, b1, a2 and b2 of each draw that could be fitted.</summary>
    private readonly double[][] draws;

    public Bootstrap(CorrectedRecords records, AmplitudeFitOptions options, RunContext context)
    {
        // Each draw has its own seed, so that threads change nothing.
        var random = new Random(options.Seed);
        int[] seeds = [.. Enumerable.Range(0, options.Resamples).Select(_ => random.Next())];

        EventPoints[] events = [.. records.Events];
        context.BeginStage("resampling the events");
        var fits = context.Map(seeds, seed => Regressions.Fit(Resample(events, seed), options.Method));
        draws = [.. fits.OfType<Coefficients>().Select(fit => fit.All)];

        bool mostFailed = 2 * draws.Length < seeds.Length;
        if (mostFailed)
        {
            throw new BadInputException(
                $"{options.Records.Source}: the fit rests on so few events that it fails when they are resampled. "
                    + "Add events."
            );
        }
    }

    public IEnumerable<double> Lower95 => Quantiles(0.025);

    public IEnumerable<double> Upper95 => Quantiles(0.975);

    public Covariance ToCovariance() =>
        new(Covariance.UpperTriangle().Select(cell => CovarianceOf(cell.Row, cell.Column)));

    /// <summary>For each coefficient, the value that a share of the draws lies under.</summary>
    private IEnumerable<double> Quantiles(double share) =>
        Enumerable.Range(0, Coefficients.Count).Select(i => Descriptive.Quantile(DrawsOf(i), share));

    private static List<Point> Resample(EventPoints[] events, int seed)
    {
        var drawn = new Random(seed).GetItems(events, events.Length);
        return [.. drawn.SelectMany(quake => quake.Points)];
    }

    private IEnumerable<double> DrawsOf(int coefficient) => draws.Select(draw => draw[coefficient]);

    private double CovarianceOf(int i, int j)
    {
        double meanI = DrawsOf(i).Average();
        double meanJ = DrawsOf(j).Average();
        return draws.Sum(draw => (draw[i] - meanI) * (draw[j] - meanJ)) / (draws.Length - 1);
    }
}
