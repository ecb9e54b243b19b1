using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>Ra is the ratio of two peaks, so an observed spectrum and its column must end at the same level.</summary>
internal static class ObservedSpan
{
    /// <summary>To the surface, unless every spectrum says that it ends at engineering bedrock.</summary>
    public static SpectrumSpan Of(Spectra spectra) =>
        spectra.Sites.All(site => site.Span == SpectrumSpan.SeismicBedrockToEngineeringBedrock)
            ? SpectrumSpan.SeismicBedrockToEngineeringBedrock
            : SpectrumSpan.SeismicBedrockToSurface;

    public static void Check(Spectra spectra, SiteGround ground, GroundOptions options, RunContext context)
    {
        if (Of(spectra) == SpectrumSpan.SeismicBedrockToSurface)
            RequireSoil(spectra, ground, options, context);
        else
            RequireNoSoil(spectra, ground, options);
    }

    /// <summary>A few stiff tops among logs that have soil are likely rock sites, so they are only named.</summary>
    private static void RequireSoil(Spectra spectra, SiteGround ground, GroundOptions options, RunContext context)
    {
        var lacking = ground.NamesWhere(ground.LacksSoil).ToList();
        BadInputException.ThrowIf(
            lacking.Count == ground.Count,
            "profiles",
            $"{options.Profiles.Source} starts at engineering bedrock, but {spectra.Source} is amplification to the "
                + $"surface, so Ra would hold the soil's share. {Cautions.SoilCure}. If the spectra end at "
                + "engineering bedrock, give them a column span with seismic-bedrock-to-engineering-bedrock."
        );
        context.WarnOf(
            lacking,
            $"A profile starts at Vs {GroundRules.EngineeringBedrockVs} m/s or more, as a deep model does. "
                + $"If it lacks its soil, its Ra is too high. {Cautions.SoilCure}"
        );
    }

    private static void RequireNoSoil(Spectra spectra, SiteGround ground, GroundOptions options)
    {
        bool HasSoil(int row) =>
            !ground.LacksSoil(row) && ground.Profiles[row].Layers[0].Vs < GroundRules.EngineeringBedrockVs;

        var withSoil = ground.NamesWhere(HasSoil).ToList();
        BadInputException.ThrowIf(
            withSoil.Count > 0,
            "spectra",
            $"{spectra.Source} ends at engineering bedrock, but {options.Profiles.Source} has soil above that at "
                + $"{Words.Some(withSoil)}, so amplification from seismic bedrock to the surface is needed. "
                + "Use convert-spectrum, or give the deep model alone as profiles."
        );
    }
}
