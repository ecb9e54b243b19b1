using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

/// <summary>The user's map of site terms, on the scale of the residuals.</summary>
internal sealed class GivenSiteMap
{
    private readonly Surface surface;
    private readonly double factor;

    public GivenSiteMap(Surface surface, Samples records, PriorMotion prior, RunContext context)
    {
        BadInputException.ThrowIf(
            surface.ColumnName is not null,
            "site-map",
            $"{surface.ColumnName} is a column, which has no values between stations. Give it as term."
        );
        this.surface = surface;

        // What was kriged under the log transform is a factor, and no term.
        var stated = surface.Band.Quantity;
        if (surface.Band.Scale == Scale.Log10)
            stated = stated with { Unit = stated.Unit ?? "ratio" };
        factor = TermScale.FactorOf(stated, prior, "The site map");

        Estimate[] known = [.. At(records.Locations).OfType<Estimate>()];
        BadInputException.ThrowIf(
            known.Length == 0,
            "site-map",
            $"The site map has no value at any station of {records.Table.Source}. Check that it covers them."
        );
        TermScale.WarnOfFactors([.. known.Select(term => term.Value)], prior.Scale, "The site map", context);
        Unmapped = new Estimate(0, known.Average(term => term.Value * term.Value + term.Variance));
    }

    /// <summary>For a place that the map leaves empty: no term, with the terms' usual size as its deviation.</summary>
    public Estimate Unmapped { get; }

    public bool HasDeviation => surface.Band.Uncertainty is not null;

    /// <summary>Null where it has no value. Without a deviation, it is taken as exact.</summary>
    public Estimate?[] At(Locations at)
    {
        var deviations = surface.Deviation(at);
        Estimate? TermAt(double value, int index)
        {
            double deviation = deviations?[index] ?? 0;
            bool isKnown = double.IsFinite(value) && double.IsFinite(deviation);
            return isKnown ? new Estimate(factor * value, Math.Pow(factor * deviation, 2)) : null;
        }

        return [.. surface.Evaluate(at).Select(TermAt)];
    }
}
