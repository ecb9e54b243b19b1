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

    /// <summary>The header's row as the file has it, which recurs in files that were joined end to end.</summary>
    public required string[] WrittenHeader { get; init; }

    /// <summary>The header, and the lines above it.</summary>
    public required string Heading { get; init; }

    /// <summary>The first row of data.</summary>
    public required TextRow FirstRow { get; init; }

    /// <summary>Those in the heading, and in the first rows of a column of datums.</summary>
    public required DatumName[] DatumNames { get; init; }

    /// <summary>As the first code does.</summary>
    public required bool CodesEndInN { get; init; }

    /// <summary>Null unless the file is a table with mesh codes and no coordinates.</summary>
    public static MeshLayout? Of(string path, ReadOptions options)
    {
        string head = TextFile.Head(path, options.Encoding, out var encoding);
        if (!MeshHeader.MayBeIn(head))
            return null;

        var (rows, delimiter) = DelimitedText.Split(head, path);
        int headerIndex = MeshHeader.IndexAmong(rows);
        if (headerIndex < 0)
            return null;

        var header = rows[headerIndex];
        var data = rows.Skip(headerIndex + 1).Where(row => !row.IsComment).ToList();
        if (data is [var units, ..] && HeaderUnits.IsUnitRow(units))
            header = new TextRow(units.Number, HeaderUnits.Append(header.Cells, units));
        header = header with { Cells = MeshHeader.Mapped(header.Cells, path, options) };

        int codeColumn = Array.FindIndex(header.Cells, MeshHeader.IsCodeName);
        if (codeColumn < 0 || header.Cells.Any(CoordinateColumns.IsCoordinateName))
            return null;

        var coded = data.Take(RowsSearchedForCode).Where(row => ParseCode(row[codeColumn]) is not null);
        if (coded.ToList() is not [var firstRow, ..])
            return null;

        var style = NumberStyle.Detect(data.SelectMany(row => row.Cells), options.Decimal, delimiter);
        var heading = rows[..(headerIndex + 1)];
        var headingLines = heading.Select(row => string.Join(' ', row.Cells));
        return new MeshLayout(header, codeColumn, delimiter, encoding, style, heading.Any(SaysSynthetic))
        {
            Heading = string.Join('\n', headingLines),
            DatumNames = [.. headingLines.SelectMany(DatumWords.AllIn), .. DatumsInColumns(header, data)],
            WrittenHeader = rows[headerIndex].Cells,
            FirstRow = firstRow,
            CodesEndInN = EndsInN(firstRow[codeColumn]),
        };
    }

    /// <summary>J-SHIS may put an N after a code, and a script may have added ".0".</summary>
    public static JisCell? ParseCode(string cell)
    {
        string code = Words.Narrow(cell).TrimEnd('N');
        return JisMesh.Decode(code.EndsWith(".0", StringComparison.Ordinal) ? code[..^2] : code);
    }

    public static bool EndsInN(string code) => Words.Narrow(code).EndsWith('N');

    private static IEnumerable<DatumName> DatumsInColumns(TextRow header, List<TextRow> data)
    {
        var columns = Enumerable.Range(0, header.Cells.Length).Where(i => DatumWords.MayHeadColumn(header[i]));
        foreach (string cell in columns.SelectMany(column => data.Select(row => row[column])).Distinct())
        {
            if (DatumWords.InCell(cell) is { } datum)
                yield return new DatumName(datum, cell);
        }
    }

    private static bool SaysSynthetic(TextRow row) => row.Cells.Any(cell => Words.Key(cell).Contains("synthetic"));
}
