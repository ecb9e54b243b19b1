using SiteAmpGeo.Cli;

if (Sweeper.TryRun(args))
    return ExitCode.Done;

HeadStart.Begin(new CommandLine(args));
ConsoleText.UseUnicode();

using var interrupts = new Interrupts();
var tool = new Tool(Console.Out, Console.Error, interrupts.Token) { Progress = ChooseProgressStyle() };
interrupts.Listen(() => tool.Abandon(EndAtOnce));

int code = tool.Run(args);

// A plugin's own threads may still be at work, and would keep the process alive.
if (interrupts.Token.IsCancellationRequested)
    EndAtOnce(code);
return code;

static void EndAtOnce(int code)
{
    Sweeper.StartIfNeeded();
    AbruptExit.With(code);
}

static ProgressStyle ChooseProgressStyle() =>
    Environment.GetEnvironmentVariable("SITEAMP_PROGRESS") switch
    {
        "0" => ProgressStyle.None,
        "1" => ProgressStyle.Program,
        _ when Console.IsErrorRedirected || Environment.GetEnvironmentVariable("TERM") == "dumb" => ProgressStyle.Log,
        _ => ProgressStyle.Bar,
    };
