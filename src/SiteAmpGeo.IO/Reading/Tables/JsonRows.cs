using System.Text.Json;

namespace SiteAmpGeo.IO;

/// <summary>Reads JSON that is no GeoJSON but a list of objects, one for each row, as web services give their stations.</summary>
internal static class JsonRows
{
    public static bool Recognizes(FileSpec file) =>
        file.Extension == ".json"
        && TextFile.Start(file.Path, 4096).FirstOrDefault(b => b is > (byte)' ' and < 0x80) == '[';

    public static Table Read(string path, ReadOptions options)
    {
        options.Opened(path);
        using var document = Parse(TextFile.Read(path, options.Encoding), path);
        OrderedDictionary<string, List<string?>> columns = [];
        int rows = 0;
        foreach (var item in document.RootElement.EnumerateArray())
        {
            if (item.ValueKind != JsonValueKind.Object)
            {
                throw new BadInputException(
                    $"{path}, row {rows + 1}: each item of the list must be an object, as in {{\"lon\": 135.5, \"lat\": 34.7}}."
                );
            }

            foreach (var member in item.EnumerateObject())
            {
                if (!columns.TryGetValue(member.Name, out var cells))
                    columns[member.Name] = cells = [];
                Limits.CheckTable(path, rows + 1, columns.Count, (rows + 1L) * columns.Count);
                if (cells.Count > rows)
                    throw new BadInputException($"{path}, row {rows + 1}: it has '{member.Name}' twice. Remove one.");
                cells.AddRange([
                    .. new string?[rows - cells.Count],
                    member.Value.ValueKind == JsonValueKind.Null ? null : $"{member.Value}",
                ]);
            }

            rows++;
        }

        if (columns.Count == 0)
            throw new BadInputException($"{path} has no rows. Check that it is the right file.");
        var style = new NumberStyle(options.Decimal);
        return new Table(
            CellTable.Distinct(
                columns.Select(column =>
                    CellTable.Typed(
                        column.Key,
                        [
                            .. Enumerable
                                .Range(0, rows)
                                .Select(row => column.Value.ElementAtOrDefault(row)?.Trim() ?? ""),
                        ],
                        style
                    )
                )
            )
        )
        {
            Source = path,
        };
    }

    private static JsonDocument Parse(string text, string path)
    {
        try
        {
            return JsonDocument.Parse(
                text,
                new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
            );
        }
        catch (JsonException error)
        {
            throw new BadInputException(
                $"{path}, line {error.LineNumber + 1}: this is not valid JSON, or is nested over 64 deep. Check that the file is whole.",
                error
            );
        }
    }
}
