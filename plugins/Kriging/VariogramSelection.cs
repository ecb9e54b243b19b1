using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>A variogram that was tried. The scores are NaN for one that the user gave.</summary>
internal sealed record Candidate(
    Variogram Variogram,
    double Deviance = double.NaN,
    double LeaveOneOutRmse = double.NaN
);

/// <summary>The variogram to use, and the others that it was chosen from.</summary>
internal sealed record VariogramSelection(Variogram Variogram, IReadOnlyList<Candidate> Candidates, bool IsFitted)
{
    public static VariogramSelection Make(
        Observations data,
        KrigingOptions options,
        Samples samples,
        RunContext context
    )
    {
        string name = samples.Band.Name;
        var anisotropy = new Anisotropy(options.AnisotropyAngle ?? 0, options.AnisotropyRatio ?? 1);
        var shapes = Enum.GetValues<VariogramShape>()
            .Where(shape => options.Variogram == VariogramChoice.Auto || $"{shape}" == $"{options.Variogram}")
            .ToArray();
        bool allEqual = data.Values.All(value => value == data.Values[0]);
        if (allEqual)
        {
            context.Warn(
                $"{name} is the same at every station, so the map is that constant mean. Check that this is the right column."
            );
        }

        if (options is { PartialSill: { } sill, Range: { } range })
        {
            if (range.Metres < data.Search.Spacing() / 100)
            {
                context.Warn(
                    $"{name}: a range of {range} is tiny beside the spacing of the stations, so the map is flat. A bare number is metres: write {range.Metres}km if that was meant."
                );
            }

            var given = new Variogram(shapes[0], sill, range.Metres, options.Nugget ?? 0)
            {
                Smoothness = options.Smoothness,
                Anisotropy = anisotropy,
            };
            return new VariogramSelection(given, [new Candidate(given)], false);
        }

        if (data.Count < data.Drift.Length + 3)
        {
            throw new BadInputException(
                $"{samples.Table.Source} has only {data.Count} usable stations, too few to fit a variogram of {name}. Give variogram, partial-sill and range, or add stations."
            );
        }

        var fitter = new VariogramFitter(data);
        var contest = VariogramContest.Run(
            fitter,
            shapes.Select(shape => new VariogramRequest(shape)
            {
                PartialSill = options.PartialSill,
                Range = options.Range?.Metres,
                Nugget = options.Nugget,
                Smoothness = options.Smoothness,
                Anisotropy = anisotropy,
            })
        );
        var noise = contest.Noise;
        if (fitter.IsConstant)
        {
            if (!allEqual)
            {
                context.Warn(
                    $"{name} follows the drift exactly, so the map is that line and its deviation is 0. Check that the drift is not the value itself."
                );
            }

            return new VariogramSelection(noise.Variogram, [new Candidate(noise.Variogram)], true);
        }
        if (data.Count < 30)
        {
            context.Warn(
                $"{name}: a variogram fitted to {data.Count} stations is uncertain, and the deviations do not allow for that. Give one from a larger study if you can."
            );
        }

        Candidate Score(VariogramFit fit) => new(fit.Variogram, fit.Deviance, fitter.LeaveOneOutRmse(fit.Variogram));
        var candidates = contest.Shapes.Select(Score).ToList();
        var best =
            options is { PartialSill: null, Range: null, Nugget: null } && !contest.ShowsStructure
                ? noise.Variogram
                : candidates
                    .MinBy(candidate =>
                        options.ChooseBy == Criterion.Likelihood ? candidate.Deviance : candidate.LeaveOneOutRmse
                    )!
                    .Variogram;
        if (best.PartialSill <= 0.01 * best.Sill)
        {
            context.Warn(
                $"{name} fits a pure nugget: near stations are no more alike than far ones. For lack of spatial structure the map is flat, apart from any drift or local mean."
            );
        }
        else if (contest.Shapes.Any(fit => fit.Variogram == best && fit.ReachesLongestRange))
        {
            context.Warn(
                $"{name}: the variogram does not level off within the study area, so its sill and range mean little on their own. A drift may explain the trend."
            );
        }

        return new VariogramSelection(best, [.. candidates, Score(noise)], true);
    }
}
