using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>Maps one measure of a scenario: the model's median on the ground, corrected if the event is deep.</summary>
internal sealed class ScenarioMotion(
    MappedMeasure measure,
    MotionModel model,
    ScenarioGround ground,
    DeepCorrection deep
)
{
    /// <summary>The intensity is twice the log10 of what the model predicts.</summary>
    private const double IntensityPerLog = 2;

    private readonly Prediction prediction = model.Predict(measure);

    public Surface ToSurface(Surface distance) =>
        new(Describe().WithDeviation(), at => Evaluate(at, distance.Evaluate(at)));

    private Band Describe()
    {
        string place = prediction.OwnGround is { } own ? $"on {own}" : ground.Title;
        var quantity = measure.Motion?.Quantity ?? JmaScale.Quantity;
        return new Band($"{measure}")
        {
            Title = $"{measure.Title} {place}",
            Scale = measure.Motion is null ? Scale.Linear : Scale.Log10,
            Quantity = quantity with
            {
                ReferenceGround = $"{prediction.OwnGround ?? ground.Reference}",
                Model = model.Range.Model,
            },
            Ordinate = measure.Motion is { Period: > 0 and var period } ? ResponseAt(period) : null,
        };
    }

    private static Ordinate ResponseAt(double period) =>
        new(1 / period)
        {
            Curve = "sa",
            Kind = CurveKind.Response,
            Scale = OrdinateScale.Linear,
        };

    private double[][] Evaluate(Locations at, ImmutableArray<double> distancesKm)
    {
        var siteAt = ground.At(at, distancesKm);
        var (avs30Errors, d1400Errors) = ground.LogDeviations(at);
        double[]? factors = deep.Factors(measure, at, distancesKm);

        var medians = new double[at.Count];
        var deviations = new double[at.Count];
        for (int i = 0; i < at.Count; i++)
        {
            var site = siteAt(i);
            medians[i] = prediction.Median(site) * (factors?[i] ?? 1);
            deviations[i] = double.IsNaN(medians[i]) ? double.NaN : Deviation(site, avs30Errors?[i], d1400Errors?[i]);
        }

        if (measure.Motion is not null)
            return [medians, deviations];
        return
        [
            Array.ConvertAll(medians, median => IntensityPerLog * Math.Log10(median)),
            Array.ConvertAll(deviations, deviation => IntensityPerLog * deviation),
        ];
    }

    /// <summary>The model's sigma is for a known soil, so the soil's own errors are added to it.</summary>
    private double Deviation(SiteInputs site, double? avs30Error, double? d1400Error)
    {
        double sigma = prediction.Sigma;
        if (avs30Error > 0)
            sigma = double.Hypot(sigma, Spread(avs30Error.Value, factor => site with { Avs30 = site.Avs30 * factor }));
        if (d1400Error > 0 && site.D1400 > 0)
            sigma = double.Hypot(sigma, Spread(d1400Error.Value, factor => site with { D1400 = site.D1400 * factor }));
        return sigma;
    }

    /// <summary>Half the change in log10 of the median, from one deviation below an input to one above.</summary>
    private double Spread(double logDeviation, Func<double, SiteInputs> scaled)
    {
        // A linear deviation of a value near 0 would be a vast one of its logarithm.
        double factor = Math.Pow(10, Math.Min(logDeviation, 1));
        return Math.Log10(prediction.Median(scaled(factor)) / prediction.Median(scaled(1 / factor))) / 2;
    }
}
