using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>Takes the variogram that the options give, or fits what they leave open and chooses the best.</summary>
/// <param name="stations">Name the value and its file.</param>
/// <param name="data">All the stations, or those that a test has kept.</param>
/// <param name="options">What the user holds.</param>
/// <param name="context">Takes the warnings.</param>
internal sealed class VariogramSelector(
    KrigingStations stations,
    Observations data,
    KrigingOptions options,
    RunContext context
)
{
    /// <summary>A given range that goes into the stations' spacing over this many times is probably a slip.</summary>
    private const double MaxRangesInSpacing = 100;

    private const int StationsForFirmFit = 30;

    /// <summary>A variogram whose partial sill is no more than this share of its sill is a pure nugget.</summary>
    private const double NegligibleSillShare = 0.01;

    private string Name => stations.Name;

    private bool AllValuesAreEqual => data.Values.All(value => value == data.Values[0]);

    private Anisotropy Anisotropy => new(options.AnisotropyAngle ?? 0, options.AnisotropyRatio ?? 1);

    private VariogramShape[] Shapes =>
        options.Variogram switch
        {
            VariogramChoice.Exponential => [VariogramShape.Exponential],
            VariogramChoice.Spherical => [VariogramShape.Spherical],
            VariogramChoice.Gaussian => [VariogramShape.Gaussian],
            VariogramChoice.Matern => [VariogramShape.Matern],
            _ => Enum.GetValues<VariogramShape>(),
        };

    public VariogramSelection Select()
    {
        WarnIfAllValuesAreEqual();
        if (options is { PartialSill: { } partialSill, Range: { } range })
            return Given(partialSill, range);

        RequireEnoughStations();
        var fitter = new VariogramFitter(data);
        var contest = VariogramContest.Run(fitter, Shapes.Select(RequestFor));
        if (fitter.IsConstant)
        {
            WarnIfDriftExplainsAll();
            return VariogramSelection.Unrivalled(contest.Noise.Variogram, isFitted: true);
        }

        WarnIfFewStations();
        var candidates = contest.Shapes.Select(fit => Score(fit, fitter)).ToList();
        var best = Best(contest, candidates);
        WarnIfFlatOrUnbounded(best, contest);
        WarnIfErrorsSwampTheSill(best);
        return new VariogramSelection(best, [.. candidates, Score(contest.Noise, fitter)], IsFitted: true);
    }

    private static Candidate Score(VariogramFit fit, VariogramFitter fitter) =>
        new(fit.Variogram, fit.Deviance, fitter.LeaveOneOutRmse(fit.Variogram));

    private VariogramSelection Given(double partialSill, Length range)
    {
        WarnIfRangeIsTiny(range);
        var variogram = new Variogram(Shapes[0], partialSill, range.Metres, options.Nugget ?? 0)
        {
            Smoothness = options.Smoothness,
            Anisotropy = Anisotropy,
        };
        return VariogramSelection.Unrivalled(variogram, isFitted: false);
    }

    private VariogramRequest RequestFor(VariogramShape shape) =>
        new(shape)
        {
            PartialSill = options.PartialSill,
            Range = options.Range?.Metres,
            Nugget = options.Nugget,
            Smoothness = options.Smoothness,
            Anisotropy = Anisotropy,
        };

    /// <summary>Pure noise wins unless a shape clearly beats it, or the user holds one of the numbers.</summary>
    private Variogram Best(VariogramContest contest, List<Candidate> candidates)
    {
        bool nothingIsHeld = options is { PartialSill: null, Range: null, Nugget: null };
        if (nothingIsHeld && !contest.ShowsStructure)
            return contest.Noise.Variogram;

        var best =
            options.ChooseBy == Criterion.Likelihood
                ? candidates.MinBy(candidate => candidate.Deviance)
                : candidates.MinBy(candidate => candidate.LeaveOneOutRmse);
        return best!.Variogram;
    }

    private void RequireEnoughStations()
    {
        if (data.Count < data.Drift.Length + 3)
        {
            throw new BadInputException(
                $"{stations.Samples.Table.Source} has only {data.Count} usable stations, "
                    + $"too few to fit a variogram of {Name}. Give variogram, partial-sill and range, or add stations."
            );
        }
    }

    private void WarnIfAllValuesAreEqual()
    {
        if (AllValuesAreEqual)
        {
            context.Warn(
                $"{Name} is the same at every station, so the map is that constant mean. "
                    + "Check that this is the right column."
            );
        }
    }

    private void WarnIfRangeIsTiny(Length range)
    {
        if (range.Metres < data.Search.Spacing() / MaxRangesInSpacing)
        {
            context.Warn(
                $"{Name}: a range of {range} is tiny beside the spacing of the stations, so the map is flat. "
                    + $"A bare number is metres: write {range.Metres}km if that was meant."
            );
        }
    }

    /// <summary>For values that leave nothing to fit: unless they are all equal, that is the drift's doing.</summary>
    private void WarnIfDriftExplainsAll()
    {
        if (!AllValuesAreEqual)
        {
            context.Warn(
                $"{Name} follows the drift exactly, so the map is that line and its deviation is 0. "
                    + "Check that the drift is not the value itself."
            );
        }
    }

    private void WarnIfFewStations()
    {
        if (data.Count < StationsForFirmFit)
        {
            context.Warn(
                $"{Name}: a variogram fitted to {data.Count} stations is uncertain, "
                    + "and the deviations do not allow for that. Give one from a larger study if you can."
            );
        }
    }

    /// <summary>The sill is what the errors leave of the scatter, and a small remainder is mostly chance.</summary>
    private void WarnIfErrorsSwampTheSill(Variogram best)
    {
        double errorVariance = Descriptive.Quantile(data.ErrorVariance, 0.5);
        if (errorVariance > best.Sill)
        {
            context.Warn(
                $"{Name}: the stated errors, typically {Numeral.Format(Math.Sqrt(errorVariance))}, "
                    + $"swamp the fitted sill, whose root is {Numeral.Format(Math.Sqrt(best.Sill))}. "
                    + $"So the sill is poorly known, and {Name}_sd may be far too small. "
                    + "Check that the errors are not overstated or on another scale (error-scale), "
                    + "give a variogram from a larger study, "
                    + "or leave out error for a deviation on the safe side."
            );
        }
    }

    private void WarnIfFlatOrUnbounded(Variogram best, VariogramContest contest)
    {
        if (best.PartialSill <= NegligibleSillShare * best.Sill)
        {
            context.Warn(
                $"{Name} fits a pure nugget: near stations are no more alike than far ones. "
                    + "For lack of spatial structure the map is flat, apart from any drift or local mean."
            );
        }
        else if (contest.Shapes.Any(fit => fit.Variogram == best && fit.ReachesLongestRange))
        {
            context.Warn(
                $"{Name}: the variogram does not level off within the study area, "
                    + "so its sill and range mean little on their own. A drift may explain the trend."
            );
        }
    }
}
