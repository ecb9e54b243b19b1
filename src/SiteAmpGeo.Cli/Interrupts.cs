using System.Runtime.InteropServices;

namespace SiteAmpGeo.Cli;

/// <summary>
/// Turns SIGINT and SIGTERM into a cancellation. With SITEAMP_STOP=stdin so does the end of standard input, which is
/// how the QGIS plugin cancels, since Windows has no SIGTERM.
/// </summary>
internal sealed class Interrupts : IDisposable
{
    /// <summary>How long a run has to stop by itself. The rest of a second is for cleaning up.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.3);

    /// <summary>Until then, another signal is taken for an echo of the first, as timeout(1) sends one.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource stop = new();
    private readonly List<PosixSignalRegistration> registrations = [];
    private volatile bool isPatient = true;

    public CancellationToken Token => stop.Token;

    /// <param name="abandon">Ends a run that has not stopped by itself.</param>
    public void Listen(Action abandon)
    {
        registrations.Add(PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal));
        registrations.Add(PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal));
        if (Environment.GetEnvironmentVariable("SITEAMP_STOP") == "stdin")
            InBackground(StopAtEndOfInput);

        // These wait on threads of their own, as a run may hold all of the pool's.
        After(Grace, abandon);
        After(Patience, () => isPatient = false);
    }

    public void Dispose() => registrations.ForEach(registration => registration.Dispose());

    private static void InBackground(Action work) => new Thread(() => work()) { IsBackground = true }.Start();

    /// <summary>Acts so long after the stop.</summary>
    private void After(TimeSpan delay, Action act) =>
        InBackground(() =>
        {
            Token.WaitHandle.WaitOne();
            Thread.Sleep(delay);
            act();
        });

    private void OnSignal(PosixSignalContext signal)
    {
        signal.Cancel = isPatient;
        Stop();
    }

    private void StopAtEndOfInput()
    {
        if (OperatingSystem.IsWindows())
            WindowsPipe.WaitWhileInputIsEmpty();
        Console.OpenStandardInput().CopyTo(Stream.Null);
        Stop();
    }

    private void Stop()
    {
        try
        {
            stop.Cancel();
        }
        catch (AggregateException)
        {
            // A plugin's own callback failed. The token is cancelled all the same.
        }
    }
}
