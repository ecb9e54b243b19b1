using System.Collections;

namespace SiteAmpGeo.Sdk;

/// <summary>
/// A list whose items are made each time they are asked for, as from a <see cref="ScratchFile"/>. A
/// <see cref="Column"/> keeps it as it is and takes no copy, so a table may have more rows than memory would hold.
/// </summary>
/// <param name="count">How many items it has.</param>
/// <param name="itemAt">Called on several threads, until the run ends.</param>
public class LazyList<T>(int count, Func<int, T> itemAt) : IReadOnlyList<T>
{
    public int Count => count;

    public T this[int index] =>
        index >= 0 && index < count ? itemAt(index) : throw new ArgumentOutOfRangeException(nameof(index));

    public IEnumerator<T> GetEnumerator() => Enumerable.Range(0, count).Select(itemAt).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
