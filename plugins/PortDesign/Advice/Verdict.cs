namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>Whether a method suits the target, and why.</summary>
/// <param name="Method">The one judged.</param>
/// <param name="Applies">The report allows it for these data.</param>
/// <param name="Reason">In whole sentences.</param>
/// <param name="Spectrum">Its amplification to the surface, if that can be computed, whether it applies or not.</param>
internal sealed record Verdict(Method Method, bool Applies, string Reason, Spectrum? Spectrum = null)
{
    public static Verdict RuledOut(Method method, string reason) => new(method, Applies: false, reason);
}
