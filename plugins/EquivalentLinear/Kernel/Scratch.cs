namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>The working memory of one thread, which it keeps from run to run.</summary>
internal sealed class Scratch
{
    private readonly Dictionary<(int Component, int Vectors), Lanes[]> surfaces = [];

    public WaveSweep Sweep { get; } = new();

    /// <summary>For the series of each horizontal.</summary>
    public LaneBuffer[] Series { get; } = [new(), new()];

    /// <summary>For a horizontal's spectrum at the surface.</summary>
    public Lanes[] Surface(int component, FrequencyGrid grid)
    {
        if (!surfaces.TryGetValue((component, grid.Vectors), out var spectrum))
            surfaces[(component, grid.Vectors)] = spectrum = new Lanes[grid.Vectors];
        return spectrum;
    }
}
