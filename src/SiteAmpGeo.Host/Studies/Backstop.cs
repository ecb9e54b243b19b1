namespace SiteAmpGeo.Host;

/// <summary>
/// Lets another thread clean up after a run that does not heed its cancellation, and end the process. One lock keeps
/// that apart from the run's own cleaning and from its last act, so that neither is ever left half done.
/// </summary>
internal sealed class Backstop
{
    /// <summary>A run that is still at work may add a file to a folder as it is being emptied.</summary>
    private const int MostAttempts = 5;

    private readonly Lock gate = new();
    private readonly List<IDisposable> held = [];
    private bool isConcluded;

    /// <summary>Takes something that must be given up, whichever thread ends the run.</summary>
    public Held<T> Hold<T>(Func<T> take)
        where T : IDisposable
    {
        lock (gate)
        {
            var value = take();
            held.Add(value);
            return new Held<T>(value, () => Release(value));
        }
    }

    /// <summary>Does a short last act, such as the swap of files. Once it is done, the run ends by itself.</summary>
    public void Conclude(Action? lastAct = null)
    {
        lock (gate)
        {
            lastAct?.Invoke();
            isConcluded = true;
        }
    }

    /// <summary>Gives up all that is held, unless the run has concluded.</summary>
    /// <param name="exit">Ends the process. Until it does, the run can neither take anything nor conclude.</param>
    public void Abandon(Action exit)
    {
        lock (gate)
        {
            if (isConcluded)
                return;

            foreach (var value in held.AsEnumerable().Reverse())
                GiveUp(value);
            held.Clear();
            exit();
        }
    }

    private static void GiveUp(IDisposable value)
    {
        for (int attempt = 0; attempt < MostAttempts; attempt++)
        {
            try
            {
                value.Dispose();
                return;
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // If it stays, as an open file does on Windows, the next run into the folder clears it.
            }
        }
    }

    private void Release(IDisposable value)
    {
        lock (gate)
        {
            if (held.Remove(value))
                value.Dispose();
        }
    }

    internal sealed class Held<T>(T value, Action release) : IDisposable
    {
        public T Value => value;

        public void Dispose() => release();
    }
}
