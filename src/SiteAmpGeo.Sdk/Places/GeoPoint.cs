namespace SiteAmpGeo.Sdk;

/// <summary>A site's place in degrees, JGD2011.</summary>
public readonly record struct GeoPoint(double Longitude, double Latitude);
