using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

/// <summary>The covariance within the event: phi and the range as given, and otherwise fitted with a nugget.</summary>
/// <param name="Variogram">Exponential, with phi² as its partial sill.</param>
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
        return Fitted(fitter, options, longestRange: data.Diagonal / FewestRangesAcross);
    }

    /// <summary>By restricted likelihood, which the bias does not enter.</summary>
    private static CovarianceFit Fitted(VariogramFitter fitter, ConditionedOptions options, double longestRange)
    {
        var request = new VariogramRequest(VariogramShape.Exponential)
        {
            PartialSill = options.Phi * options.Phi,
            Range = options.Range?.Metres,
        };
        var variogram = fitter.Fit(request).Variogram;
        bool isTooLong = options.Range is null && variogram.Range > longestRange;
        if (isTooLong)
            variogram = fitter.Fit(request with { Range = longestRange }).Variogram;
        return new CovarianceFit(variogram, IsFitted: true, isTooLong);
    }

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
