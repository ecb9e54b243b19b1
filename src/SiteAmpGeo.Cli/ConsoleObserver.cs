using Spectre.Console;

namespace SiteAmpGeo.Cli;

/// <summary>
/// Prints a run's findings, with a progress bar on standard error if that is a terminal. With SITEAMP_PROGRESS=1,
/// progress is lines for a program to read.
/// </summary>
internal sealed class ConsoleObserver(TextWriter output, TextWriter errors, bool showsProgress) : IRunObserver
{
    /// <summary>A step has several passes, each from 0 to 1. A bar that reached its end would stop its clock.</summary>
    private const double NearlyDone = 0.999;

    public void Say(string line) => output.WriteLine(line);

    public void Track(string label, Action<IProgress<double>> work)
    {
        if (Environment.GetEnvironmentVariable("SITEAMP_PROGRESS") == "1")
            WithLines(label, work);
        else if (showsProgress)
            WithBar(label, work);
        else
            work(new Relay(_ => { }));
    }

    /// <summary>Prints a line at the start, and whenever the percentage changes.</summary>
    private void WithLines(string label, Action<IProgress<double>> work)
    {
        int lastPercent = 0;
        PrintProgress(lastPercent, label);
        var progress = new Relay(share =>
        {
            int percent = (int)(100 * share);
            int previous = Interlocked.Exchange(ref lastPercent, percent);
            if (percent != previous)
                PrintProgress(percent, label);
        });
        work(progress);
    }

    private void PrintProgress(int percent, string label) => errors.Write($"progress: {percent} {label}\n");

    private static void WithBar(string label, Action<IProgress<double>> work)
    {
        var settings = new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(Console.Error),
            Interactive = InteractionSupport.Yes,
        };
        ProgressColumn[] columns =
        [
            new TaskDescriptionColumn(),
            new ProgressBarColumn(),
            new PercentageColumn(),
            new ElapsedTimeColumn(),
        ];
        var progress = AnsiConsole.Create(settings).Progress().AutoClear(true).Columns(columns);
        progress.Start(display =>
        {
            var bar = display.AddTask(Markup.Escape(label), maxValue: 1);
            work(new Relay(share => bar.Value = Math.Min(share, NearlyDone)));
        });
    }

    /// <summary>Unlike <see cref="Progress{T}"/>, reports on the caller's thread.</summary>
    private sealed class Relay(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
