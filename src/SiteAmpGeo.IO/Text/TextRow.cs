namespace SiteAmpGeo.IO;

/// <summary>A row of cells, and its line in the file or its row in the sheet.</summary>
internal readonly record struct TextRow(int Number, string[] Cells)
{
    /// <summary>It began with # or //, which has been taken off its first cell.</summary>
    public bool IsComment { get; init; }

    public int FilledCells => Cells.Count(cell => cell.Length > 0);

    /// <summary>Empty beyond the end of the row.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <summary>A copy with so many cells.</summary>
    public TextRow WidenedTo(int width) =>
        this with
        {
            Cells = [.. Cells, .. Enumerable.Repeat("", width - Cells.Length)],
        };
}
