using System.Text.Json;
using System.Text.Json.Nodes;

namespace SiteAmpGeo.IO;

/// <summary>Bands and quantities as the JSON that is stored under <see cref="Tags"/>. The keys are part of the output format.</summary>
internal static class MetadataJson
{
    public static string Write(Band band)
    {
        var json = Write(band.Quantity);
        json["title"] = band.Title;
        json["scale"] = $"{band.Scale}".ToLowerInvariant();
        json["role"] = $"{band.Role}".ToLowerInvariant();
        json["uncertainty"] = band.Uncertainty;
        json["categories"] = new JsonArray([
            .. band.Categories.Select(category => new JsonObject
            {
                ["label"] = category.Label,
                ["colour"] = category.Colour,
            }),
        ]);
        return json.ToJsonString();
    }

    public static string Write(IEnumerable<Column> columns) =>
        new JsonObject(
            columns.Select(column => KeyValuePair.Create(column.Name, (JsonNode?)Write(column.Quantity)))
        ).ToJsonString();

    public static Band ReadBand(string name, string text, string source) => Parse(text, source, json => new Band(name)
        {
            Quantity = ReadQuantity(json),
            Title = (string?)json["title"],
            Scale = Enum.Parse<Scale>((string?)json["scale"] ?? "linear", ignoreCase: true),
            Role = Enum.Parse<BandRole>((string?)json["role"] ?? "estimate", ignoreCase: true),
            Uncertainty = (string?)json["uncertainty"],
            Categories =
            [
                .. (json["categories"]?.AsArray() ?? []).Select(item => new Category(
                    (string?)item?["label"] ?? "",
                    (string?)item?["colour"]
                )),
            ],
        });

    public static Dictionary<string, Quantity> ReadQuantities(string? text, string source) =>
        text is null
            ? []
            : Parse(text, source, json => json.ToDictionary(pair => pair.Key, pair => ReadQuantity(pair.Value)));

    private static JsonObject Write(Quantity quantity) =>
        new()
        {
            ["measure"] = quantity.Measure,
            ["unit"] = quantity.Unit,
            ["reference_ground"] = quantity.ReferenceGround,
        };

    private static Quantity ReadQuantity(JsonNode? json) =>
        new()
        {
            Measure = (string?)json?["measure"],
            Unit = (string?)json?["unit"],
            ReferenceGround = (string?)json?["reference_ground"],
        };

    private static T Parse<T>(string text, string source, Func<JsonObject, T> read)
    {
        try
        {
            return read(JsonNode.Parse(text)?.AsObject() ?? []);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new BadInputException(
                $"{source}: its SiteAmpGeo metadata is damaged. Run the step that made it again.",
                error
            );
        }
    }
}
