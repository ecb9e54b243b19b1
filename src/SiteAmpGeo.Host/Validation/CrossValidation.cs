using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Host;

/// <summary>Tests any fit on stations that it has not seen: one at a time, and then by whole blocks.</summary>
/// <param name="Fit">What was tested.</param>
/// <param name="LeaveOneOut">The test by single stations.</param>
/// <param name="Blocks">The test by blocks.</param>
/// <param name="BlockSize">In metres. Null if none was given and the stations have no spacing to go by.</param>
internal sealed record CrossValidation(Fit Fit, Trial LeaveOneOut, Trial Blocks, double? BlockSize)
{
    /// <summary>The side of a block, in station spacings, unless it is given.</summary>
    private const double SpacingsPerBlock = 5;

    public Samples Samples => Fit.Samples;

    public string Name => Samples.Band.Name;

    public static CrossValidation Run(Fit fit, Length? blockSize, RunContext context)
    {
        var samples = fit.Samples;
        double? blockMetres = blockSize?.Metres ?? UsualBlockSize(samples.Locations);
        var alone = StationFolds.OneEach(samples.Count);
        var byBlock = StationFolds.ByBlock(samples.Locations, blockMetres);

        // The two tests run side by side.
        IReadOnlyList<HeldOut> estimatesAlone = [];
        IReadOnlyList<HeldOut> estimatesByBlock = [];
        Action[] tests =
        [
            () => estimatesAlone = HoldOutEach(fit, alone, context),
            () => estimatesByBlock = HoldOut(fit, byBlock, context),
        ];
        context.For(tests.Length, test => tests[test]());
        RequireOneForEachStation(estimatesAlone, samples);

        return new CrossValidation(
            fit,
            new Trial(samples, estimatesAlone, alone),
            new Trial(samples, estimatesByBlock, byBlock),
            blockMetres
        );
    }

    private static double? UsualBlockSize(Locations at)
    {
        if (at.Count < 2)
            return null;

        double spacing = new NeighborSearch(at.Easting, at.Northing).Spacing();
        return spacing > 0 ? Numeral.Round(SpacingsPerBlock * spacing, 1) : null;
    }

    private static IReadOnlyList<HeldOut> HoldOutEach(Fit fit, StationFolds alone, RunContext context)
    {
        if (fit.Samples.Count > 1 && fit.LeaveOneOut is { } shortcut)
            return shortcut();

        return HoldOut(fit, alone, context);
    }

    private static HeldOut[] HoldOut(Fit fit, StationFolds folds, RunContext context)
    {
        var estimates = new HeldOut[fit.Samples.Count];
        Array.Fill(estimates, new HeldOut(double.NaN, double.NaN));
        context.For(folds.Testable.Count, index => EstimateFold(fit, folds, folds.Testable[index], estimates));
        return estimates;
    }

    private static void EstimateFold(Fit fit, StationFolds folds, int[] fold, HeldOut[] estimates)
    {
        Surface surface;
        try
        {
            surface = fit.Train(fit.Samples.Subset(folds.StationsOutside(fold)));
        }
        catch (BadInputException)
        {
            // Too few stations remain. These get no estimate, which the verdict reports.
            return;
        }

        var at = fit.Samples.Locations.Subset(fold);
        var values = surface.Evaluate(at);
        var deviations = surface.Deviation(at);
        for (int i = 0; i < fold.Length; i++)
            estimates[fold[i]] = new HeldOut(values[i], deviations?[i] ?? double.NaN);
    }

    /// <summary>A plugin's own leave-one-out may be faulty.</summary>
    private static void RequireOneForEachStation(IReadOnlyList<HeldOut> estimates, Samples samples)
    {
        if (estimates.Count != samples.Count)
        {
            throw new InvalidOperationException(
                $"Its leave-one-out gave {estimates.Count} estimates for {samples.Count} stations."
            );
        }
    }
}
