using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>The paper's first stage: the terms of equation 2, from the records on soil that stays linear.</summary>
internal sealed class Stage1
{
    private readonly MixedFit withEvents;
    private readonly MixedFit withSectors;

    public Stage1(List<Sample> samples, Measure measure, RegionSectorOptions options, RunContext context)
    {
        string[] events = [.. samples.Select(sample => sample.Record.Event.Id)];
        string[] sectors = [.. samples.Select(sample => sample.Record.SectorKey)];
        if (options.Fit == Fitting.Joint)
        {
            withEvents = Equation2.Fit(samples, [events, sectors], measure, options.Likelihood, context);
            withSectors = withEvents;
        }
        else
        {
            // The paper's way: event terms first, and sector terms of zero mean from what they leave.
            withEvents = Equation2.Fit(samples, [events], measure, options.Likelihood, context);
            var model = new MixedModel(withEvents.Residuals, fixedColumns: [], [sectors], context.Cancellation);
            withSectors = model.Fit(options.Likelihood, progress: null, context.Cancellation);
        }

        RecordCount = samples.Count;
        Mu = samples.Average(sample => Alpha + Beta * sample.Record.LogAvs30Ratio);
    }

    public int RecordCount { get; }

    public double Alpha => withEvents.Coefficients[0];

    public double AlphaError => withEvents.StandardErrors[0];

    public double Beta => withEvents.Coefficients[1];

    public double BetaError => withEvents.StandardErrors[1];

    /// <summary>The mean of the fixed part over these records, for equation 3.</summary>
    public double Mu { get; }

    /// <summary>The paper's eta.</summary>
    public RandomTerm Events => withEvents.Terms[0];

    /// <summary>The paper's delta.</summary>
    public RandomTerm Sectors => withSectors.Terms[^1];

    public double ResidualSigma => withSectors.Sigma;

    /// <summary>Equation 6.</summary>
    public double TotalSigma => double.Hypot(double.Hypot(Events.Sigma, Sectors.Sigma), ResidualSigma);

    /// <summary>0 for an event with no record in stage 1.</summary>
    public double EventTerm(Entry record) => Events.Effects.GetValueOrDefault(record.Event.Id).Value;

    /// <summary>0 for a sector with no record in stage 1.</summary>
    public double SectorTerm(Entry record) => Sectors.Effects.GetValueOrDefault(record.SectorKey).Value;
}
