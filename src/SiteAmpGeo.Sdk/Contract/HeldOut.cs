namespace SiteAmpGeo.Sdk;

/// <summary>The estimate at a station that was left out.</summary>
/// <param name="Estimate">In the band's unit.</param>
/// <param name="Deviation">
/// On the band's scale, without the station's measurement error; NaN if the method has none.
/// </param>
public readonly record struct HeldOut(double Estimate, double Deviation);
