using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>Passes on the progress of work on many stations, to whichever stage or loop it is done in.</summary>
internal sealed class KrigingProgress(Observations data, RunContext context) : IProgress<double>
{
    /// <summary>Up to this many stations, each piece of work is over before its progress could be read.</summary>
    private const int MostForQuietWork = 500;

    private bool IsWorthTelling => data.Count > MostForQuietWork;

    public void BeginStage(string name)
    {
        if (IsWorthTelling)
            context.BeginStage(name);
    }

    public void Report(double value)
    {
        if (IsWorthTelling)
            context.Progress?.Report(value);
    }
}
