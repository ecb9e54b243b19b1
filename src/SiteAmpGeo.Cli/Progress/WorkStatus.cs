namespace SiteAmpGeo.Cli;

/// <summary>What is being done, and how far it has come.</summary>
/// <param name="Title">The work and its stage, as in "kriged: cross-validating".</param>
/// <param name="Share">From 0 to 1. Null until the stage reports one, which not all can.</param>
/// <param name="Part">Counts the stage's loops, each of which goes from 0 to 1.</param>
internal sealed record WorkStatus(string Title, double? Share = null, int Part = 1)
{
    /// <summary>A smaller fall is two threads' reports that came out of order.</summary>
    private const double LeastFall = 0.1;

    public int Percent => (int)(100 * (Share ?? 0));

    /// <summary>False also once a loop has ended, since what follows it may take as long again.</summary>
    public bool IsMeasured => Share < 1;

    public string Description
    {
        get
        {
            if (!IsMeasured)
                return Title;

            string part = Language.Show($"part {Part}");
            return Part == 1 ? $"{Title}, {Percent}%" : $"{Title}, {part}, {Percent}%";
        }
    }

    public WorkStatus After(double reported)
    {
        if (double.IsNaN(reported))
            return this;

        double share = Math.Clamp(reported, 0, 1);
        if (share < Share - LeastFall)
            return this with { Share = share, Part = Part + 1 };
        return this with { Share = Math.Max(share, Share ?? 0) };
    }
}
