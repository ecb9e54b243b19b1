namespace SiteAmpGeo.Seismology;

/// <summary>
/// The earthquakes that a ground-motion model was fitted to. Beyond them it is extrapolated, but never in silence.
/// </summary>
public sealed record ModelRange(string Model, double LeastMw, double MostMw, double MostDistanceKm, double MostDepthKm)
{
    public void Check(double mw, double depthKm, double distanceKm, RunContext context)
    {
        if (mw < LeastMw || mw > MostMw)
            context.Warn($"Mw {mw} is outside the {LeastMw} to {MostMw} that {Model} covers.");
        if (depthKm > MostDepthKm)
            context.Warn($"A depth of {depthKm} km is beyond the {MostDepthKm} km that {Model} covers.");
        if (distanceKm > MostDistanceKm)
            context.Warn($"Some places are beyond the {MostDistanceKm} km from the source that {Model} covers.");
    }
}
