namespace SiteAmpGeo.Cli;

/// <summary>Keeps the status of some work, from the reports of any thread.</summary>
/// <param name="label">Names the work.</param>
/// <param name="changed">Is told of each new stage and each new percentage, in order.</param>
internal sealed class TrackedWork(string label, Action<WorkStatus> changed) : IStagedProgress
{
    private readonly Lock gate = new();

    public WorkStatus Status { get; private set; } = new(OnOneLine(label));

    public void Begin(string stage)
    {
        lock (gate)
            MoveTo(new WorkStatus(OnOneLine($"{label}: {Language.Show(stage)}")));
    }

    public void Report(double value)
    {
        lock (gate)
            MoveTo(Status.After(value));
    }

    /// <summary>A stage may be named after a user's file or column.</summary>
    private static string OnOneLine(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    private void MoveTo(WorkStatus next)
    {
        bool isNews = next.Title != Status.Title || next.Percent != Status.Percent;
        Status = next;
        if (isNews)
            changed(next);
    }
}
