using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>A variogram that was tried. The scores are NaN for one that the user gave.</summary>
internal sealed record Candidate(Variogram Variogram, double Deviance = double.NaN, double LeaveOneOutRmse = double.NaN);

/// <summary>The variogram to use, and the others that it was chosen from.</summary>
internal sealed record VariogramSelection(Variogram Variogram, IReadOnlyList<Candidate> Candidates, bool IsFitted)
{
    /// <summary>The 95 % point of chi-squared for a sill and a range: what structure must gain in deviance over pure noise.</summary>
    private const double LeastGain = 5.99;

    public static VariogramSelection Make(Observations data, KrigingOptions options, Samples samples, RunContext context)
    {
        string name = samples.Band.Name;
        var anisotropy = new Anisotropy(options.AnisotropyAngle ?? 0, options.AnisotropyRatio ?? 1);
        var shapes = Enum.GetValues<VariogramShape>().Where(shape => options.Variogram == VariogramChoice.Auto || $"{shape}" == $"{options.Variogram}").ToArray();
        bool allEqual = data.Values.All(value => value == data.Values[0]);
        if (allEqual)
            context.Warn($"{name} is the same at every station, so the map is that constant mean. Check that this is the right column.");
        if (options is { PartialSill: { } sill, Range: { } range })
        {
            if (range.Metres < data.Search.Spacing() / 100)
                context.Warn($"{name}: a range of {range} is tiny beside the spacing of the stations, so the map is flat. A bare number is metres: write {range.Metres}km if that was meant.");
            var given = new Variogram(shapes[0], sill, range.Metres, options.Nugget ?? 0) { Smoothness = options.Smoothness, Anisotropy = anisotropy };
            return new VariogramSelection(given, [new Candidate(given)], false);
        }

        if (data.Count < data.Drift.Length + 3)
            throw new BadInputException($"{samples.Table.Source} has only {data.Count} usable stations, too few to fit a variogram of {name}. Give variogram, partial-sill and range, or add stations.");
        var fitter = new VariogramFitter(data);
        var noise = fitter.FitNugget();
        if (fitter.IsConstant)
        {
            if (!allEqual)
                context.Warn($"{name} follows the drift exactly, so the map is that line and its deviation is 0. Check that the drift is not the value itself.");
            return new VariogramSelection(noise.Variogram, [new Candidate(noise.Variogram)], true);
        }
        if (data.Count < 30)
            context.Warn($"{name}: a variogram fitted to {data.Count} stations is uncertain, and the deviations do not allow for that. Give one from a larger study if you can.");

        var fits = new VariogramFit[shapes.Length];
        var candidates = new Candidate[shapes.Length];
        context.For(shapes.Length, i =>
        {
            fits[i] = fitter.Fit(new VariogramRequest(shapes[i])
            {
                PartialSill = options.PartialSill,
                Range = options.Range?.Metres,
                Nugget = options.Nugget,
                Smoothness = options.Smoothness,
                Anisotropy = anisotropy,
            });
            candidates[i] = Score(fits[i]);
        });
        Candidate Score(VariogramFit fit) => new(fit.Variogram, fit.Deviance, fitter.LeaveOneOutRmse(fit.Variogram));

        var best = candidates.MinBy(candidate => options.ChooseBy == Criterion.Likelihood ? candidate.Deviance : candidate.LeaveOneOutRmse)!.Variogram;
        if (options is { PartialSill: null, Range: null, Nugget: null } && !(noise.Deviance - fits.Min(fit => fit.Deviance) > LeastGain))
            best = noise.Variogram;
        if (best.PartialSill <= 0.01 * best.Sill)
            context.Warn($"{name} fits a pure nugget: near stations are no more alike than far ones. For lack of spatial structure the map is flat, apart from any drift or local mean.");
        else if (fits.Any(fit => fit.Variogram == best && fit.ReachesLongestRange))
            context.Warn($"{name}: the variogram does not level off within the study area, so its sill and range mean little on their own. A drift may explain the trend.");
        return new VariogramSelection(best, [.. candidates, Score(noise)], true);
    }
}
