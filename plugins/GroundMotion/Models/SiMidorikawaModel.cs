using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

internal sealed class SiMidorikawaModel : MotionModel
{
    /// <summary>Their PGA is on the ground of their stations, which has no stated Vs.</summary>
    private static readonly ReferenceGround AverageSoil = ReferenceGround.FromText("average soil");

    private readonly GroundMotionOptions options;
    private readonly FaultType type;

    public SiMidorikawaModel(Scenario scenario, GroundMotionOptions options)
        : base(scenario)
    {
        this.options = options;
        type = RequireType(scenario, "Si and Midorikawa");
        BadInputException.ThrowIf(
            options.ReferenceVs is not (400 or 600),
            "reference-vs",
            "Si and Midorikawa's PGV is on ground of 600 m/s, or of 400 by a factor. Give one of those."
        );
        BadInputException.ThrowIf(
            options.Avs30 is not null,
            "avs30",
            "Si and Midorikawa have no term for AVS30. Leave it out, and give the motion to amplitude-dependent."
        );
    }

    public override ModelRange Range => SiMidorikawa1999.Range;

    public override string Component => "the larger horizontal component";

    public override Prediction Predict(MappedMeasure measure)
    {
        var motion = measure.RequireMotion();
        BadInputException.ThrowIf(
            motion.Period > 0,
            "measure",
            "Si and Midorikawa have pga and pgv alone. For response spectra, use the model kanno or morikawa-fujiwara."
        );

        if (motion == Measure.Pga)
            return Scaled(SiMidorikawa1999.Pga, factor: 1) with { OwnGround = AverageSoil };
        return Scaled(SiMidorikawa1999.Pgv, options.ReferenceVs == 400 ? SiMidorikawa1999.ToVs400 : 1);
    }

    public override ArcFeature? FeatureFor(Plate plate) =>
        plate == Plate.Pacific ? ArcFeature.Trench : ArcFeature.VolcanicFront;

    public override LogCorrection Correction(MappedMeasure measure, Plate plate)
    {
        var motion = measure.RequireMotion();
        double depthKm = Scenario.DepthKm;
        if (plate == Plate.Pacific)
            return (km, trenchKm) => AnomalousIntensity.SiMidorikawaNorthEast(motion, depthKm, trenchKm, km);
        return (_, frontKm) => AnomalousIntensity.SiMidorikawaSouthWest(motion, depthKm, frontKm);
    }

    public override void Explain(Result result, RunContext context)
    {
        double cap = Range.MostMw;
        if (Scenario.Mw > cap)
            context.Warn($"Mw is capped at {cap} in Si and Midorikawa's equation, as in the national hazard maps.");
        if (!options.Measure.Any(measure => measure.Motion == Measure.Pga))
            return;

        string fact =
            "Si and Midorikawa's PGA is on the average ground of their stations, "
            + $"and not on that of reference-vs, {options.ReferenceVs} m/s.";
        bool isOtherGroundAsked = options.ReferenceVs != GroundMotionOptions.UsualVs;
        if (isOtherGroundAsked)
            context.Warn($"{fact} For PGA on stated ground, use the model kanno.");
        else
            result.AddCaveat(fact);
    }

    private Prediction Scaled(SiMidorikawa1999 row, double factor)
    {
        double depthKm = Scenario.DepthKm;
        return new Prediction(site => factor * row.Median(Scenario.Mw, depthKm, site.DistanceKm, type), row.Sigma);
    }
}
