using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>Takes the variogram that the options give, or fits what they leave open and chooses the best.</summary>
/// <param name="stations">Name the value and its file.</param>
/// <param name="data">All the stations, or those that a test has kept.</param>
/// <param name="options">What the user holds.</param>
/// <param name="context">Takes the warnings and the progress, and may cancel.</param>
internal sealed class VariogramSelector(
    KrigingStations stations,
    Observations data,
    KrigingOptions options,
    RunContext context
)
{
    private readonly VariogramWarnings warnings = new(stations.Name, data, context);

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
        warnings.WarnIfAllValuesAreEqual();
        if (options is { PartialSill: { } partialSill, Range: { } range })
            return Given(partialSill, range);

        RequireEnoughStations();
        var progress = new KrigingProgress(data, context);
        progress.BeginStage($"fitting the variogram of {stations.Name}");
        var fitter = new VariogramFitter(data) { Cancellation = context.Cancellation, Progress = progress };
        var contest = VariogramContest.Run(fitter, Shapes.Select(RequestFor));
        if (fitter.IsConstant)
        {
            warnings.WarnIfDriftExplainsAll();
            return VariogramSelection.Unrivalled(contest.Noise.Variogram, isFitted: true);
        }

        warnings.WarnIfFewStations();
        var request = FormsToTry();
        if (request.Forms.Count > 0)
            progress.BeginStage($"trying richer variograms of {stations.Name}");
        var forms = FormChoice.Run(fitter, contest, request);
        return Choose(fitter, contest, forms);
    }

    private static Candidate Score(VariogramFit fit, VariogramFitter fitter) =>
        new(fit.Variogram, fit.Deviance, fitter.LeaveOneOutRmse(fit.Variogram));

    private VariogramSelection Choose(VariogramFitter fitter, VariogramContest contest, FormChoice forms)
    {
        VariogramFit[] richer = forms.Richer is { } found ? [found] : [];
        double penalty = forms.Trials.Where(trial => trial.IsSupported).Sum(trial => trial.Penalty);
        Candidate[] plainCandidates = [.. contest.Shapes.Select(fit => Score(fit, fitter))];
        Candidate[] richerCandidates = [.. richer.Select(fit => Score(fit, fitter) with { Penalty = penalty })];

        var best = Best([.. plainCandidates, .. richerCandidates], contest, forms);
        warnings.WarnIfFlatOrUnbounded(best, [.. contest.Shapes, .. richer]);
        warnings.WarnIfErrorsSwampTheSill(best);
        Candidate[] candidates = [.. plainCandidates, Score(contest.Noise, fitter), .. richerCandidates];
        return new VariogramSelection(best, candidates, IsFitted: true) { Trials = forms.Trials };
    }

    private VariogramSelection Given(double partialSill, Length range)
    {
        warnings.WarnIfRangeIsTiny(range);
        if (options.Structures.SecondRange is { } secondRange)
            warnings.WarnIfSecondRangeIsTiny(secondRange);

        var variogram = new Variogram(Shapes[0], partialSill, range.Metres, options.Nugget ?? 0)
        {
            Smoothness = options.Smoothness,
            Anisotropy = Anisotropy,
            Second = options.Structures.Second,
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

    /// <summary>A named shape stays plain, and a given anisotropy is held.</summary>
    private FormRequest FormsToTry()
    {
        bool IsOpen(VariogramForm form) =>
            options.Variogram == VariogramChoice.Auto
            && options.Structures.Allows(form)
            && (form != VariogramForm.Anisotropy || options.AnisotropyRatio is null);
        return new FormRequest
        {
            Forms = [.. Enum.GetValues<VariogramForm>().Where(IsOpen)],
            HoldsNugget = options.Nugget is not null,
        };
    }

    /// <summary>Pure noise wins unless a shape or a form clearly beats it, or the user holds a number.</summary>
    private Variogram Best(Candidate[] candidates, VariogramContest contest, FormChoice forms)
    {
        bool nothingIsHeld = options is { PartialSill: null, Range: null, Nugget: null };
        if (nothingIsHeld && !contest.ShowsStructure && forms.Richer is null)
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
                    + $"too few to fit a variogram of {stations.Name}. "
                    + "Give variogram, partial-sill and range, or add stations."
            );
        }
    }
}
