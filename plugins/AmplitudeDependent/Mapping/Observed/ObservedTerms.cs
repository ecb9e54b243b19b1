using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

internal enum ObservedUse
{
    Replace,
    Correct,
    Residual,
}

/// <summary>Each place's factor in weak motion, by an observed map.</summary>
internal sealed class ObservedTerms
{
    private readonly SiteOptions options;
    private readonly SoilTerms terms;
    private readonly ObservedMap map;
    private readonly double weakMotion;
    private readonly double weak;
    private readonly Lazy<NetworkLevel?> network;
    private readonly ObservedReference reference;

    /// <summary>To correct with: the mean and deviation of log F among all sites, as the map has them.</summary>
    private readonly (double Mean, double Spread)? amongSites;

    public ObservedTerms(SiteOptions options, SoilTerms terms, SoilMap soil, RunContext context)
    {
        this.options = options;
        this.terms = terms;
        map = new ObservedMap(options, terms.Model.Measure, context);
        weakMotion = terms.Model.MotionRange.Hold(options.ObservedLevel ?? WeakestMotion(terms.Model));
        weak = Math.Log10(weakMotion);
        network = new Lazy<NetworkLevel?>(() => MeasureNetwork(soil));
        reference =
            options.ObservedAs == ObservedUse.Residual
                ? ObservedReference.OfResiduals(map.Ground)
                : ObservedReference.OfGround(map.Ground, options.ObservedVs, terms, weak)
                    ?? ObservedReference.OfNetwork(network.Value, map.Ground);
        amongSites = options.ObservedAs == ObservedUse.Correct ? AmongSites() : null;
        PassOverIdleOptions(context);
    }

    public bool HasDeviation => map.HasDeviation;

    /// <summary>Null where the map has no value, or there is no soil.</summary>
    public WeakTerm?[] At(Locations at, SoilAt?[] soils, RunContext context)
    {
        var readings = map.At(at);
        var found = new WeakTerm?[at.Count];
        for (int i = 0; i < found.Length; i++)
        {
            if (soils[i] is not { } soil)
                continue;
            if (readings[i] is { } reading)
                found[i] = Join(reading, terms.At(soil, weak));
            else
                context.Warn("The observed map has no value at some places. They get the soil's factor alone.");
        }

        return found;
    }

    public void AddTo(Result result)
    {
        var model = terms.Model;
        result.Summary["observed_as"] = Words.Key($"{options.ObservedAs}");
        result.Summary["observed_offset"] = reference.Offset;
        if (amongSites is { } among)
            result.Summary["observed_spread"] = among.Spread;

        string shift = Numeral.Format(Math.Pow(10, reference.Offset));
        result.AddCaveat($"The observed map is multiplied by {shift}. {reference.Basis}.");
        if (map.Scale == ObservedScale.Intensity)
            result.Notes.Add($"One unit of its intensity is {map.ToLog10:0.000} in log10 PGV.");
        if (model.Coefficients.IsLinear)
            return;

        result.Summary["observed_level"] = weakMotion;
        result.Notes.Add($"The soil's nonlinearity is added, from {Numeral.Format(weakMotion)} {model.Measure.Unit}.");
    }

    /// <summary>For a linear model any level serves.</summary>
    private static double WeakestMotion(AmplitudeModel model)
    {
        BadInputException.ThrowIf(
            model.MotionRange.Least is null && !model.Coefficients.IsLinear,
            "observed-level",
            $"The range of {model.Basis} is unknown. "
                + $"Give observed-level: the usual motion of the observations, in {model.Measure.Unit}."
        );
        return model.MotionRange.Least ?? 1;
    }

    /// <summary>The map's deviation takes the place of the model's scatter, which stays where it has none.</summary>
    private WeakTerm Join(Reading reading, SiteTerm bySoil)
    {
        double start = options.ObservedAs == ObservedUse.Residual ? bySoil.Value : reference.Offset;
        double variance = reading.Deviation * reading.Deviation ?? bySoil.Variance;
        var observed = new WeakTerm(weak, start + reading.Value, variance);
        return amongSites is { } among ? observed.Correcting(bySoil, among.Mean, among.Spread) : observed;
    }

    /// <summary>An earlier step's map knows its own stations, but a column of soil has no values there.</summary>
    private NetworkLevel? MeasureNetwork(SoilMap soil)
    {
        var stations = options.ObservedStations?.Locations ?? (soil.IsColumn ? null : options.Observed!.Support);
        if (stations is null)
            return null;

        var soils = soil.At(stations, new RunContext());
        return NetworkLevel.Of(map.At(stations), soils, known => terms.At(known, weak).Value);
    }

    private (double Mean, double Spread) AmongSites()
    {
        BadInputException.ThrowIf(
            !map.HasDeviation || terms.Model.Sigma is null,
            "observed-as",
            "To correct the soil's factor, the map and the model are weighed by their deviations. "
                + (map.HasDeviation ? "The model has none: give sigma." : "The map has none: give observed-error.")
        );

        double? spread = options.ObservedSpread * map.ToLog10 ?? network.Value?.Spread;
        BadInputException.ThrowIf(
            spread is not > 0,
            "observed-spread",
            "To correct the soil's factor, give observed-stations, "
                + "or observed-spread: the deviation of the observed terms among all sites."
        );

        bool isCentred = !network.IsValueCreated && map.Ground == SiteTermQuantity.MeanStation;
        double meanTerm = isCentred ? 0 : network.Value?.MeanTerm ?? 0;
        return (reference.Offset + meanTerm, spread!.Value);
    }

    private void PassOverIdleOptions(RunContext context)
    {
        if (terms.Model.Coefficients.IsLinear)
            context.PassOver("observed-level", "The model is linear.");
        if (!network.IsValueCreated)
            context.PassOver("observed-stations", "The map's level is known without them.");
        if (options.ObservedAs == ObservedUse.Residual)
            context.PassOver("observed-vs", "A residual is over the soil's factor, and not over any ground.");
        if (amongSites is null)
            context.PassOver("observed-spread", "It serves only to correct the soil's factor.");
    }
}
