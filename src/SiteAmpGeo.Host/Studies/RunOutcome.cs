using System.Collections.Concurrent;

namespace SiteAmpGeo.Host;

/// <summary>What one step found.</summary>
internal sealed record StepOutcome(
    PlannedStep Step,
    Result Result,
    RunContext Context,
    IReadOnlyList<CrossValidation> Validations
);

/// <summary>What a run has found so far. A front end can show its warnings even when the run fails.</summary>
internal sealed class RunOutcome
{
    private readonly RunContext general = new();
    private readonly ConcurrentQueue<(PlannedStep Step, RunContext Context)> started = [];

    public List<StepOutcome> Steps { get; } = [];

    public IReadOnlyList<MethodComparison> Comparisons { get; set; } = [];

    /// <summary>Those about files and places, and then each step's.</summary>
    public IReadOnlyList<string> Warnings
    {
        get
        {
            List<string> all = [.. general.Warnings];
            foreach (var (step, context) in started)
                all.AddRange(context.Warnings.Select(step.Tagged));
            return all;
        }
    }

    /// <summary>The same for a person to read: one that several steps gave stands once.</summary>
    public IReadOnlyList<Remark> MergedWarnings
    {
        get
        {
            List<Remark> all = [.. general.Warnings.Select(warning => new Remark(warning))];
            foreach (var (step, context) in started)
                all.AddRange(context.Warnings.Select(warning => Remark.Of(step, warning)));
            return Remark.Merged(all);
        }
    }

    /// <summary>What the finished steps assumed or left out, each once.</summary>
    public IReadOnlyList<Remark> Caveats =>
        Remark.Merged(Steps.SelectMany(done => done.Result.Caveats.Select(caveat => Remark.Of(done.Step, caveat))));

    public void Warn(string message) => general.Warn(message);

    /// <summary>A step's surfaces can still warn while later steps evaluate them.</summary>
    public void Listen(PlannedStep step, RunContext context) => started.Enqueue((step, context));
}
