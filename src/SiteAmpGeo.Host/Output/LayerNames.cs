namespace SiteAmpGeo.Host;

/// <summary>QGIS's layer panel and layer pickers are narrow, so names have to differ in their first words.</summary>
internal static class LayerNames
{
    private const int FirstWords = 2;

    /// <summary>
    /// A layer that begins as one of another step does is led by its own step's id. One that is shown keeps its name,
    /// for the legend.
    /// </summary>
    public static List<MapLayer> Distinguished(List<MapLayer> layers)
    {
        var byStart = layers.ToLookup(StartOf, StringComparer.OrdinalIgnoreCase);
        bool NeedsItsStep(MapLayer layer) =>
            layer is { IsVisible: false, Group: not null }
            && byStart[StartOf(layer)].Any(other => other.Group != layer.Group);

        return layers.ConvertAll(layer =>
            NeedsItsStep(layer) ? layer with { Title = $"{layer.Group}: {layer.Title}" } : layer
        );
    }

    private static string StartOf(MapLayer layer) => string.Join(' ', layer.Title.Split(' ').Take(FirstWords));
}
