namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>What is said beside each probability when the surface's deviation leaves out a known error.</summary>
internal sealed record Overconfidence(string OmittedError)
{
    public string OfZone => $"too high: omits {OmittedError}";

    /// <summary>It is too near to 0 or to 1, and so may be too low as well as too high.</summary>
    public string OfExceedance => $"too sure: omits {OmittedError}";

    /// <summary>Null unless the band has a deviation that is marked as incomplete.</summary>
    public static Overconfidence? Of(Band band) =>
        band is { Uncertainty: not null, OmittedError: { } omitted } ? new Overconfidence(omitted) : null;

    public void Warn(ZoningOptions options, RunContext context)
    {
        string exceedance = options.Threshold is null ? "" : ", and exceedance is too sure (too near 0 or 1)";
        context.Warn(
            $"zone_probability is too high{exceedance}: "
                + $"the deviation of {options.Surface.Band.Name} omits {OmittedError}. "
                + "Make that surface again with the whole error, as site-spectrum does when it is given shape-error."
        );
    }
}
