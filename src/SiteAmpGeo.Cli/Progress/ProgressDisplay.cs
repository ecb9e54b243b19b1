using System.Diagnostics;
using Spectre.Console;

namespace SiteAmpGeo.Cli;

/// <summary>
/// Shows some work's status until it is disposed. It has its own thread, so its clock runs while the work is silent.
/// </summary>
internal sealed class ProgressDisplay : IDisposable
{
    private const int BarLetters = 16;

    /// <summary>Round the bar and its text.</summary>
    private const int MarginLetters = 4;

    private static readonly TimeSpan BarInterval = TimeSpan.FromSeconds(0.1);
    private static readonly TimeSpan BeforeBar = TimeSpan.FromSeconds(0.3);
    private static readonly TimeSpan MostBetweenLines = TimeSpan.FromMinutes(1);

    private readonly TaskCompletionSource ended = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly TrackedWork work;
    private readonly Thread thread;

    private ProgressDisplay(TrackedWork work, Action<ProgressDisplay> show)
    {
        this.work = work;
        thread = new Thread(() => ShowWhilePossible(show)) { IsBackground = true };
        thread.Start();
    }

    public static ProgressDisplay Bar(TrackedWork work) => new(work, display => display.ShowBar());

    /// <summary>The first line comes after <paramref name="wait"/>, and the later ones ever further apart.</summary>
    public static ProgressDisplay Log(TrackedWork work, TextWriter log, TimeSpan wait) =>
        new(work, display => display.ShowLines(log, wait));

    public void Dispose()
    {
        ended.TrySetResult();
        thread.Join();
    }

    /// <summary>It keeps its end, where the figures are. A Japanese letter takes the room of two.</summary>
    private static string Shortened(string text, int letters)
    {
        if (text.GetCellWidth() <= letters)
            return text;

        string end = text;
        while (end.Length > 0 && end.GetCellWidth() >= letters)
            end = end[1..];
        return $"…{end}";
    }

    private string Describe(WorkStatus status) => $"{status.Description} ({clock.Elapsed.TotalSeconds:0} s)";

    private bool EndsWithin(TimeSpan time) => ended.Task.Wait(time);

    private void ShowWhilePossible(Action<ProgressDisplay> show)
    {
        try
        {
            show(this);
        }
        catch (IOException)
        {
            // The log's disk is full, or the terminal has gone. The work may still succeed.
        }
    }

    private void ShowLines(TextWriter log, TimeSpan wait)
    {
        while (!EndsWithin(wait))
        {
            log.WriteLine($"{Language.Show("working")}: {Describe(work.Status)}");
            wait = clock.Elapsed < MostBetweenLines ? clock.Elapsed : MostBetweenLines;
        }
    }

    private void ShowBar()
    {
        if (EndsWithin(BeforeBar))
            return;

        var settings = new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(Console.Error),
            Interactive = InteractionSupport.Yes,
        };
        ProgressColumn[] columns =
        [
            new ProgressBarColumn { Width = BarLetters },
            new TaskDescriptionColumn { Alignment = Justify.Left },
        ];
        var console = AnsiConsole.Create(settings);
        var progress = console.Progress().AutoClear(true).AutoRefresh(false).Columns(columns);
        progress.Start(display => KeepUp(display, console.Profile.Width - BarLetters - MarginLetters));
    }

    private void KeepUp(ProgressContext display, int textLetters)
    {
        var bar = display.AddTask(Markup.Escape(work.Status.Title), maxValue: 100);
        do
        {
            var status = work.Status;
            bar.Description = Markup.Escape(Shortened(Describe(status), textLetters));
            bar.IsIndeterminate = !status.IsMeasured;
            bar.Value = status.IsMeasured ? status.Percent : 0;
            display.Refresh();
        } while (!EndsWithin(BarInterval));
    }
}
