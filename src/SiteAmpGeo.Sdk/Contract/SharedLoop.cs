using System.Runtime.ExceptionServices;

namespace SiteAmpGeo.Sdk;

/// <summary>
/// A loop in which each core takes the next index as soon as it is free, until all are done or one fails. What its
/// body reports counts as a share of one item, so progress never goes back, however loops are nested.
/// </summary>
internal sealed class SharedLoop(
    int count,
    Action<int> body,
    IProgress<double>? progress,
    CancellationToken cancellation
)
{
    [ThreadStatic]
    private static Item? currentItem;

    private readonly Lock reporting = new();
    private int taken;
    private int done;

    /// <summary>Whole items, and the shares of those under way.</summary>
    private double itemsDone;
    private ExceptionDispatchInfo? firstFailure;

    /// <summary>Takes the progress of the item that this thread is at. Null outside any loop that reports.</summary>
    public static IProgress<double>? ItemProgress => currentItem;

    public void Run()
    {
        int workers = Math.Min(count, Environment.ProcessorCount);
        Parallel.For(0, workers, _ => Work());
        firstFailure?.Throw();
    }

    private void Work()
    {
        var outerItem = currentItem;
        try
        {
            while (firstFailure is null)
            {
                int index = Interlocked.Increment(ref taken) - 1;
                if (index >= count)
                    return;

                cancellation.ThrowIfCancellationRequested();
                Do(index);
            }
        }
        catch (Exception error)
        {
            Interlocked.CompareExchange(ref firstFailure, ExceptionDispatchInfo.Capture(error), null);
        }
        finally
        {
            currentItem = outerItem;
        }
    }

    private void Do(int index)
    {
        if (progress is null)
        {
            body(index);
            return;
        }

        var item = new Item(this);
        currentItem = item;
        body(index);
        Advance(item, share: 1, isFinished: true);
    }

    private void Advance(Item item, double share, bool isFinished)
    {
        lock (reporting)
        {
            if (share > item.Share)
            {
                itemsDone += share - item.Share;
                item.Share = share;
            }
            if (isFinished)
                done++;

            // A sum of shares has rounding errors, and the end must be exactly 1.
            progress!.Report(done == count ? 1 : Math.Min(itemsDone / count, 1));
        }
    }

    private sealed class Item(SharedLoop loop) : IProgress<double>
    {
        public double Share { get; set; }

        public void Report(double value) => loop.Advance(this, Math.Min(value, 1), isFinished: false);
    }
}
