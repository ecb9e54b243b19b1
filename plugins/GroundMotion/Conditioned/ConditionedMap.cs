using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

/// <summary>The prior, plus the kriged residual, plus the site's term. The errors of the last two add.</summary>
internal sealed class ConditionedMap(
    PriorMotion prior,
    RecordedPlaces places,
    ResidualField field,
    SiteCorrection sites,
    RunContext context
)
{
    private readonly StatedQuantity stated = prior.Conversion.Map;

    /// <summary>From the map's unit to cm/s. Null unless it is known to be the median of a PGV.</summary>
    private double? ToPgv =>
        stated.Motion == Measure.Pgv && prior.Scale == Scale.Log10
            ? Units.Factor(stated.Quantity.Unit, Measure.Pgv.Unit)
            : null;

    public Surface ToSurface()
    {
        var bands = MotionBand().WithDeviation();
        if (ToPgv is not null)
            bands = [.. bands, .. IntensityBand().WithDeviation()];
        return new Surface(bands, Evaluate).RestingOn(places.Samples.Locations);
    }

    public static Estimate Sum(Estimate residual, Estimate term) =>
        new(residual.Value + term.Value, residual.Variance + term.Variance);

    private static Band IntensityBand() =>
        new("intensity")
        {
            Title = "JMA intensity, from PGV",
            Quantity = JmaScale.Quantity,
            OmittedError = "the scatter of intensity about PGV",
        };

    /// <summary>Whatever ground the prior was on, the records have brought it to theirs.</summary>
    private Band MotionBand()
    {
        string? measure = stated.IsJmaIntensity ? "JMA intensity" : stated.Motion?.Title;
        string? surface = stated.Motion is null ? null : ReferenceGround.Surface.ToString();
        return places.Samples.Band with
        {
            Title = $"{measure ?? places.Samples.Band.Name}, conditioned on the records",
            Quantity = stated.Quantity with { ReferenceGround = prior.Recorded.Quantity.ReferenceGround ?? surface },
        };
    }

    private double[][] Evaluate(Locations at)
    {
        double[] expected = prior.At(at);
        var corrections = Corrections(at);
        double toMap = prior.Conversion.ToMap;
        double deviationToMap = prior.Scale == Scale.Log10 ? 1 : toMap;

        var values = new double[at.Count];
        var deviations = new double[at.Count];
        for (int i = 0; i < at.Count; i++)
        {
            values[i] = toMap * prior.Scale.Undo(expected[i] + corrections[i].Value);
            deviations[i] = double.IsNaN(values[i]) ? double.NaN : deviationToMap * Math.Sqrt(corrections[i].Variance);
        }

        if (ToPgv is not { } factor)
            return [values, deviations];

        var jma = Array.ConvertAll(values, value => JmaScale.FromPgv(value * factor));
        double[] intensities = Array.ConvertAll(jma, place => place.Intensity);
        return [values, deviations, intensities, [.. jma.Zip(deviations, (place, sd) => place.Slope * sd)]];
    }

    private Estimate[] Corrections(Locations at)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        Estimate[] corrections = [.. field.Predict(at).Zip(sites.At(at), Sum)];

        // An exact record needs no site term, so the term's error has no part at its own place.
        foreach (var (index, place) in places.At(at).Index())
        {
            if (place is { Residual.Variance: 0 })
                corrections[index] = place.Residual;
        }

        return corrections;
    }
}
