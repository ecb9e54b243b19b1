namespace SiteAmpGeo.Host;

/// <summary>What a run has found so far. A front end can show its warnings even when the run fails.</summary>
internal sealed class RunOutcome
{
    private readonly RunContext general = new();
    private readonly List<(string? Step, RunContext Context)> sources = [];

    public List<StepOutcome> Steps { get; } = [];

    public IReadOnlyList<MethodComparison> Comparisons { get; set; } = [];

    /// <summary>Those about files and places, and then each step's.</summary>
    public IEnumerable<string> Warnings =>
        general.Warnings.Concat(
            sources.SelectMany(source =>
                source.Context.Warnings.Select(text => source.Step is null ? text : $"[{source.Step}] {text}")
            )
        );

    public void Warn(string message) => general.Warn(message);

    /// <summary>A step's surfaces can still warn while later steps evaluate them.</summary>
    public void Listen(string? step, RunContext context) => sources.Add((step, context));
}

/// <summary>How a front end follows a run.</summary>
internal interface IRunObserver
{
    void Say(string line);

    /// <summary>Does some work, which reports the share that is done.</summary>
    void Track(string label, Action<IProgress<double>> work);
}

/// <summary>A plugin threw, or broke the contract.</summary>
internal sealed class PluginException(Estimator estimator, Exception cause)
    : Exception(
        $"The estimator '{estimator.Name}' ({estimator.File}) failed: {cause.Message} This is a fault in that plugin, or in one that feeds it; please report it to its author.",
        cause
    );
