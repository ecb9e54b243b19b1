using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>A list on disk, of which a few pages are in memory. For one thread at a time.</summary>
internal sealed class ScratchList<T>(RunContext context) : IDisposable
    where T : unmanaged
{
    private const int PageItems = 256;
    private const int PagesHeld = 512;

    private readonly ScratchFile file = context.OpenScratch();

    /// <summary>Each page has one slot here, by its number, and puts out the page that was in it.</summary>
    private readonly Page?[] held = new Page?[PagesHeld];

    public long Count { get; private set; }

    public T this[long index]
    {
        get => PageOf(index).Items[index % PageItems];
        set
        {
            var page = PageOf(index);
            page.Items[index % PageItems] = value;
            page.IsChanged = true;
        }
    }

    private static long PageBytes => PageItems * Unsafe.SizeOf<T>();

    /// <returns>The item's index.</returns>
    public long Add(T item)
    {
        if (Count % PageItems == 0)
            file.Reserve(PageBytes);
        this[Count] = item;
        return Count++;
    }

    public void Dispose()
    {
        file.Dispose();
        Array.Clear(held);
    }

    private Page PageOf(long index)
    {
        long number = index / PageItems;
        var page = held[number % PagesHeld];
        return page is not null && page.Number == number ? page : Load(number);
    }

    private Page Load(long number)
    {
        var page = held[number % PagesHeld] ??= new Page();
        if (page.IsChanged)
            file.Write<T>(page.Number * PageBytes, page.Items);

        bool hasItems = number * PageItems < Count;
        if (hasItems)
            file.Read<T>(number * PageBytes, page.Items);
        page.Number = number;
        page.IsChanged = false;
        return page;
    }

    private sealed class Page
    {
        public T[] Items { get; } = new T[PageItems];

        public long Number { get; set; }

        public bool IsChanged { get; set; }
    }
}
