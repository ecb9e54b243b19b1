using System.Runtime.ExceptionServices;

namespace SiteAmpGeo.Geostatistics;

internal static class AllCores
{
    /// <summary>A loop whose parts are begun in order, each by the next free core. A failure is not wrapped.</summary>
    public static void For(int count, Action<int> body, CancellationToken cancellation)
    {
        int taken = 0;
        void Work(int worker)
        {
            while (Interlocked.Increment(ref taken) - 1 is var part && part < count)
            {
                cancellation.ThrowIfCancellationRequested();
                body(part);
            }
        }

        try
        {
            Parallel.For(0, Math.Min(count, Environment.ProcessorCount), Work);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
