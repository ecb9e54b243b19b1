using System.Text.Json;

namespace SiteAmpGeo.IO;

/// <summary>
/// Reads JSON that is no GeoJSON but a list of objects, one for each row, as web services give their stations.
/// </summary>
internal static class JsonRows
{
    private const int BytesSearchedForList = 4096;

    public static bool Recognizes(FileSpec file) =>
        file.Extension == ".json"
        && TextFile.Start(file.Path, BytesSearchedForList).FirstOrDefault(IsVisibleAscii) == '[';

    public static Table Read(string path, ReadOptions options)
    {
        options.Opened(path);
        using var document = Parse(TextFile.ReadTable(path, options), path);

        OrderedDictionary<string, List<string>> cellsByName = [];
        foreach (var (row, item) in document.RootElement.EnumerateArray().Index())
            AddRow(cellsByName, item, row, path);
        if (cellsByName.Count == 0)
            throw new BadInputException($"{path} has no rows. Check that it is the right file.");

        options.Used("decimal");
        var style = new NumberStyle(options.Decimal);
        List<Column> columns = [];
        foreach (var (name, cells) in cellsByName)
        {
            PadTo(document.RootElement.GetArrayLength(), cells);
            columns.Add(TextColumn.Parse(name, [.. cells], style));
        }

        return new Table(ColumnNames.Distinct(columns)) { Source = path };
    }

    private static void AddRow(OrderedDictionary<string, List<string>> columns, JsonElement item, int row, string path)
    {
        if (item.ValueKind != JsonValueKind.Object)
        {
            throw new BadInputException(
                $"{path}, row {row + 1}: each item of the list must be an object, "
                    + """as in {"lon": 135.5, "lat": 34.7}."""
            );
        }

        foreach (var member in item.EnumerateObject())
        {
            if (!columns.TryGetValue(member.Name, out var cells))
            {
                cells = [];
                columns.Add(member.Name, cells);
            }

            Limits.CheckTable(path, row + 1, columns.Count, (row + 1L) * columns.Count);
            if (cells.Count > row)
                throw new BadInputException($"{path}, row {row + 1}: it has '{member.Name}' twice. Remove one.");

            PadTo(row, cells);
            cells.Add(member.Value.ValueKind == JsonValueKind.Null ? "" : member.Value.ToString().Trim());
        }
    }

    /// <summary>An object may leave a member out, and its cell is then empty.</summary>
    private static void PadTo(int rows, List<string> cells)
    {
        while (cells.Count < rows)
            cells.Add("");
    }

    private static bool IsVisibleAscii(byte code) => code is > (byte)' ' and < 0x80;

    private static JsonDocument Parse(string text, string path)
    {
        var lenient = new JsonDocumentOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
        };
        try
        {
            return JsonDocument.Parse(text, lenient);
        }
        catch (JsonException error)
        {
            throw new BadInputException(
                $"{path}, line {error.LineNumber + 1}: this is not valid JSON, or is nested over 64 deep. "
                    + "Check that the file is whole.",
                error
            );
        }
    }
}
