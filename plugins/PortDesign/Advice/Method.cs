namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>The ways to a target's amplification, in the order of section 3.1 and its table 2.</summary>
internal enum Method
{
    ReferenceAsItIs,
    Pine,

    /// <summary>The three variants together, where the data allow none of them.</summary>
    Bamboo,
    Bamboo1,
    Bamboo2,
    Bamboo3,
    Plum,
}
