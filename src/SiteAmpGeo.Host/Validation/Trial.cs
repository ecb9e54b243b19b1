using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Host;

/// <summary>
/// One way of leaving stations out, and how the estimates at them turned out. Errors are on the band's scale.
/// </summary>
internal sealed class Trial
{
    /// <summary>So many deviations either side hold 68 % of a normal distribution.</summary>
    private const double Z68 = 0.994457883209753;

    /// <param name="samples">The stations.</param>
    /// <param name="estimates">For each, made without it.</param>
    /// <param name="folds">Which were left out together.</param>
    /// <param name="prior">As in <see cref="Fit.Prior"/>.</param>
    public Trial(
        Samples samples,
        IReadOnlyList<HeldOut> estimates,
        StationFolds folds,
        IReadOnlyList<double>? prior = null
    )
    {
        var scale = samples.Band.Scale;
        double[] observed = [.. samples.Items.Select(item => scale.Apply(item.Value))];
        double[] departures = prior is null ? observed : [.. observed.Zip(prior, (y, mean) => y - scale.Apply(mean))];
        double[] plainMeans = folds.MeansOfOthers(departures);

        Estimates = estimates;
        Residuals = new double[samples.Count];
        Scores = new double[samples.Count];
        List<PairedErrors> errors = [];
        for (int i = 0; i < samples.Count; i++)
        {
            Residuals[i] = observed[i] - scale.Apply(estimates[i].Estimate);
            Scores[i] = Residuals[i] / double.Hypot(estimates[i].Deviation, samples.Items[i].Error);

            var pair = new PairedErrors(Method: Residuals[i], Rival: departures[i] - plainMeans[i], folds.ClusterOf(i));
            if (pair.AreUsable)
                errors.Add(pair);
        }

        Errors = errors;
    }

    public IReadOnlyList<HeldOut> Estimates { get; }

    /// <summary>Observed less estimated; NaN where there is no estimate.</summary>
    public double[] Residuals { get; }

    /// <summary>Residuals in units of their expected deviation, measurement error included.</summary>
    public double[] Scores { get; }

    /// <summary>
    /// At each station that has an estimate. The rival is the plain mean of the stations that it was made from;
    /// with a prior, it is that prior plus their mean departure from it.
    /// </summary>
    public IReadOnlyList<PairedErrors> Errors { get; }

    public double Rmse => Descriptive.RootMeanSquare(Errors.Select(error => error.Method));

    public double MeanRmse => Descriptive.RootMeanSquare(Errors.Select(error => error.Rival));

    public double Bias => Errors.Count == 0 ? double.NaN : Errors.Average(error => error.Method);

    public bool HasIntervals => Scores.Any(score => !double.IsNaN(score));

    public double Coverage68 => Coverage(Z68);

    public double Coverage95 => Coverage(Band.Z95);

    /// <summary>The share of the scored stations that lie within so many deviations of their estimate.</summary>
    private double Coverage(double deviations)
    {
        int scored = Scores.Count(score => !double.IsNaN(score));
        int within = Scores.Count(score => Math.Abs(score) <= deviations);
        return scored == 0 ? double.NaN : (double)within / scored;
    }
}
