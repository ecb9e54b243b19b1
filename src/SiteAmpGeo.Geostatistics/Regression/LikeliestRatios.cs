namespace SiteAmpGeo.Geostatistics;

/// <summary>Chooses among the peaks of a mixed model's likelihood, and its edges, where a ratio is 0.</summary>
internal static class LikeliestRatios
{
    private const double UsualRatio = 0.5;
    private const double LargeRatio = 100;

    /// <summary>A mark of our own. With this much evidence a ratio is three standard errors from 0.</summary>
    private const double ClearEvidence = 18;

    /// <summary>Few rows may leave the likelihood with several peaks. With more, only one is looked for.</summary>
    private const int FewRows = 2000;

    /// <summary>A deviance that differs by no more than this is no worse.</summary>
    private const double NegligibleDeviance = 1e-8;

    /// <summary>A ratio under this lies on the search's bound, but for rounding.</summary>
    private const double OnTheBound = 1.001 * RatioSearch.LeastRatio;

    public static MixedSolution Solve(MixedDesign design, ProfiledDeviance deviance)
    {
        var best = HighestPeak(design, deviance);
        double[] ratios = Array.ConvertAll(best.Ratios, ratio => ratio < OnTheBound ? 0 : ratio);
        for (int k = 0; k < ratios.Length; k++)
        {
            if (ratios[k] == 0 || best.Evidence[k] > ClearEvidence)
                continue;

            // Where the data cannot tell a grouping from the fixed terms or the residual, the likelihood is flat.
            double[] without = [.. ratios];
            without[k] = 0;
            if (deviance.Solve(without)?.Deviance <= best.Deviance + NegligibleDeviance)
                ratios = without;
        }

        return deviance.Solve(ratios) ?? throw TooLarge();
    }

    private static RatioSearch.Peak HighestPeak(MixedDesign design, ProfiledDeviance deviance)
    {
        var search = new RatioSearch(design, deviance);
        RatioSearch.Peak? From(double ratio) => search.Climb([.. design.Groupings.Select(_ => ratio)]);

        var first = From(UsualRatio) ?? throw TooLarge();
        if (design.RowCount > FewRows || first.Evidence.Min() > ClearEvidence)
            return first;

        return From(LargeRatio) is { } second && second.Deviance < first.Deviance - NegligibleDeviance ? second : first;
    }

    private static ArgumentException TooLarge() => new("The groupings leave too little residual to compute with.");
}
