namespace SiteAmpGeo.Cli;

/// <summary>Prints a run's findings, and shows its progress on standard error.</summary>
internal sealed class ConsoleObserver(TextWriter findings, Terminal terminal, Backstop backstop) : IRunObserver
{
    private static readonly TimeSpan BeforeFirstLine = TimeSpan.FromSeconds(5);

    public bool IsVerbose => terminal.IsVerbose;

    public void Say(string line) => Say(new Remark(line));

    public void Say(Remark remark) => findings.WriteLine(remark.Shown);

    public void Track(string label, Action<IStagedProgress> work)
    {
        var tracked = new TrackedWork(label, TellProgram);
        TellProgram(tracked.Status);

        // A bar hides the cursor, so it must be taken down even if the work never returns.
        bool isForPeople = terminal.Progress is ProgressStyle.Bar or ProgressStyle.Log;
        using var display = isForPeople ? backstop.Hold(() => Show(tracked)) : null;
        work(tracked);
    }

    private ProgressDisplay Show(TrackedWork work) =>
        terminal.Progress == ProgressStyle.Bar
            ? ProgressDisplay.Bar(work)
            : ProgressDisplay.Log(work, terminal.Errors, BeforeFirstLine);

    private void TellProgram(WorkStatus status)
    {
        if (terminal.Progress == ProgressStyle.Program)
            terminal.Errors.Write($"progress: {status.Percent} {status.Title}\n");
    }
}
