namespace SiteAmpGeo.Host;

/// <summary>How a front end follows a run.</summary>
internal interface IRunObserver
{
    /// <summary>The user wants every finding, and each step's summary.</summary>
    bool IsVerbose { get; }

    void Say(Remark remark);

    /// <summary>Does some work, which names its stages and reports the share of each that is done.</summary>
    void Track(string label, Action<IStagedProgress> work);
}
