using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

/// <summary>The covariance within the event: phi and the range as given, and otherwise fitted with a nugget.</summary>
/// <param name="Variogram">Exponential, with phi² as its partial sill. It may have a second structure.</param>
/// <param name="IsFitted">Something in it comes from the records.</param>
/// <param name="IsRangeHeld">The records favour a longer range than they can tell from a bias.</param>
internal sealed record CovarianceFit(Variogram Variogram, bool IsFitted, bool IsRangeHeld = false)
{
    /// <summary>For a bias, phi, a range and a nugget.</summary>
    private const int FewestToFit = 4;

    /// <summary>Our mark: fewer places give phi and the range only roughly.</summary>
    private const int FewestToFitWell = 20;

    /// <summary>Our choice: correlation falls to 5 % within the records' area. What all share is the bias.</summary>
    private const double FewestRangesAcross = 3;

    /// <exception cref="BadInputException">The records cannot give what the options leave open.</exception>
    public static CovarianceFit Of(Observations data, ConditionedOptions options, RunContext context)
    {
        if (options.GivesCovariance || data.Count < FewestToFit)
            return Given(options, $"The records are at only {Words.Count(data.Count, "place")}", context);

        var fitter = new VariogramFitter(data) { Cancellation = context.Cancellation };
        if (fitter.IsConstant)
            return Given(options, "The records differ from the prior by the same amount everywhere", context);

        if (data.Count < FewestToFitWell && (options.Phi is null || options.Range is null))
        {
            context.Warn(
                $"{data.Count} places give phi and the range only roughly, so the deviation may be too small. "
                    + "Give --phi and --range from a published model if you can."
            );
        }

        context.BeginStage("fitting the residuals");
        return Fitted(fitter, data, options);
    }

    /// <summary>By restricted likelihood, which the bias does not enter.</summary>
    private static CovarianceFit Fitted(VariogramFitter fitter, Observations data, ConditionedOptions options)
    {
        var request = new VariogramRequest(VariogramShape.Exponential)
        {
            PartialSill = options.Phi * options.Phi,
            Range = options.Range?.Metres,
        };
        double longestRange = data.Diagonal / FewestRangesAcross;
        var fit = fitter.Fit(request);
        bool isTooLong = options.Range is null && fit.Variogram.Range > longestRange;
        if (isTooLong)
            fit = fitter.Fit(request with { Range = longestRange });

        bool isFree = options.Phi is null && options.Range is null && data.Count >= FormChoice.FewestStations;
        if (isFree && OfTwoScales(fitter, fit, longestPracticalRange: data.Diagonal) is { } nested)
            return new CovarianceFit(LongerFirst(nested.Variogram), IsFitted: true, nested.ReachesLongestRange);
        return new CovarianceFit(fit.Variogram, IsFitted: true, isTooLong);
    }

    /// <summary>
    /// The prior may err over a region, as by a wrong decay with distance, and the ground over a few kilometres. One
    /// range cannot follow both. Null unless the records pass kriging's test for a second structure. Both stay
    /// exponential, since a smoother one would carry a trend on beyond the stations.
    /// </summary>
    private static VariogramFit? OfTwoScales(VariogramFitter fitter, VariogramFit plain, double longestPracticalRange)
    {
        var request = new FormRequest
        {
            Forms = [VariogramForm.Nested],
            HoldsShape = true,
            LongestPracticalRange = longestPracticalRange,
        };
        return FormChoice.Run(fitter, new VariogramContest([plain], fitter.FitNugget()), request).Richer;
    }

    private static Variogram LongerFirst(Variogram nested) =>
        nested.Second is { } second && second.Range > nested.Range
            ? nested with
            {
                PartialSill = second.PartialSill,
                Range = second.Range,
                Second = new NestedStructure(nested.Shape, nested.PartialSill, nested.Range),
            }
            : nested;

    private static CovarianceFit Given(ConditionedOptions options, string lack, RunContext context)
    {
        if (options is not { Phi: { } phi, Range: { } range })
        {
            throw new BadInputException(
                $"{lack}, so phi and the range cannot be fitted. Give --tau, --phi and --range from a published model."
            );
        }

        if (options.Tau is null)
            context.Warn($"{lack}, so no nugget is fitted, and they alone decide the bias. Give --tau too.");
        return new CovarianceFit(new Variogram(VariogramShape.Exponential, phi * phi, range.Metres), IsFitted: false);
    }
}
