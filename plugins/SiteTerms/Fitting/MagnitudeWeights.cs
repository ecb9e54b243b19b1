namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>
/// A small event has little motion at the periods that a deep plain amplifies, so it gives other site terms than one
/// that does damage. Where large events are plenty, small ones count less. The marks are ours.
/// </summary>
/// <param name="FullFrom">The magnitude from which an event has the full weight of 1.</param>
internal sealed record MagnitudeWeights(double FullFrom)
{
    private const double UsualFullFrom = 5.2;
    private const int FewestAtFullWeight = 100;

    /// <summary>Without some, every error is overstated, the terms pass for noise, and the map is flat.</summary>
    public const int FewestWhenGiven = 3;

    /// <summary>That of an event one unit or more under the mark.</summary>
    private const double LeastWeight = 0.01;

    public static MagnitudeWeights For(Network network, double? given)
    {
        int fewest = given is null ? FewestAtFullWeight : FewestWhenGiven;
        var largest = network.Events.Select(quake => quake.Magnitude).OrderDescending().Take(fewest);
        return new MagnitudeWeights(Math.Min(given ?? UsualFullFrom, largest.Last()));
    }

    public double Of(Quake quake) => Math.Pow(LeastWeight, Math.Clamp(FullFrom - quake.Magnitude, 0, 1));
}
