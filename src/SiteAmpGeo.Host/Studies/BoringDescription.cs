namespace SiteAmpGeo.Host;

/// <summary>What <c>siteamp inspect</c> says of borings.</summary>
internal static class BoringDescription
{
    public static List<string> Of(Profiles profiles, Func<Profile, string> describeLog, int most)
    {
        var sites = profiles.Borings.Select(OfBoring).Concat(profiles.Logs.Select(describeLog));
        return
        [
            $"holds: {profiles.Borings.Length + profiles.Logs.Length:N0}",
            .. sites.Take(most).Select(site => $"  {site}"),
            .. profiles.BadSites.Select(site => $"bad site: {site.Message}"),
        ];
    }

    private static string OfBoring(Boring boring)
    {
        var layers = boring.Layers;
        double depth = layers.Where(layer => !layer.IsHalfSpace).Sum(layer => layer.Thickness);
        double[] nValues = [.. layers.Select(layer => layer.NValue).OfType<double>()];
        string tests = nValues.Length == 0 ? "no N" : $"N {nValues.Min():0.#} to {nValues.Max():0.#}";
        string soils = Words.Some([.. layers.Select(layer => layer.Soil ?? "no soil name").Distinct()]);
        return $"{boring.Site}: a boring to {depth:0.##} m, {tests}, in {soils}";
    }
}
