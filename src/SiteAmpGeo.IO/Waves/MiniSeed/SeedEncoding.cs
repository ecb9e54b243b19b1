namespace SiteAmpGeo.IO;

/// <summary>The encoding formats of miniSEED that are known.</summary>
internal enum SeedEncoding
{
    Text = 0,
    Integer16 = 1,
    Integer32 = 3,
    Float32 = 4,
    Float64 = 5,
    Steim1 = 10,
    Steim2 = 11,
    Opaque = 100,
}
