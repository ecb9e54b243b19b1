using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>A band of the map, and how it is read from a place's surface curve.</summary>
/// <param name="Band">What it is.</param>
/// <param name="Ask">Also takes the answer of the band before it.</param>
internal sealed record HazardBand(Band Band, Func<Convolution, Answer, Answer> Ask)
{
    public static List<HazardBand> AllFor(
        SpanQuestions span,
        IReadOnlyList<IntensityLevel> intensities,
        SurfaceHazard hazard
    )
    {
        var measure = hazard.Factors.Measure;
        string unit = hazard.Curves.Quantity.Unit;
        double toOurUnit = Units.Factor(unit, measure.Unit)!.Value;
        List<HazardBand> bands = [];
        foreach (var chance in span.Chances)
        {
            bands.Add(Motion(measure, unit, chance, span.Years));
            if (measure == Measure.Pgv)
                bands.Add(IntensityOfMotion(toOurUnit, chance, span.Years));
        }

        bands.AddRange(intensities.Select(intensity => Probability(intensity, toOurUnit, span.Years)));
        return bands;
    }

    public static string InYears(double years) => years == 1 ? "in 1 year" : $"in {years} years";

    private static HazardBand Motion(Measure measure, string unit, Chance chance, double years)
    {
        var band = new Band($"motion_{chance.Percent}pct_{years}y")
        {
            Title = $"{measure.Title}, {chance.Percent} % {InYears(years)}, at the surface",
            Scale = Scale.Log10,
            Quantity = measure.Quantity with { Unit = unit, ReferenceGround = ReferenceGround.Surface.ToString() },
        };
        return new HazardBand(band, (surface, _) => surface.LevelAt(chance.Value));
    }

    private static HazardBand IntensityOfMotion(double toOurUnit, Chance chance, double years)
    {
        var band = new Band($"intensity_{chance.Percent}pct_{years}y")
        {
            Title = $"JMA intensity, {chance.Percent} % {InYears(years)}",
            Quantity = JmaScale.Quantity,
        };
        return new HazardBand(band, (_, pgv) => pgv with { Value = JmaScale.FromPgv(toOurUnit * pgv.Value).Intensity });
    }

    private static HazardBand Probability(IntensityLevel intensity, double toOurUnit, double years)
    {
        var band = new Band($"probability_{intensity.Label.Replace(" ", "")}_{years}y")
        {
            Title = $"Intensity {intensity.Label} or more: probability {InYears(years)}",
            Role = BandRole.Probability,
            Quantity = HazardProbability.Quantity,
        };
        double level = intensity.ToPgv() / toOurUnit;
        return new HazardBand(band, (surface, _) => surface.ProbabilityOf(level));
    }
}
