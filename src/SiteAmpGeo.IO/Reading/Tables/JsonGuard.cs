using System.Text.Json;

namespace SiteAmpGeo.IO;

/// <summary>Looks through a JSON layer before GDAL does: for its line if it is broken, and for a "crs" that GDAL would fetch from a URL.</summary>
internal static class JsonGuard
{
    public static void Check(string path)
    {
        ReadOnlySpan<byte> bytes = TextFile.Bytes(path, Limits.TableBytes);
        var reader = new Utf8JsonReader(
            bytes.StartsWith("\ufeff"u8) ? bytes[3..] : bytes,
            new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
        );
        try
        {
            while (reader.Read())
            {
                if (
                    IsKey(ref reader, "crs")
                    && reader.Read()
                    && reader.TokenType == JsonTokenType.StartObject
                    && IsLink(reader)
                )
                {
                    throw new BadInputException(
                        $"{path} gives its coordinate system as a link, which is never followed. Remove its \"crs\" member and give --input-crs."
                    );
                }
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            string line = error is JsonException { LineNumber: { } number } ? $", line {number + 1}" : "";
            throw new BadInputException(
                $"{path}{line}: this is not valid JSON in UTF-8, or is nested over 64 deep. Export it again from QGIS.",
                error
            );
        }
    }

    private static bool IsKey(ref Utf8JsonReader reader, string name) =>
        reader.TokenType == JsonTokenType.PropertyName
        && reader.ValueSpan.Length < 64
        && reader.GetString()!.StartsWith(name, StringComparison.OrdinalIgnoreCase);

    private static bool IsLink(Utf8JsonReader reader)
    {
        for (int depth = reader.CurrentDepth; reader.Read() && reader.CurrentDepth > depth; )
        {
            if (IsKey(ref reader, "href") || IsKey(ref reader, "url"))
                return true;
        }
        return false;
    }
}
