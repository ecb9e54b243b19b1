using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>The correction that a scenario gets for the plate that it is in.</summary>
/// <param name="Model">Its earthquake and equations.</param>
/// <param name="Context">The step's.</param>
/// <param name="Plate">Null where nothing is corrected.</param>
internal sealed record DeepCorrection(MotionModel Model, RunContext Context, Plate? Plate = null)
{
    /// <summary>Our mark, in log10: the corrections grow without bound, but were fitted to smaller ones.</summary>
    private const double LargeCorrection = 1;

    /// <summary>The line, and each place's distance from it. Null where only the plate's own term applies.</summary>
    public (ArcFeature Feature, Surface Distance)? Line { get; private init; }

    public DeepCorrection From(ArcLine line, ArcFeature feature)
    {
        var band = new Band(feature.Band)
        {
            Title = $"Distance from the {feature.Title}",
            Quantity = new Quantity { Unit = "km" },
        };
        return this with { Line = (feature, new Surface([band], at => [DistancesKm(at, line, feature)])) };
    }

    public void Explain(Result result)
    {
        if (Plate is not { } plate)
            return;

        List<string> terms = [];
        if (Line is { } line)
            terms.Add($"by the distance from the {line.Feature.Title}");
        if (Model.PlateTerm(new MappedMeasure(Measure.Pga), plate) != 0)
            terms.Add("by the term PH, which lowers it");

        result.Summary["plate"] = plate.Spelling();
        result.Notes.Add(
            $"The motion is corrected for an event of the {plate.Title()}, {string.Join(" and ", terms)}."
        );
    }

    /// <summary>What multiplies the median at each place. Null if nothing does.</summary>
    public double[]? Factors(MappedMeasure measure, Locations at, ImmutableArray<double> distancesKm)
    {
        if (Plate is not { } plate)
            return null;

        var correction = Model.Correction(measure, plate);
        double[] logs = Line is { } line
            ? [.. distancesKm.Zip(line.Distance.Evaluate(at), correction.Invoke)]
            : new double[at.Count];
        if (Array.Exists(logs, log => Math.Abs(log) > LargeCorrection))
        {
            Context.Warn(
                "At some places the correction for a deep event is over a factor of 10, which is an extrapolation. "
                    + "Compare with a run without it."
            );
        }

        double ofPlate = Model.PlateTerm(measure, plate);
        return Array.ConvertAll(logs, log => Math.Pow(10, log + ofPlate));
    }

    private double[] DistancesKm(Locations at, ArcLine line, ArcFeature feature)
    {
        double[] km = [.. at.Longitude.Zip(at.Latitude, (x, y) => line.SignedKm(new GeoPoint(x, y)))];
        if (km.Where((_, i) => at.IsKnown(i)).Any(double.IsNaN))
        {
            Context.Warn(
                $"Some places are over {ArcLine.ExtensionKm} km past an end of the {feature.Title}, and have no "
                    + "motion. Draw the line further, or map less."
            );
        }

        if (feature == ArcFeature.Trench)
            return Array.ConvertAll(km, Math.Abs);

        WarnOfCap(km);
        return km;
    }

    /// <summary>Programs differ on whether the north-east's correction stops growing.</summary>
    private void WarnOfCap(double[] frontKm)
    {
        const double Cap = AnomalousIntensity.WidestForeArcKm;
        const double StepKm = 25;
        const double LeastNotableStep = 0.02;
        if (Plate != Seismology.Plate.Pacific || !Array.Exists(frontKm, km => km > Cap + StepKm))
            return;

        double perStep = Model.Correction(new MappedMeasure(Measure.Pga), Seismology.Plate.Pacific)(0, StepKm);
        if (perStep < LeastNotableStep)
            return;

        Context.Warn(
            $"Some places are over {Cap + StepKm} km into the fore-arc. "
                + $"The correction is held at its value at {Cap} km; programs without that cap give "
                + $"{Math.Pow(10, perStep) - 1:0%} more PGA for each further {StepKm} km."
        );
    }
}
