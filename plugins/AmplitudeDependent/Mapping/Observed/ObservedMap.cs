using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

internal enum ObservedScale
{
    Factor,
    Log10,
    Intensity,
}

/// <summary>An observed term, in log10 over the map's own reference.</summary>
internal readonly record struct Reading(double Value, double? Deviation);

/// <summary>Reads a map of observed amplification as log10 of the model's measure.</summary>
internal sealed class ObservedMap
{
    /// <summary>Our mark: no site amplifies a hundred times, so such a term is a factor, or no term at all.</summary>
    private const double LargestTerm = 2;

    /// <summary>Periods may differ by this share, as 3.3 Hz does from 0.3 s.</summary>
    private const double PeriodRounding = 0.05;

    /// <summary>Fujimoto and Midorikawa's slope under intensity 4, where nearly all of JMA's reports lie.</summary>
    private static readonly double IntensityPerLogPgv = JmaScale.FromPgv(1).Slope;

    private readonly Surface map;
    private readonly Surface? error;

    public ObservedMap(SiteOptions options, Measure measure, RunContext context)
    {
        map = options.Observed!;
        error = options.ObservedError;
        var stated = ReferenceMotion.QuantityOf(map, context);
        Ground = ReferenceGround.FromText(stated.ReferenceGround);
        Scale = ChooseScale(StatedScale(stated, map.Band), options.ObservedScale);
        RequireMeasure(stated, measure);
        RequirePeriod(map.Band.Ordinate, measure);
        if (stated.Measure is null && map.Band.Ordinate is null && options.ObservedScale is null)
        {
            context.Warn(
                $"The observed map does not say what it is, and is taken as an amplification of {measure}. "
                    + "To confirm that, give observed-scale."
            );
        }
    }

    /// <summary>What it says that it is over.</summary>
    public ReferenceGround? Ground { get; }

    public ObservedScale Scale { get; }

    public bool HasDeviation => error is not null || map.Band.Uncertainty is not null;

    /// <summary>Takes a term or its deviation to log10. A factor's deviation is in log10 already.</summary>
    public double ToLog10 => Scale == ObservedScale.Intensity ? 1 / IntensityPerLogPgv : 1;

    /// <summary>Null where the map has no value.</summary>
    public Reading?[] At(Locations at)
    {
        var values = map.Evaluate(at);
        var deviations = error?.Evaluate(at)
            ?? (Scale == ObservedScale.Factor ? map.LogDeviation(at) : map.Deviation(at));
        var readings = new Reading?[at.Count];
        for (int i = 0; i < readings.Length; i++)
        {
            if (!double.IsNaN(values[i]))
                readings[i] = new Reading(TermOf(values[i]), DeviationOf(deviations?[i] ?? double.NaN));
        }

        return readings;
    }

    private static ObservedScale? StatedScale(Quantity stated, Band band)
    {
        if (stated.Measure == SiteTermQuantity.OfIntensity.Measure)
            return ObservedScale.Intensity;

        string? unit = band.Ordinate?.Scale == OrdinateScale.Ln ? "ln" : stated.Unit;
        return unit switch
        {
            "log10" => ObservedScale.Log10,
            "ratio" => ObservedScale.Factor,
            "intensity" => ObservedScale.Intensity,
            null => band.Scale == Sdk.Scale.Log10 ? ObservedScale.Factor : null,
            _ => throw Fault($"The observed map is in {unit}. Give an amplification: a ratio, or its log10."),
        };
    }

    private static ObservedScale ChooseScale(ObservedScale? stated, ObservedScale? given)
    {
        if (stated is not null && given is not null && stated != given)
            throw Fault($"The observed map says that its scale is {Words.Key($"{stated}")}. Leave out observed-scale.");

        return stated
            ?? given
            ?? throw Fault(
                "The observed map does not say what it is. Give observed-scale: factor, log10 or intensity."
            );
    }

    private static void RequirePeriod(Ordinate? ordinate, Measure measure)
    {
        if (ordinate is null)
            return;

        string cure = $"Give a map that was observed in {measure}.";
        if (ordinate.Kind != CurveKind.Response)
            throw Fault($"The observed map is of a Fourier spectrum or an H/V ratio. {cure}");
        if (Math.Abs(measure.Period / ordinate.Period - 1) > PeriodRounding)
            throw Fault($"The observed map is for a period of {Numeral.Format(ordinate.Period)} s. {cure}");
    }

    private static BadInputException Fault(string message) => new(message) { Option = "observed" };

    private void RequireMeasure(Quantity stated, Measure measure)
    {
        bool isIntensity = Scale == ObservedScale.Intensity;
        if (isIntensity && measure != Measure.Pgv)
            throw Fault($"A term of JMA intensity can stand only for PGV. Give a map that was observed in {measure}.");

        var needed = isIntensity ? SiteTermQuantity.OfIntensity : measure.Quantity;
        stated.Require(new Quantity { Measure = needed.Measure }, "The observed map");
    }

    private double TermOf(double value)
    {
        double term = Scale == ObservedScale.Factor ? Math.Log10(value) : value * ToLog10;
        if (Math.Abs(term) <= LargestTerm)
            return term;

        throw Fault(
            $"The observed map has the value {Numeral.Format(value)}, which is no site's amplification "
                + $"on the scale {Words.Key($"{Scale}")}. Check the map, its mark for no data, and observed-scale."
        );
    }

    private double? DeviationOf(double deviation)
    {
        if (deviation < 0)
            throw Fault($"The observed map has the deviation {Numeral.Format(deviation)}, but none can be negative.");
        return double.IsNaN(deviation) ? null : deviation * ToLog10;
    }
}
