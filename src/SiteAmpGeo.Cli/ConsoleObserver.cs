using Spectre.Console;

namespace SiteAmpGeo.Cli;

/// <summary>Prints a run's findings, with a progress bar on standard error if that is a terminal. With SITEAMP_PROGRESS=1, progress is lines for a program to read.</summary>
internal sealed class ConsoleObserver(TextWriter output, TextWriter errors, bool showsProgress) : IRunObserver
{
    public void Say(string line) => output.WriteLine(line);

    public void Track(string label, Action<IProgress<double>> work)
    {
        int last = -1;
        if (Environment.GetEnvironmentVariable("SITEAMP_PROGRESS") == "1")
        {
            var lines = new Relay(share =>
                errors.Write(
                    Interlocked.Exchange(ref last, (int)(100 * share)) == (int)(100 * share)
                        ? ""
                        : $"progress: {(int)(100 * share)} {label}\n"
                )
            );
            lines.Report(0);
            work(lines);
        }
        else if (showsProgress)
        {
            WithBar(label, work);
        }
        else
        {
            work(new Relay(_ => { }));
        }
    }

    private static void WithBar(string label, Action<IProgress<double>> work) =>
        AnsiConsole
            .Create(
                new AnsiConsoleSettings
                {
                    Out = new AnsiConsoleOutput(Console.Error),
                    Interactive = InteractionSupport.Yes,
                }
            )
            .Progress()
            .AutoClear(true)
            .Columns(
                new TaskDescriptionColumn(),
                new ProgressBarColumn(),
                new PercentageColumn(),
                new ElapsedTimeColumn()
            )
            .Start(display =>
            {
                // A step has several passes, each from 0 to 1. A bar that reached its end would stop its clock.
                var bar = display.AddTask(Markup.Escape(label), maxValue: 1);
                work(new Relay(share => bar.Value = Math.Min(share, 0.999)));
            });

    /// <summary>Unlike <see cref="Progress{T}"/>, reports on the caller's thread.</summary>
    private sealed class Relay(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
