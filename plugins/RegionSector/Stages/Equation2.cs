using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>
/// Equation 2 as a mixed model: log F0 = alpha + beta log(AVS30 / 400), with a random term for each grouping.
/// </summary>
internal static class Equation2
{
    public static MixedFit Fit(
        List<Sample> samples,
        IEnumerable<string>[] groupings,
        Measure measure,
        Likelihood likelihood,
        RunContext context
    )
    {
        var logF0 = samples.Select(sample => sample.LogF0);
        var intercept = samples.Select(_ => 1.0);
        var soil = samples.Select(sample => sample.Record.LogAvs30Ratio);
        try
        {
            var model = new MixedModel(logF0, [intercept, soil], groupings, context.Cancellation);
            return model.Fit(likelihood, context.Progress, context.Cancellation);
        }
        catch (ArgumentException error)
        {
            throw new BadInputException(
                $"The records of {measure} cannot be fitted. {error.Message} "
                    + "Check the flatfile, or cut it to a region.",
                error
            );
        }
    }
}
