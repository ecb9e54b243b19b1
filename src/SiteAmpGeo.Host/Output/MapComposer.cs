using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Host;

/// <summary>One map to draw as a picture.</summary>
/// <param name="Subject">The layer that it is a map of.</param>
/// <param name="Layers">All that is drawn, from the top down.</param>
/// <param name="IsCover">It shows the run's main result.</param>
internal sealed record MapSheet(MapLayer Subject, IReadOnlyList<MapLayer> Layers, bool IsCover);

/// <summary>
/// Decides what the maps show. Every layer is in map.qgz; the last step's main result, the stations or source behind
/// it, and the coast are switched on.
/// </summary>
/// <param name="synthetic">Every title is to say so.</param>
/// <param name="feeds">Whether the surfaces of one step go into those of another.</param>
internal sealed class MapComposer(bool synthetic, Func<string, string, bool> feeds)
{
    private const int MaxPointOverlays = 2;

    /// <summary>More markers than this would cover the map, so their layer starts switched off.</summary>
    private const int MaxMarkers = 1000;

    /// <summary>Rasters lie under points (dimension 0), lines (1) and polygons (2).</summary>
    private const int RasterDepth = 3;

    private readonly List<Entry> entries = [];

    public bool IsEmpty => entries.Count == 0;

    /// <summary>The title of the layer that is shown.</summary>
    public string? Subject => (MainLayer() ?? Overlays(null).Find(IsPoints))?.Title;

    private IEnumerable<MapLayer> Layers => entries.Select(entry => entry.Layer);

    public string Marked(string title) =>
        synthetic && !title.Contains("synthetic", StringComparison.OrdinalIgnoreCase) ? $"{title} (synthetic)" : title;

    /// <param name="layer">Not yet visible or grouped.</param>
    /// <param name="step">The project step that made it, if any.</param>
    /// <param name="part">Its part in the picture.</param>
    public void Add(MapLayer layer, string? step, MapPart part)
    {
        bool isBackdrop = step is null && part == MapPart.Outline;
        string title = isBackdrop ? layer.Title : Marked(layer.Title);
        entries.Add(new Entry(layer with { Group = step, Title = title }, part));
    }

    /// <summary>From the top down: what is shown over the picture, then each step's layers, the last first.</summary>
    public IReadOnlyList<MapLayer> Compose()
    {
        var main = MainLayer();
        var overlays = Overlays(main?.Group);
        List<MapLayer> stack = [.. overlays.Select(layer => layer with { IsVisible = true, Group = null })];

        var steps = Layers.Except(overlays).GroupBy(layer => layer.Group);
        foreach (var step in steps.Reverse())
        {
            foreach (var layer in step.OrderBy(Depth).ThenBy(layer => layer == main))
                stack.Add(layer with { IsVisible = layer == main });
        }
        return LayerNames.Distinguished(stack);
    }

    /// <summary>A map for each layer that has colours of its own. Zones that are also a raster get only one.</summary>
    public IEnumerable<MapSheet> Sheets()
    {
        var main = MainLayer();
        foreach (var layer in Layers.Where(HasColours))
        {
            if (!IsRaster(layer) && Layers.Any(other => AreTwins(layer, other)))
                continue;

            bool isCover = main is null ? layer.Title == Subject : layer == main || AreTwins(layer, main);
            yield return new MapSheet(layer, WithOverlays(layer), isCover);
        }
    }

    private static bool IsPoints(MapLayer layer) => layer.Dimension == Dimension.Point;

    private static bool IsRaster(MapLayer layer) => layer.Thumbnail is not null;

    private static bool HasColours(MapLayer layer) => layer.Style.Swatches.Count > 0;

    private static int Depth(MapLayer layer) =>
        layer.Dimension == Dimension.Unknown ? RasterDepth : (int)layer.Dimension;

    /// <summary>Whether they are one step's zones, once as a raster and once as polygons.</summary>
    private static bool AreTwins(MapLayer layer, MapLayer other) =>
        other.Group == layer.Group
        && IsRaster(other) != IsRaster(layer)
        && other.Style.Swatches.SequenceEqual(layer.Style.Swatches);

    /// <summary>Of the last step that has a main layer: its polygons if it has any, or else its first raster.</summary>
    private MapLayer? MainLayer()
    {
        var candidates = entries.Where(entry => entry.Part == MapPart.Main).Select(entry => entry.Layer);
        var lastStep = candidates.GroupBy(layer => layer.Group).LastOrDefault();
        return lastStep?.FirstOrDefault(layer => layer.Table is not null) ?? lastStep?.First();
    }

    /// <summary>A layer and what belongs with it on its own map, from the top down.</summary>
    private List<MapLayer> WithOverlays(MapLayer layer)
    {
        var plain = Overlays(layer.Group).Where(other => !HasColours(other));
        if (IsPoints(layer))
            return [layer, .. plain.Where(other => !IsPoints(other))];
        return [.. plain, layer];
    }

    /// <summary>The points and outlines of a step and of those that feed it; of all steps, for null.</summary>
    private List<MapLayer> Overlays(string? step)
    {
        var byPart = entries
            .Where(entry => BearsOn(entry.Layer, step))
            .ToLookup(entry => entry.Part, entry => entry.Layer);
        var points = byPart[MapPart.Points].Reverse().DistinctBy(layer => layer.Title).Take(MaxPointOverlays);
        return [.. points.Where(layer => !CoversTheMap(layer)), .. byPart[MapPart.Outline]];
    }

    private bool CoversTheMap(MapLayer points) => points.Features?.RowCount > MaxMarkers && MainLayer() is not null;

    private bool BearsOn(MapLayer layer, string? step) =>
        step is null || layer.Group is null || layer.Group == step || feeds(layer.Group, step);

    private sealed record Entry(MapLayer Layer, MapPart Part);
}
