using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>Not in the paper: events, sectors and stations together, on all records that have an AVS30.</summary>
internal sealed class StationFit(Measure measure, MixedFit fit)
{
    /// <summary>How many more records than stations it takes to tell station terms from residuals.</summary>
    private const int LeastSpareRecords = 5;

    public Measure Measure => measure;

    public double Beta => fit.Coefficients[1];

    public RandomTerm Events => fit.Terms[0];

    public RandomTerm Sectors => fit.Terms[1];

    public RandomTerm Stations => fit.Terms[2];

    public double ResidualSigma => fit.Sigma;

    /// <summary>For each measure. Null unless stations recur.</summary>
    public static StationFit?[] AllOf(List<TwoStages> measures, Likelihood likelihood, RunContext context)
    {
        context.BeginStage("fitting the station terms");
        return context.Map(measures, stages => Of(stages, likelihood, context));
    }

    private static StationFit? Of(TwoStages stages, Likelihood likelihood, RunContext context)
    {
        var samples = stages.Samples.Where(sample => sample.Record.HasAvs30).ToList();
        var events = samples.Select(sample => sample.Record.Event.Id);
        var sectors = samples.Select(sample => sample.Record.SectorKey);
        var stations = samples.ConvertAll(sample => sample.Record.Station);
        if (samples.Count - stations.Distinct().Count() < LeastSpareRecords)
            return null;

        var fit = Equation2.Fit(samples, [events, sectors, stations], stages.Measure, likelihood, context);
        return new StationFit(stages.Measure, fit);
    }
}
