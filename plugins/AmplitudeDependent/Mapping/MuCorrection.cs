namespace SiteAmpGeo.Plugins.AmplitudeDependent;

internal enum MuUse
{
    Auto,
    Apply,
    Omit,
}

/// <summary>
/// Equation 3 for a scenario, whose event and sector terms are unknown: log Sr = log Sr0 + mu. Since mu is measured
/// against Kanno's Sr0, it corrects no other motion unless the user says so.
/// </summary>
internal sealed class MuCorrection
{
    /// <summary>Our mark: a factor of 1.26, or about 0.2 in JMA intensity.</summary>
    private const double LargeMu = 0.1;

    private readonly double? mu;
    private readonly AmplitudeDependentOptions options;
    private readonly bool isKannos;
    private readonly bool isSimulated;

    public MuCorrection(AmplitudeModel model, ReferenceMotion motion, AmplitudeDependentOptions options)
    {
        mu = model.Mu;
        this.options = options;
        isKannos = motion.IsKannos;
        isSimulated = model.IsSimulated;
        BadInputException.ThrowIf(
            options.Mu == MuUse.Apply && mu is null,
            "mu",
            $"There is no mu to apply in {model.Basis}. Give a fit that has one, from amplitude-fit."
        );
    }

    /// <summary>Sr over the motion as given.</summary>
    public double Factor => IsApplied ? Math.Pow(10, mu!.Value) : 1;

    private bool IsApplied => mu is not null && (options.Mu == MuUse.Apply || IsAppliedByDefault);

    private bool IsAppliedByDefault => options.Mu == MuUse.Auto && isKannos && !IsLoweringByPreset;

    /// <summary>Eight events of one kind, in another definition of the horizontal, justify no lower design.</summary>
    private bool IsLoweringByPreset => options.Site.Preset is not null && mu < 0;

    public void AddTo(Result result, RunContext context)
    {
        result.Summary["mu_applied"] = IsApplied;
        if (mu is not { } known)
        {
            SayThatFitLacksIt(result, context);
            return;
        }

        result.Summary["mu"] = known;
        string size = AmplitudeModel.DescribeMu(known);
        if (options.Mu == MuUse.Auto && Math.Abs(known) > LargeMu)
            context.Warn($"{size}. {Advice()}");
        else
            result.AddCaveat($"{size}. The motion is {(IsApplied ? "" : "not ")}multiplied by that.");
    }

    private string Advice()
    {
        if (IsApplied && mu < 0)
        {
            return "The motion is multiplied by that, which lowers the map, and is unsafe for design "
                + "unless your earthquake is like those of the fit. Give mu: omit, or apply to confirm it.";
        }

        if (IsApplied)
            return "The motion is multiplied by that, which raises the map. Give mu: apply to confirm it, or omit.";

        if (IsLoweringByPreset)
            return "The preset's few events are not trusted to lower the map by that. To lower it, give mu: apply.";

        string side = mu > 0 ? "low" : "high";
        return "The motion is not known to be Kanno's, so it is not multiplied by that. "
            + $"If it is Kanno's, the map is too {side}: give mu: apply. Otherwise give omit.";
    }

    private void SayThatFitLacksIt(Result result, RunContext context)
    {
        if (isSimulated || options.Site.Fit is not { } fit)
            return;

        string lack = $"{fit.Source} has no mu, so the mean offset of its records from Kanno's motion is not applied.";
        if (options.Mu == MuUse.Auto)
            context.Warn($"{lack} Run amplitude-fit again on region-sector's records.csv, or give mu: omit.");
        else
            result.AddCaveat(lack);
    }
}
