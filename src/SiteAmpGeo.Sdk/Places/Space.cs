namespace SiteAmpGeo.Sdk;

/// <summary>The three coordinate systems of a run. The first coordinate always points east.</summary>
public enum Space
{
    /// <summary>Easting and northing in metres: where distances are measured.</summary>
    Plane,

    /// <summary>Longitude and latitude in degrees, JGD2011.</summary>
    Geographic,

    /// <summary>The system of the grid and of the written files.</summary>
    Map,
}
