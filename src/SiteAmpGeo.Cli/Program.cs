using System.Runtime.InteropServices;
using SiteAmpGeo.Cli;

Console.OutputEncoding = new System.Text.UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

using var stop = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);

var tool = new Tool(Console.Out, Console.Error, stop.Token) { ShowsProgress = !Console.IsErrorRedirected };
return tool.Run(args);

// The first signal lets the run clean up; a second one ends it at once.
void Stop(PosixSignalContext signal)
{
    signal.Cancel = !stop.IsCancellationRequested;
    stop.Cancel();
}
