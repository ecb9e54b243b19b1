using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>
/// The uncertainty of a fit to simulations, in which every site meets every motion. The coefficients move as each
/// motion is left out, and as each site is, and the two variances are added. Resampling a handful of motions would miss
/// the sites' share, and understate their own.
/// </summary>
internal sealed class Jackknife : IUncertainty
{
    /// <summary>With more motions or sites than this, several are left out at a time.</summary>
    private const int MostGroups = 100;

    private readonly double[] coefficients;

    /// <summary>For the sites, and for the motions if there are several: a1, b1, a2 and b2 without each.</summary>
    private readonly List<double[][]> refits = [];

    public Jackknife(CorrectedRecords records, Coefficients fit, AmplitudeFitOptions options, RunContext context)
    {
        coefficients = fit.All;
        context.BeginStage("leaving sites and motions out");
        refits.Add(Refit(records, record => record.Station, options, context));
        if (records.Events.Count > 1)
            refits.Add(Refit(records, record => record.Event, options, context));
    }

    public IEnumerable<double> Lower95 => coefficients.Select((value, i) => value - Margin(i));

    public IEnumerable<double> Upper95 => coefficients.Select((value, i) => value + Margin(i));

    public Covariance ToCovariance() =>
        new(Covariance.UpperTriangle().Select(cell => refits.Sum(fits => CovarianceOf(fits, cell.Row, cell.Column))));

    /// <summary>Half the 95 % interval. Each share has Student's t for its own number of groups.</summary>
    public double Margin(int coefficient)
    {
        double Squared(double[][] fits) =>
            Math.Pow(Student.T95(fits.Length - 1), 2) * CovarianceOf(fits, coefficient, coefficient);
        return Math.Sqrt(refits.Sum(Squared));
    }

    private static double[][] Refit(
        CorrectedRecords records,
        Func<FitRecord, string> nameOf,
        AmplitudeFitOptions options,
        RunContext context
    )
    {
        var names = records.All.Select(nameOf).Distinct().Order(StringComparer.Ordinal);
        var groupOf = names.Index().ToDictionary(name => name.Item, name => name.Index % MostGroups);
        int[] groups = [.. records.All.Select(record => groupOf[nameOf(record)])];
        double[] FitWithout(int group)
        {
            Point[] others = [.. records.All.Where((_, i) => groups[i] != group).Select(record => record.Point)];
            return (others.Length > 0 ? Regressions.Fit(others, options.Method)?.All : null)
                ?? throw new BadInputException(
                    $"{options.Records.Source}: the fit fails when one site or motion is left out, so its "
                        + "uncertainty is unknown. Add sites, or give equivalent-linear several levels."
                );
        }

        return context.Map([.. groups.Distinct().Order()], FitWithout);
    }

    private static double CovarianceOf(double[][] fits, int i, int j)
    {
        double meanI = fits.Average(fit => fit[i]);
        double meanJ = fits.Average(fit => fit[j]);
        return (fits.Length - 1) * fits.Average(fit => (fit[i] - meanI) * (fit[j] - meanJ));
    }
}
