using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace SiteAmpGeo.Host;

/// <summary>Options and summaries as JSON. A number that is not finite is null.</summary>
internal static class Json
{
    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static JsonNode? Of(object? value) =>
        value switch
        {
            null => null,
            JsonNode node => node,
            bool flag => flag,
            int or long => Convert.ToInt64(value),
            double or float => Number(Convert.ToDouble(value)),
            System.Collections.IList list => List(list.Cast<object>()),
            _ => OptionDescriptor.Show(value),
        };

    public static JsonArray List(IEnumerable<object> items) => [.. items.Select(Of)];

    public static JsonObject Map<T>(IEnumerable<KeyValuePair<string, T>> pairs) =>
        new(pairs.Select(pair => KeyValuePair.Create(pair.Key, Of(pair.Value))));

    public static string Write(JsonNode node) => node.ToJsonString(Readable);

    private static JsonValue? Number(double number) => double.IsFinite(number) ? JsonValue.Create(number) : null;
}
