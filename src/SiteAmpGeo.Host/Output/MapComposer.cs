using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Host;

/// <summary>Decides what map.qgz shows. Every layer is in it; the last step's main result, the stations or source behind it, and the coast are switched on.</summary>
/// <param name="synthetic">Every title is to say so.</param>
/// <param name="feeds">Whether the surfaces of one step go into those of another.</param>
internal sealed class MapComposer(bool synthetic, Func<string, string, bool> feeds)
{
    private readonly List<(MapLayer Layer, string? Step, Part Part)> layers = [];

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

    /// <summary>The title of the layer that is shown, without any mark.</summary>
    public string? Subject { get; private set; }

    public string Marked(string title) => synthetic && !title.Contains("synthetic", StringComparison.OrdinalIgnoreCase) ? $"{title} (synthetic)" : title;

    /// <param name="layer">Not yet visible or grouped.</param>
    /// <param name="step">The project step that made it, if any.</param>
    /// <param name="part">Its part in the picture.</param>
    public void Add(MapLayer layer, string? step, Part part) => layers.Add((layer, step, part));

    /// <summary>From the top down: what is shown over the picture, and then each step's layers, the last step first.</summary>
    public IReadOnlyList<MapLayer> Compose()
    {
        var mains = layers.Where(entry => entry.Part == Part.Main).ToList();
        var main = mains.Where(entry => entry.Step == mains[^1].Step).OrderBy(entry => entry.Layer.Table is null).Select(entry => entry.Layer).FirstOrDefault();
        var behind = layers.Where(entry => entry.Step is null || mains is not [.., { Step: { } last }] || entry.Step == last || feeds(entry.Step, last)).ToList();
        var points = behind.Where(entry => entry.Part == Part.Points).Select(entry => entry.Layer).Reverse().DistinctBy(layer => layer.Title).Take(2).ToList();
        var outlines = behind.Where(entry => entry.Part == Part.Outline).Select(entry => entry.Layer).ToList();
        Subject = (main ?? points.FirstOrDefault())?.Title;
        var rest = layers.Where(entry => !outlines.Contains(entry.Layer) && !points.Contains(entry.Layer)).GroupBy(entry => entry.Step).Reverse()
            .SelectMany(step => step.OrderBy(entry => entry.Layer.Dimension == Dimension.Unknown ? 3 : (int)entry.Layer.Dimension).ThenBy(entry => entry.Layer == main));
        return
        [
            .. points.Select(layer => layer with { Title = Marked(layer.Title), IsVisible = true }),
            .. outlines.Select(layer => layer with { IsVisible = true }),
            .. rest.Select(entry => entry.Layer with { Title = Marked(entry.Layer.Title), IsVisible = entry.Layer == main, Group = entry.Step }),
        ];
    }
}
