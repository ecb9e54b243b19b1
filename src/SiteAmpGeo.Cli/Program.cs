using SiteAmpGeo.Cli;

Console.OutputEncoding = new System.Text.UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

using var interrupts = new Interrupts();
var tool = new Tool(Console.Out, Console.Error, interrupts.Token) { Progress = ChooseProgressStyle() };
interrupts.Listen(() => tool.Abandon(AbruptExit.With));

int code = tool.Run(args);

// A plugin's own threads may still be at work, and would keep the process alive.
if (interrupts.Token.IsCancellationRequested)
    AbruptExit.With(code);
return code;

static ProgressStyle ChooseProgressStyle() =>
    Environment.GetEnvironmentVariable("SITEAMP_PROGRESS") switch
    {
        "0" => ProgressStyle.None,
        "1" => ProgressStyle.Program,
        _ when Console.IsErrorRedirected || Environment.GetEnvironmentVariable("TERM") == "dumb" => ProgressStyle.Log,
        _ => ProgressStyle.Bar,
    };
