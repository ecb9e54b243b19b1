namespace SiteAmpGeo.Host;

/// <summary>How a front end follows a run.</summary>
internal interface IRunObserver
{
    void Say(string line);

    /// <summary>Does some work, which reports the share that is done.</summary>
    void Track(string label, Action<IProgress<double>> work);
}
