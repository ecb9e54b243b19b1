namespace SiteAmpGeo.Host;

/// <summary>How a front end follows a run.</summary>
internal interface IRunObserver
{
    void Say(string line);

    /// <summary>Does some work, which names its stages and reports the share of each that is done.</summary>
    void Track(string label, Action<IStagedProgress> work);
}
