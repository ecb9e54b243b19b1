namespace SiteAmpGeo.Seismology;

/// <summary>The classes of ground that the relations between N and Vs tell apart.</summary>
internal enum Texture
{
    Cohesive,
    FineSand,
    MediumSand,
    CoarseSand,
    SandyGravel,
    Gravel,
    Rock,
}
