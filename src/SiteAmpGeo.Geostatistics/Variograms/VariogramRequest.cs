namespace SiteAmpGeo.Geostatistics;

/// <summary>A variogram to fit: what is null is found from the data, and the rest is held.</summary>
public sealed record VariogramRequest(VariogramShape Shape)
{
    public double? PartialSill { get; init; }

    public double? Range { get; init; }

    public double? Nugget { get; init; }

    public double Smoothness { get; init; } = 1.5;

    public Anisotropy Anisotropy { get; init; } = Anisotropy.None;
}
