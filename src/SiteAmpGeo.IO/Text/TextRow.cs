namespace SiteAmpGeo.IO;

/// <summary>A row of cells, and its line in the file or its row in the sheet.</summary>
internal readonly record struct TextRow(int Number, string[] Cells)
{
    /// <summary>It began with # or //, which has been taken off its first cell.</summary>
    public bool IsComment { get; init; }

    /// <summary>Empty beyond the end of the row.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";
}
