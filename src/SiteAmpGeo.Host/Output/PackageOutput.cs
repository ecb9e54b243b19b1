namespace SiteAmpGeo.Host;

/// <summary>
/// Writes the GeoPackage. The styles are made into text at once, so that the maps can be drawn from them on another
/// thread while this writes.
/// </summary>
internal sealed class PackageOutput(string path, IReadOnlyList<PackageLayer> layers, Crs crs)
{
    private readonly string?[] styles = [.. layers.Select(layer => layer.Style?.ToQml())];

    public void Write()
    {
        using var package = new GeoPackageWriter(path);
        foreach (var (layer, style) in layers.Zip(styles))
            package.Write(layer.Name, layer.Table, crs, style, layer.IsSynthetic);
        package.Finish();
    }
}
