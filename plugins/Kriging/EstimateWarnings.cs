using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>Warns of what only shows once estimates are made.</summary>
internal sealed class EstimateWarnings
{
    /// <summary>A share of the highest value, so that rounding is no fault where all stations are equal.</summary>
    private const double RoundingShare = 1e-9;

    private readonly RunContext context;
    private readonly string name;
    private readonly bool shouldBePositive;
    private readonly double lowestLikely;
    private readonly double highestLikely;

    public EstimateWarnings(KrigingStations stations, RunContext context)
    {
        this.context = context;
        name = stations.Name;

        double least = stations.Observations.Values.Min();
        double most = stations.Observations.Values.Max();
        shouldBePositive = stations.Scale == Scale.Linear && least > 0;

        // An estimate may go beyond the stations' values by as much as they span.
        double margin = most - least + RoundingShare * Math.Abs(most);
        lowestLikely = least - margin;
        highestLikely = most + margin;
    }

    public void Check(Estimate[] estimates, KrigingNotes notes)
    {
        CheckNotes(notes);

        if (shouldBePositive && estimates.Any(estimate => estimate.Value < 0))
        {
            context.Warn(
                $"{name} is positive at every station, but some estimates are negative. "
                    + "Use the log10 transform, a nugget, or the exponential shape."
            );
        }

        if (estimates.Any(estimate => estimate.Value < lowestLikely || estimate.Value > highestLikely))
        {
            context.Warn(
                $"{name}: some estimates lie far outside the stations' values. Do not rely on them: "
                    + "check the variogram's nugget, and whether a drift goes beyond its values at the stations."
            );
        }
    }

    private void CheckNotes(KrigingNotes notes)
    {
        if (notes.HasFlag(KrigingNotes.DriftDropped))
        {
            context.Warn(
                $"{name}: a drift is constant over the stations around some places, or repeats another drift. "
                    + "It is left out there, which with one drift means a constant mean."
            );
        }

        if (notes.HasFlag(KrigingNotes.Stabilized))
        {
            context.Warn(
                $"{name}: the variogram is too smooth for stations this close, "
                    + "so a millionth of the sill was added as noise to keep the solution stable. "
                    + "Give a nugget, or use the exponential shape."
            );
        }
    }
}
