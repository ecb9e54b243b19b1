using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The factors of a fit, a preset or typed coefficients, on a soil.</summary>
internal sealed class ModelFactors : FactorSource
{
    /// <summary>In ln of the level. The log factor is straight in the model's range, and its error nearly so.</summary>
    private const double KnotStep = 0.4;

    private readonly AmplifiedHazardOptions options;
    private readonly RunContext context;
    private readonly SiteResponse response;
    private readonly double[] logLevels;
    private readonly double[] motions;
    private readonly Interval known;

    public ModelFactors(AmplifiedHazardOptions options, CurveSource curves, RunContext context)
    {
        this.options = options;
        this.context = context;

        // With no sigma at all, typed coefficients would give none of the soil's error either.
        var site = options.Site with { Sigma = options.Site.Sigma ?? 0 };
        response = Blaming(curves, () => SiteResponse.From(site, curves.Quantity.ToQuantity(), context));
        curves.Quantity.RequireUnitOf(Measure, curves.Source);
        CheckScatter();

        double toModel = response.ToModelsUnit;
        var range = response.Model.MotionRange;
        known = new Interval(LogOf(range.Least / toModel), LogOf(range.Most / toModel));
        double least = known.Hold(Math.Log(curves.LevelRange.Least / FineCurve.FirstLevelOverLowest));
        logLevels = FactorCurve.Knots(least, known.Hold(Math.Log(curves.LevelRange.Most)), KnotStep);
        motions = [.. logLevels.Select(level => toModel * Math.Exp(level))];
    }

    public override Measure Measure => response.Model.Measure;

    public override string Range => $"the fit's range ({response.Model.DescribeRange()})";

    private double RecordSigma => response.Model.Sigma ?? 0;

    public override Func<int, FactorCurve?> At(Locations at)
    {
        var sites = response.At(at, context);
        return place => sites[place] is { } site ? CurveOf(site) : null;
    }

    public override void AddTo(Result result)
    {
        response.AddTo(result);
        string sigma = RecordSigma > 0 ? $" ({RecordSigma:0.000} in log10)" : "";
        if (options.Scatter == AddedScatter.Total)
        {
            string twice = "That counts the site's scatter twice, unless the curves were made without it.";
            AddScatterTo(result, options, "total", $"the model's sigma{sigma} and its errors. {twice}");
            return;
        }

        string observed = response.HasObserved ? " Where a term is observed, nothing is." : "";
        AddScatterTo(
            result,
            options,
            "errors",
            "the errors of the soil and the coefficients, where they are known. "
                + $"The model's sigma{sigma} is not added, since ergodic curves hold it already.{observed}"
        );
    }

    private static double? LogOf(double? level) => level > 0 ? Math.Log(level.Value) : null;

    /// <summary>The shared checks speak of "the motion", which here is the curves.</summary>
    private static SiteResponse Blaming(CurveSource curves, Func<SiteResponse> make)
    {
        try
        {
            return make();
        }
        catch (BadInputException error) when (error.Message.Contains("The motion"))
        {
            throw new BadInputException(error.Message.Replace("The motion", curves.Source), error)
            {
                Option = error.Option ?? "curves",
            };
        }
    }

    private void CheckScatter()
    {
        BadInputException.ThrowIf(
            options.Scatter == AddedScatter.Total && RecordSigma == 0 && !response.HasObserved,
            "scatter",
            $"There is no sigma to add in {response.Model.Basis}. Give sigma, or added-sigma."
        );

        // To correct the soil's factor, sigma weighs it against the observed map.
        bool isWeight = response.HasObserved && options.Site.ObservedAs == ObservedUse.Correct;
        BadInputException.ThrowIf(
            isWeight && RecordSigma == 0,
            "sigma",
            "To correct the soil's factor, the map and the model are weighed by their deviations. "
                + "The model has none: give sigma."
        );
        if (options.Scatter != AddedScatter.Total && !isWeight)
            context.PassOver("sigma", "Bedrock curves hold that scatter already. To add it, give scatter: total.");
    }

    private FactorCurve CurveOf(Site site)
    {
        var logFactors = new double[motions.Length];
        var sigmas = new double[motions.Length];
        bool isSoilHeld = false;
        for (int knot = 0; knot < motions.Length; knot++)
        {
            var amplified = site.Amplify(motions[knot]);
            logFactors[knot] = Math.Log(amplified.Factor);
            sigmas[knot] = Ln10 * AddedDeviation(site, amplified.FactorDeviation);
            isSoilHeld |= amplified.Range is FitRange.SoilOutside or FitRange.BothOutside;
        }

        return new FactorCurve(logLevels, logFactors, sigmas) { Known = known, IsSoilHeld = isSoilHeld };
    }

    /// <summary>
    /// In log10. The whole deviation is the records' scatter and the errors, in quadrature. An observed term's is
    /// what is left of the scatter from site to site, which the bedrock curve holds in full.
    /// </summary>
    private double AddedDeviation(Site site, double whole) =>
        options switch
        {
            { AddedSigma: { } given } => given,
            { Scatter: AddedScatter.None } => 0,
            _ when double.IsNaN(whole) => 0,
            { Scatter: AddedScatter.Total } => whole,
            _ when site.Observed is not null => 0,
            _ => Math.Sqrt(Math.Max(0, whole * whole - RecordSigma * RecordSigma)),
        };
}
