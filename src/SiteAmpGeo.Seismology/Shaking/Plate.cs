namespace SiteAmpGeo.Seismology;

/// <summary>The plates that sink under Japan.</summary>
public enum Plate
{
    /// <summary>Under north-east Japan.</summary>
    Pacific,

    /// <summary>Under south-west Japan.</summary>
    PhilippineSea,
}
