using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Host;

/// <summary>Decides what the maps show. Every layer is in map.qgz; the last step's main result, the stations or source behind it, and the coast are switched on.</summary>
/// <param name="synthetic">Every title is to say so.</param>
/// <param name="feeds">Whether the surfaces of one step go into those of another.</param>
internal sealed class MapComposer(bool synthetic, Func<string, string, bool> feeds)
{
    private readonly List<(MapLayer Layer, Part Part)> layers = [];

    public enum Part
    {
        /// <summary>May be the picture: zones, or an estimate. The first of the last step that has any is shown.</summary>
        Main,

        /// <summary>Points. Of those with one title, the last are shown.</summary>
        Points,

        /// <summary>A coast, a region's edge or a fault.</summary>
        Outline,

        /// <summary>There to be switched on.</summary>
        Extra,
    }

    public bool IsEmpty => layers.Count == 0;

    /// <summary>The title of the layer that is shown.</summary>
    public string? Subject =>
        (Picture ?? Overlays(null).FirstOrDefault(layer => layer.Dimension == Dimension.Point))?.Title;

    private MapLayer? Picture =>
        layers
            .Where(entry => entry.Part == Part.Main)
            .GroupBy(entry => entry.Layer.Group, entry => entry.Layer)
            .LastOrDefault()
            ?.OrderBy(layer => layer.Table is null)
            .First();

    public string Marked(string title) =>
        synthetic && !title.Contains("synthetic", StringComparison.OrdinalIgnoreCase) ? $"{title} (synthetic)" : title;

    /// <param name="layer">Not yet visible or grouped.</param>
    /// <param name="step">The project step that made it, if any.</param>
    /// <param name="part">Its part in the picture.</param>
    public void Add(MapLayer layer, string? step, Part part) =>
        layers.Add(
            (
                layer with
                {
                    Group = step,
                    Title = step is null && part == Part.Outline ? layer.Title : Marked(layer.Title),
                },
                part
            )
        );

    /// <summary>From the top down: what is shown over the picture, and then each step's layers, the last step first.</summary>
    public IReadOnlyList<MapLayer> Compose()
    {
        var (main, over) = (Picture, Overlays(Picture?.Group));
        var rest = layers
            .Select(entry => entry.Layer)
            .Except(over)
            .GroupBy(layer => layer.Group)
            .Reverse()
            .SelectMany(step =>
                step.OrderBy(layer => layer.Dimension == Dimension.Unknown ? 3 : (int)layer.Dimension)
                    .ThenBy(layer => layer == main)
            );
        return
        [
            .. over.Select(layer => layer with { IsVisible = true, Group = null }),
            .. rest.Select(layer => layer with { IsVisible = layer == main }),
        ];
    }

    /// <summary>A map for each layer that has colours of its own, from the top down, with what belongs over it. Zones that are also a raster get one.</summary>
    public IEnumerable<(MapLayer Subject, IReadOnlyList<MapLayer> Layers, bool IsCover)> Sheets()
    {
        var main = Picture;
        foreach (var layer in layers.Select(entry => entry.Layer).Where(layer => layer.Style.Swatches.Count > 0))
        {
            bool Twins(MapLayer other) =>
                other != layer
                && other.Group == layer.Group
                && other.Style.Swatches.SequenceEqual(layer.Style.Swatches)
                && (other.Thumbnail is null) != (layer.Thumbnail is null);
            if (layer.Thumbnail is null && layers.Any(entry => Twins(entry.Layer)))
                continue;
            var over = Overlays(layer.Group)
                .Where(other =>
                    other.Style.Swatches.Count == 0
                    && (layer.Dimension != Dimension.Point || other.Dimension != Dimension.Point)
                );
            yield return (
                layer,
                layer.Dimension == Dimension.Point ? [layer, .. over] : [.. over, layer],
                main is null ? layer.Title == Subject : layer == main || Twins(main)
            );
        }
    }

    /// <summary>The points and outlines of a step and of those that feed it; of all steps, for null.</summary>
    private List<MapLayer> Overlays(string? step)
    {
        var behind = layers
            .Where(entry => step is null || entry.Layer.Group is not { } own || own == step || feeds(own, step))
            .ToLookup(entry => entry.Part, entry => entry.Layer);
        return [.. behind[Part.Points].Reverse().DistinctBy(layer => layer.Title).Take(2), .. behind[Part.Outline]];
    }
}
