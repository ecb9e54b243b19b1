namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

/// <summary>Brings site terms to the scale of the residuals, to which they are added.</summary>
internal static class TermScale
{
    /// <summary>Our mark: so many terms about a mean station are never all above 0, and factors always are.</summary>
    private const int FewestToTellFactors = 10;

    /// <summary>What to multiply terms by. One that states no unit is taken to be on the scale.</summary>
    /// <exception cref="BadInputException">They are of another measure, or are no terms.</exception>
    public static double FactorOf(Quantity quantity, PriorMotion prior, string subject)
    {
        var map = prior.Conversion.Map;
        string? measure = map.IsJmaIntensity ? "intensity" : map.Quantity.Measure;
        if (measure is not null && quantity.Measure is { } stated && !Words.Key(stated).Split(' ').Contains(measure))
            throw new BadInputException($"{subject} is of {stated}, and the records of {measure}. Give terms of that.");

        string? wanted = prior.Scale == Scale.Log10 ? "log10" : prior.Recorded.Quantity.Unit;
        return (quantity.Unit, wanted) switch
        {
            (null, _) or ("intensity", null) => 1,
            ("ln", "log10") => 1 / Math.Log(10),
            ("log10", "ln") => Math.Log(10),
            var (given, needed) when given == needed => 1,
            _ => throw new BadInputException(
                $"{subject} is in {quantity.Unit}, but a term is added to the residuals, which are "
                    + $"{(wanted is null ? "not transformed" : $"in {wanted}")}. Give terms on that scale: for a "
                    + "motion, the log10 of the factor, with the transform log10."
            ),
        };
    }

    public static void WarnOfFactors(IReadOnlyCollection<double> terms, Scale scale, string subject, RunContext context)
    {
        if (scale == Scale.Log10 && terms.Count >= FewestToTellFactors && terms.All(term => term > 0))
            context.Warn($"{subject} is above 0 at every station. If it is a factor, give its log10 instead.");
    }
}
