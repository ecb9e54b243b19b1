namespace SiteAmpGeo.Seismology;

/// <summary>What a user must know of Vs that was estimated.</summary>
internal static class BoringCautions
{
    /// <summary>Our mark: less ground than this goes untested in most holes.</summary>
    private const double MuchUntestedMetres = 3;

    private const string LowVs = " A low Vs is not always the safe side: with PS logs, give vs-relation fitted.";

    public static void Give(IReadOnlyList<(Boring Boring, Profile Ground)> sites, VsLaw law, RunContext context)
    {
        if (sites.Count == 0)
            return;

        void WarnOf(Func<Boring, Profile, bool> test, string message) =>
            context.WarnOf(
                sites.Where(site => test(site.Boring, site.Ground)).Select(site => site.Boring.Site),
                message
            );

        bool isPublished = law == VsLaw.Highway || law == VsLaw.OhtaGoto;
        context.Warn(
            $"Vs is estimated from N values, not measured, in {Words.Count(sites.Count, "boring")}: by {law.Name}. "
                + $"A layer's Vs is uncertain by a factor of {Math.Pow(10, law.Deviation):F1}."
                + (isPublished ? LowVs : "")
        );
        WarnOf(
            (_, ground) => ground.Layers[^1].VsSource == VsSource.EstimatedBelowSoftEnd,
            "A boring does not end on firm ground, so bedrock is assumed at 30 m, or at its end if that is deeper"
        );
        WarnOf(
            (_, ground) => Drilled(ground).Any(layer => layer is { IsVsEstimated: true, Soil: null }),
            "A layer has no soil name, and is taken for sand. Give a column soil"
        );
        WarnOf(
            (boring, _) => boring.BorrowedMetres > MuchUntestedMetres,
            $"Over {MuchUntestedMetres} m of a boring had no test, and took the N values next to it"
        );
        WarnOf(
            (boring, ground) =>
                TestedPart.MetresOf(boring.Layers) - TestedPart.MetresOf(Drilled(ground)) > MuchUntestedMetres,
            "A boring goes on well below its last test, and that part is not used"
        );
        if (law == VsLaw.OhtaGoto)
        {
            WarnOf(
                (_, ground) => Drilled(ground).All(layer => SoilBook.IsOld(layer) is null),
                "A boring has no ages, so its soils are taken as Holocene. Give a column age"
            );
        }
    }

    private static IEnumerable<Layer> Drilled(Profile ground) =>
        ground.Layers.Where(layer => layer.VsSource is VsSource.Measured or VsSource.Estimated);
}
