namespace SiteAmpGeo.IO;

/// <summary>How a raster is read between cell centres.</summary>
internal enum Sampling
{
    Auto,
    Nearest,
    Bilinear,
}
