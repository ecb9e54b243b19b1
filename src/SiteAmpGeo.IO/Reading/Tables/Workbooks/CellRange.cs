namespace SiteAmpGeo.IO;

/// <summary>A block of a sheet, such as B2:D3. Rows count from 1, as they are shown, and columns from 0.</summary>
internal sealed record CellRange(int Top, int Left, int Bottom, int Right)
{
    private const int Letters = 26;
    private const int MostLetters = 3;

    /// <exception cref="FormatException">The text is no range.</exception>
    public static CellRange Parse(string text)
    {
        string[] corners = text.Split(':');
        var (top, left) = ParseCell(corners[0]);
        var (bottom, right) = ParseCell(corners[^1]);
        return new CellRange(top, left, bottom, right);
    }

    /// <exception cref="FormatException">The text is no address such as B2.</exception>
    public static (int Row, int Column) ParseCell(string text)
    {
        int firstDigit = text.AsSpan().IndexOfAnyExceptInRange('A', 'Z');
        if (firstDigit is < 1 or > MostLetters)
            throw new FormatException($"'{text}' is no address of a cell.");

        int column = 0;
        foreach (char letter in text.AsSpan(0, firstDigit))
            column = column * Letters + (letter - 'A' + 1);
        return (int.Parse(text.AsSpan(firstDigit)), column - 1);
    }

    public static string NameOfColumn(int column)
    {
        string before = column < Letters ? "" : NameOfColumn(column / Letters - 1);
        return $"{before}{(char)('A' + column % Letters)}";
    }

    public override string ToString() => $"{NameOfColumn(Left)}{Top}:{NameOfColumn(Right)}{Bottom}";
}
