using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>What the first rows of a table of mesh codes say about the rest.</summary>
/// <param name="Header">The columns' names. Its number is that of the last line before the data.</param>
/// <param name="CodeColumn">Which column holds the mesh codes.</param>
/// <param name="Delimiter">What splits the cells.</param>
/// <param name="Encoding">The file's own.</param>
/// <param name="Style">How it writes numbers.</param>
/// <param name="IsSynthetic">The header, or a line above it, says so.</param>
internal sealed record MeshLayout(
    TextRow Header,
    int CodeColumn,
    char Delimiter,
    Encoding Encoding,
    NumberStyle Style,
    bool IsSynthetic
)
{
    private const int RowsSearchedForCode = 5;

    private static readonly string[] CodeNames =
    [
        "code",
        "mesh",
        "meshcode",
        "mesh_code",
        "mesh code",
        "メッシュコード",
        "メッシュ",
    ];

    /// <summary>Null unless the file is a table with mesh codes and no coordinates.</summary>
    public static MeshLayout? Of(string path, ReadOptions options)
    {
        string head = TextFile.Head(path, options.Encoding, out var encoding);
        if (!CodeNames.Any(Words.Key(head).Contains))
            return null;

        var (rows, delimiter) = DelimitedText.Split(head, path);
        int headerIndex = rows.FindIndex(row => row.Cells.Length > 1 && row.Cells.Any(IsCodeName));
        if (headerIndex < 0)
            return null;

        var header = rows[headerIndex];
        var data = rows.Skip(headerIndex + 1).Where(row => !row.IsComment).ToList();
        int codeColumn = Array.FindIndex(header.Cells, IsCodeName);
        if (data is [var units, ..] && HeaderUnits.IsUnitRow(units))
            header = new TextRow(units.Number, HeaderUnits.Append(header.Cells, units));
        if (header.Cells.Any(CoordinateColumns.IsCoordinateName))
            return null;

        if (!data.Take(RowsSearchedForCode).Any(row => ParseCode(row[codeColumn]) is not null))
            return null;

        var style = NumberStyle.Detect(data.SelectMany(row => row.Cells), options.Decimal, delimiter);
        bool isSynthetic = rows.Take(headerIndex + 1).Any(SaysSynthetic);
        return new MeshLayout(header, codeColumn, delimiter, encoding, style, isSynthetic);
    }

    /// <summary>J-SHIS may put an N after a code, for the world datum, and a script may have added ".0".</summary>
    public static JisCell? ParseCode(string cell)
    {
        string code = Words.Narrow(cell).TrimEnd('N');
        return JisMesh.Decode(code.EndsWith(".0", StringComparison.Ordinal) ? code[..^2] : code);
    }

    private static bool IsCodeName(string name) => CodeNames.Contains(Words.Key(name));

    private static bool SaysSynthetic(TextRow row) => row.Cells.Any(cell => Words.Key(cell).Contains("synthetic"));
}
