using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>The warnings that several steps share. Each lacks its end, which says where it holds.</summary>
internal static class Cautions
{
    public const string HeldX = "fp is under 0.3 Hz, so the correction reaches its Ra level at 0.3 Hz and not at fp";

    public static string AtEdge =>
        "The transfer function is highest at an end of "
        + $"{ResponseCurve.PeakBand.Low} to {ResponseCurve.PeakBand.High} Hz, so fp is that end and no resonance";

    /// <summary>The correction scales the curve by its peak, which is then cut off.</summary>
    public static string CorrectedAtEdge => $"{AtEdge}. The spectrum there may be too low, by more than its interval";

    public static string NoBedrock =>
        $"The ground ends above seismic bedrock (Vs under {GroundRules.SeismicBedrockVs:N0} m/s), "
        + "but Alf and Ra are defined from it. Give deep-model";

    public const string FarSlide =
        "The microtremor peak is over an octave from the ground's highest peak. "
        + "Check that the two are the same mode, since the whole curve is slid that far";

    public static string SoilCure =>
        "To reach the surface, give logs or a model of the soil as profiles, and the deep ground as deep-model. "
        + "For bare rock, give profile-top surface";

    public static string NoSoil(Profiles profiles) =>
        $"{profiles.Source} starts at Vs {GroundRules.EngineeringBedrockVs} m/s or more, as a deep model does, "
        + $"so the result reaches engineering bedrock and not the surface. {SoilCure}. "
        + "If engineering bedrock is what you want, give profile-top engineering-bedrock";

    public static bool IsSlidFar(SpectrumShape shape) => Math.Abs(Math.Log2(shape.Fp / shape.Unshifted.Frequency)) > 1;

    /// <summary>A top that the user has stated needs no warning.</summary>
    public static void WarnOfMissingSoil(SiteGround ground, GroundOptions options, RunContext context)
    {
        if (options.ProfileTop is null)
            context.WarnOf(ground.NamesWhere(ground.LacksSoil), NoSoil(options.Profiles));
    }

    public static bool LacksBedrock(Profile profile) => profile.Layers[^1].Vs < GroundRules.SeismicBedrockVs;

    public static void WarnOfMissingBedrock(SiteGround ground, RunContext context) =>
        context.WarnOf(ground.NamesWhere(row => LacksBedrock(ground.Profiles[row])), NoBedrock);
}
