using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>
/// The ground that the motion is on: the surface where AVS30 is given, and otherwise reference ground.
/// </summary>
internal sealed class ScenarioGround
{
    // Our marks. Outside them a number is a code for the sea or for no data, or is in another unit.
    private const double LeastAvs30 = 30;
    private const double MostAvs30 = 5000;
    private const double MostD1400 = 10_000;

    private readonly Surface? avs30;
    private readonly Surface? d1400;
    private readonly double referenceVs;
    private readonly RunContext context;

    public ScenarioGround(GroundMotionOptions options, Result result, RunContext context)
    {
        this.context = context;
        referenceVs = options.ReferenceVs;
        avs30 = options.Avs30;
        if (avs30 is not null)
            context.PassOver("reference-vs", "With avs30, the motion is at the surface.");

        if (options.Model != Model.MorikawaFujiwara)
        {
            context.PassOver("d1400", "Only the model morikawa-fujiwara has a term for deep sediments.");
            return;
        }

        d1400 = options.D1400;
        if (d1400 is null)
        {
            double usual = MorikawaFujiwara2013.UsualD1400;
            result.AddCaveat(
                $"D1400 is taken as {usual} m. In a deep basin that understates long periods: give d1400."
            );
        }
    }

    public ReferenceGround Reference => avs30 is null ? ReferenceGround.OfVs(referenceVs) : ReferenceGround.Surface;

    public string Title => avs30 is null ? $"on Vs {referenceVs} ground" : "at the surface";

    /// <summary>Null on reference ground. A CSV file states no ground, so this shows that it is the surface.</summary>
    public Surface? IncludedSoil
    {
        get
        {
            var band = new Band("included_avs30")
            {
                Title = "AVS30, whose effect the motion includes",
                Quantity = SoilIndices.Avs30Quantity,
            };
            return avs30 is null ? null : new Surface([band], at => [
                        [.. avs30.Evaluate(at)],
                    ]);
        }
    }

    /// <summary>Gives the inputs of each place by its index. A soil with no usable value is NaN.</summary>
    public Func<int, SiteInputs> At(Locations at, ImmutableArray<double> distancesKm)
    {
        double[]? speeds = Usable(avs30, at, "avs30", LeastAvs30, MostAvs30, "m/s");
        double[]? depths = Usable(d1400, at, "d1400", least: 0, MostD1400, "m");
        return i =>
        {
            double depth = depths?[i] ?? MorikawaFujiwara2013.UsualD1400;
            return new SiteInputs(distancesKm[i], speeds?[i] ?? referenceVs, depth);
        };
    }

    /// <summary>The deviations of log10 of AVS30 and of D1400, where they have any, as a kriged map has.</summary>
    public (ImmutableArray<double>? Avs30, ImmutableArray<double>? D1400) LogDeviations(Locations at) =>
        (avs30?.LogDeviation(at), d1400?.LogDeviation(at));

    private double[]? Usable(Surface? soil, Locations at, string option, double least, double most, string unit)
    {
        if (soil is null)
            return null;

        var values = soil.Evaluate(at);
        bool IsImpossible(double value) => value < least || value > most;
        if (values.Any(IsImpossible))
        {
            context.Warn(
                $"Some values of {option} are outside {least} to {most:N0} {unit}, and those places have no motion. "
                    + "Check its unit, and its code for no data."
            );
        }

        return [.. values.Select(value => IsImpossible(value) ? double.NaN : value)];
    }
}
