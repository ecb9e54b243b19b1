namespace SiteAmpGeo.IO;

/// <summary>Makes one string of all the cells that read alike. A flatfile repeats its events and stations.</summary>
internal sealed class CellPool
{
    /// <summary>Cells that seldom repeat, such as a record's samples, would fill it for nothing.</summary>
    private const int MostCells = 200_000;

    private readonly HashSet<string> cells = [];

    public string Get(ReadOnlySpan<char> text)
    {
        if (cells.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out string? known))
            return known;

        string cell = text.ToString();
        if (cells.Count < MostCells)
            cells.Add(cell);
        return cell;
    }
}
