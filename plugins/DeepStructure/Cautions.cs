using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>The warnings that several steps share. Each lacks its end, which says where it holds.</summary>
internal static class Cautions
{
    public const string HeldX = "fp is under 0.3 Hz, so the correction reaches its Ra level at 0.3 Hz and not at fp";

    public static string AtEdge =>
        "The transfer function is highest at an end of "
        + $"{ResponseCurve.PeakBand.Low} to {ResponseCurve.PeakBand.High} Hz, so fp is that end and no resonance";

    public static string NoBedrock =>
        $"The ground ends above seismic bedrock (Vs under {GroundRules.SeismicBedrockVs:N0} m/s), "
        + "but Alf and Ra are defined from it. Give deep-model";

    public static bool LacksBedrock(Profile profile) => profile.Layers[^1].Vs < GroundRules.SeismicBedrockVs;

    public static void WarnOfGround(SiteGround ground, IReadOnlyList<SpectrumShape> shapes, RunContext context)
    {
        context.WarnOf(ground.NamesWhere(row => LacksBedrock(ground.Profiles[row])), NoBedrock);
        context.WarnOf(ground.NamesWhere(row => shapes[row].Unshifted.AtEdge), AtEdge);
    }
}
