using System.Text.Json;

namespace SiteAmpGeo.IO;

/// <summary>
/// Looks through a JSON layer before GDAL does: for its line if it is broken, and for a "crs" that GDAL would fetch
/// from a URL.
/// </summary>
internal static class JsonGuard
{
    private const int LongKeyBytes = 64;

    private static ReadOnlySpan<byte> ByteOrderMark => "\ufeff"u8;

    public static void Check(string path)
    {
        ReadOnlySpan<byte> bytes = TextFile.Bytes(path, Limits.TableBytes);
        if (bytes.StartsWith(ByteOrderMark))
            bytes = bytes[ByteOrderMark.Length..];

        try
        {
            if (HasLinkedCrs(bytes))
            {
                throw new BadInputException(
                    $"{path} gives its coordinate system as a link, which is never followed. "
                        + "Remove its \"crs\" member and give --input-crs."
                );
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            string place = error is JsonException { LineNumber: { } line } ? $"{path}, line {line + 1}" : path;
            throw new BadInputException(
                $"{place}: this is not valid JSON in UTF-8, or is nested over 64 deep. Export it again from QGIS.",
                error
            );
        }
    }

    private static bool HasLinkedCrs(ReadOnlySpan<byte> json)
    {
        var lenient = new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
        var reader = new Utf8JsonReader(json, lenient);
        while (reader.Read())
        {
            if (!IsAtKey(ref reader, "crs"))
                continue;

            reader.Read();
            if (reader.TokenType == JsonTokenType.StartObject && HoldsLink(reader))
                return true;
        }

        return false;
    }

    /// <summary>The reader is a copy, so the caller's stays at the start of the object.</summary>
    private static bool HoldsLink(Utf8JsonReader reader)
    {
        int objectDepth = reader.CurrentDepth;
        while (reader.Read() && reader.CurrentDepth > objectDepth)
        {
            if (IsAtKey(ref reader, "href") || IsAtKey(ref reader, "url"))
                return true;
        }

        return false;
    }

    private static bool IsAtKey(ref Utf8JsonReader reader, string start) =>
        reader.TokenType == JsonTokenType.PropertyName
        && reader.ValueSpan.Length < LongKeyBytes
        && reader.GetString()!.StartsWith(start, StringComparison.OrdinalIgnoreCase);
}
