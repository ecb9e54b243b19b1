namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Stepwise selection of richer forms. The form that most exceeds its penalty is added, until none does; then any that
/// the later ones have made needless is dropped. Every step fits all numbers again.
/// </summary>
internal sealed class FormSearch(VariogramFitter fitter, FormRequest request, VariogramFit plain)
{
    /// <summary>A form that gains under this share of its penalty is not tried again beside another.</summary>
    private const double PromisingShare = 0.25;

    private readonly FormRules rules = new(fitter.Data);
    private readonly List<VariogramForm> chosen = [];
    private readonly SortedDictionary<VariogramForm, FormTrial> trials = [];
    private VariogramFit best = plain;

    public FormChoice Run(bool showsStructure)
    {
        List<VariogramForm> open =
        [
            .. request.Forms.Distinct().Where(form => rules.IsWorthTrying(form, showsStructure)),
        ];
        double steps = open.Count + 2;
        while (open.Count > 0 && TryToAddOneOf(open))
        {
            open.RemoveAll(form => form == chosen[^1] || trials[form].Gain < PromisingShare * trials[form].Penalty);
            fitter.Progress?.Report(chosen.Count / steps);
        }

        foreach (var form in chosen.SkipLast(1).ToList())
            DropIfNeedless(form);
        if (chosen.Count > 0 && !request.HoldsShape)
            ChooseTheShapeAgain();

        fitter.Progress?.Report(1);
        return new FormChoice(chosen.Count > 0 ? best : null, [.. trials.Values]);
    }

    private bool TryToAddOneOf(List<VariogramForm> forms)
    {
        var fits = fitter.InParallel(forms, form =>
            Fit(rules.Starts(form, best.Variogram), [.. chosen, form], toBeat: best.Deviance - rules.Penalty(form))
        );
        foreach (var (form, fit) in forms.Zip(fits))
            trials[form] = new FormTrial(form, Math.Max(0, best.Deviance - fit.Deviance), rules.Penalty(form));

        var winner = forms.MaxBy(form => trials[form].Gain - trials[form].Penalty);
        if (!trials[winner].IsSupported)
            return false;

        chosen.Add(winner);
        best = fits[forms.IndexOf(winner)];
        return true;
    }

    private void DropIfNeedless(VariogramForm form)
    {
        var others = chosen.FindAll(other => other != form);
        var without = Fit([FormRules.Without(form, best.Variogram)], others, toBeat: double.PositiveInfinity);
        trials[form] = trials[form] with { Gain = Math.Max(0, without.Deviance - best.Deviance) };
        if (trials[form].IsSupported)
            return;

        chosen.Remove(form);
        best = without;
    }

    /// <summary>The shape that suited one structure in all directions need not suit the richer form.</summary>
    private void ChooseTheShapeAgain()
    {
        var shapes = Enum.GetValues<VariogramShape>().Where(shape => shape != best.Variogram.Shape);
        var fits = fitter.InParallel(shapes, shape => Fit([best.Variogram.WithShape(shape)], chosen, best.Deviance));
        best = fits.Prepend(best).MinBy(fit => fit.Deviance)!;
    }

    private VariogramFit Fit(IEnumerable<Variogram> guesses, List<VariogramForm> forms, double toBeat)
    {
        if (request.HoldsNugget)
            guesses = guesses.Select(guess => guess with { Nugget = best.Variogram.Nugget });
        if (request.HoldsShape)
            guesses = guesses.Where(guess => guess.Shape == best.Variogram.Shape);

        bool fitsAnisotropy = forms.Contains(VariogramForm.Anisotropy);
        var free = new FormSearchSpace.Freedom(!request.HoldsNugget, fitsAnisotropy, request.LongestPracticalRange);
        return fitter.Refine(guesses, free, toBeat);
    }
}
