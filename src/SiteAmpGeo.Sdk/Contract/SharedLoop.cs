using System.Runtime.ExceptionServices;

namespace SiteAmpGeo.Sdk;

/// <summary>
/// A loop in which each core takes the next index as soon as it is free, until all are done or one fails.
/// </summary>
internal sealed class SharedLoop(
    int count,
    Action<int> body,
    IProgress<double>? progress,
    CancellationToken cancellation
)
{
    private int taken;
    private int done;
    private ExceptionDispatchInfo? firstFailure;

    public void Run()
    {
        int workers = Math.Min(count, Environment.ProcessorCount);
        Parallel.For(0, workers, _ => Work());
        firstFailure?.Throw();
    }

    private void Work()
    {
        try
        {
            while (firstFailure is null)
            {
                int index = Interlocked.Increment(ref taken) - 1;
                if (index >= count)
                    return;

                cancellation.ThrowIfCancellationRequested();
                body(index);
                ReportOneDone();
            }
        }
        catch (Exception error)
        {
            Interlocked.CompareExchange(ref firstFailure, ExceptionDispatchInfo.Capture(error), null);
        }
    }

    private void ReportOneDone()
    {
        if (progress is null)
            return;
        double doneSoFar = Interlocked.Increment(ref done);
        progress.Report(doneSoFar / count);
    }
}
