using System.Runtime.InteropServices;
using SiteAmpGeo.Cli;

Console.OutputEncoding = new System.Text.UTF8Encoding(false);

// The first signal lets the run clean up; a second one ends it at once.
using var stop = new CancellationTokenSource();
void Stop(PosixSignalContext signal)
{
    signal.Cancel = !stop.IsCancellationRequested;
    stop.Cancel();
}
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);

return new Tool(Console.Out, Console.Error, stop.Token) { ShowsProgress = !Console.IsErrorRedirected }.Run(args);
