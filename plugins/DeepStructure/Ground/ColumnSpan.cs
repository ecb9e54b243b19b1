using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>Tells which two levels a column of ground really relates. The rules are our own.</summary>
/// <remarks>
/// A deep model's column and a log of a rock site both start stiff. Where nothing tells them apart, the column is taken
/// to start at engineering bedrock. At a rock site that is the surface too, so the label does no harm there, whereas a
/// false "surface" makes a later step divide out soil that was never put in.
/// </remarks>
internal static class ColumnSpan
{
    /// <summary>A model with no soil in it is a deep one. In a model that has soil, a stiff top is bare rock.</summary>
    public static ProfileTop TopOfModel(GroundOptions options)
    {
        var materials = options.Profiles.Materials;
        bool isDeep = materials.Count > 0 && materials.All(IsStiff);
        return options.ProfileTop ?? (isDeep ? ProfileTop.EngineeringBedrock : ProfileTop.Surface);
    }

    /// <param name="column">As completed down to a half-space.</param>
    /// <param name="options">They say where it came from.</param>
    public static ProfileTop TopOf(Profile column, GroundOptions options) =>
        options.ProfileTop ?? (LacksSoil(column, options) ? ProfileTop.EngineeringBedrock : ProfileTop.Surface);

    /// <summary>Of the top's motion over an outcrop of ground with this Vs.</summary>
    public static SpectrumSpan OfTransfer(ProfileTop top, double baseVs) =>
        top == ProfileTop.Surface ? GroundRules.SpanFrom(baseVs) : OfCorrected(top, baseVs);

    /// <summary>
    /// Alf and Ra are defined from seismic bedrock. On a column that ends above it, they give no span that has a name.
    /// </summary>
    public static SpectrumSpan OfCorrected(ProfileTop top, double baseVs)
    {
        if (baseVs < GroundRules.SeismicBedrockVs)
            return SpectrumSpan.Other;
        return top == ProfileTop.Surface
            ? SpectrumSpan.SeismicBedrockToSurface
            : SpectrumSpan.SeismicBedrockToEngineeringBedrock;
    }

    /// <summary>A map's title, which says so if the map stops under the soil.</summary>
    public static string Titled(string title, ProfileTop top) =>
        top == ProfileTop.Surface ? title : $"{title}, to engineering bedrock";

    /// <summary>Of the model that a map's columns end in. One that does not tell is taken to reach bedrock.</summary>
    public static double BaseVsOfModel(GroundOptions options) =>
        (options.DeepModel ?? options.Profiles).Materials is [.., var halfSpace]
            ? halfSpace.Vs
            : GroundRules.SeismicBedrockVs;

    private static bool LacksSoil(Profile column, GroundOptions options)
    {
        if (column.MissingSoil > 0)
            return true;
        if (!IsStiff(column.Layers[0]))
            return false;
        if (options.Profiles.IsModel)
            return options.Profiles.Materials.All(IsStiff);

        // What is joined to a deep model, or ends above seismic bedrock, is a log, and was bored from the surface.
        return options.DeepModel is null && !Cautions.LacksBedrock(column);
    }

    private static bool IsStiff(Layer layer) => layer.Vs >= GroundRules.EngineeringBedrockVs;
}
