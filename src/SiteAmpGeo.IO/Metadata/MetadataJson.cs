using System.Text.Json;
using System.Text.Json.Nodes;

namespace SiteAmpGeo.IO;

/// <summary>
/// Bands and quantities as the JSON that is stored under <see cref="Tags"/>. The keys are part of the output format.
/// </summary>
internal static class MetadataJson
{
    public static string Write(Band band)
    {
        var json = ToJson(band.Quantity);
        json["title"] = band.Title;
        json["scale"] = band.Scale.ToString().ToLowerInvariant();
        json["role"] = band.Role.ToString().ToLowerInvariant();
        json["uncertainty"] = band.Uncertainty;
        json["categories"] = new JsonArray([.. band.Categories.Select(ToJson)]);
        if (band.OmittedError is not null)
            json["omitted_error"] = band.OmittedError;
        if (band.Caution is not null)
            json["caution"] = band.Caution;
        if (band.Span != SpectrumSpan.Unstated)
            json["span"] = LongTables.NameOf(band.Span);
        if (band.Ordinate is { } ordinate)
            json["ordinate"] = ToJson(ordinate);
        return json.ToJsonString();
    }

    public static string Write(IEnumerable<Column> columns)
    {
        var json = new JsonObject();
        foreach (var column in columns)
            json.Add(column.Name, ToJson(column.Quantity));
        return json.ToJsonString();
    }

    public static Band ReadBand(string name, string text, string source) =>
        Parse(text, source, json => ToBand(name, json));

    /// <summary>By the name of their column.</summary>
    public static Dictionary<string, Quantity> ReadQuantities(string? text, string source)
    {
        if (text is null)
            return [];
        return Parse(text, source, json => json.ToDictionary(pair => pair.Key, pair => ToQuantity(pair.Value)));
    }

    private static JsonObject ToJson(Quantity quantity)
    {
        var json = new JsonObject
        {
            ["measure"] = quantity.Measure,
            ["unit"] = quantity.Unit,
            ["reference_ground"] = quantity.ReferenceGround,
        };
        if (quantity.Model is not null)
            json["model"] = quantity.Model;
        return json;
    }

    /// <summary>The period is there for other programs. We read the frequency.</summary>
    private static JsonObject ToJson(Ordinate ordinate) =>
        new()
        {
            ["frequency_hz"] = ordinate.Frequency,
            ["period_s"] = ordinate.Period,
            ["curve"] = ordinate.Curve,
            ["curve_kind"] = LongTables.NameOf(ordinate.Kind),
            ["scale"] = LongTables.NameOf(ordinate.Scale),
        };

    private static JsonObject ToJson(Category category) =>
        new() { ["label"] = category.Label, ["colour"] = category.Colour };

    private static Band ToBand(string name, JsonObject json)
    {
        var categories = json["categories"]?.AsArray() ?? [];
        var band = new Band(name)
        {
            Quantity = ToQuantity(json),
            Title = Text(json, "title"),
            Scale = Enum.Parse<Scale>(Text(json, "scale") ?? "linear", ignoreCase: true),
            Role = Enum.Parse<BandRole>(Text(json, "role") ?? "estimate", ignoreCase: true),
            Uncertainty = Text(json, "uncertainty"),
            Categories = [.. categories.Select(ToCategory)],
            OmittedError = Text(json, "omitted_error"),
            Caution = Text(json, "caution"),
            Span = ToLabel<SpectrumSpan>(json, "span"),
            Ordinate = json["ordinate"] is { } ordinate ? ToOrdinate(ordinate) : null,
        };
        return PredatesShapeError(band) ? band with { OmittedError = "shape error" } : band;
    }

    /// <summary>A map of site-spectrum 0.1 states no span, and its deviation is that of Alf and Ra alone.</summary>
    private static bool PredatesShapeError(Band band) =>
        band is { Span: SpectrumSpan.Unstated, Uncertainty: not null }
        && band.Quantity is { Measure: "fourier amplification", ReferenceGround: "seismic bedrock" };

    private static TLabel ToLabel<TLabel>(JsonNode json, string key)
        where TLabel : struct, Enum =>
        Enum.Parse<TLabel>(Text(json, key)?.Replace("-", "") ?? "unstated", ignoreCase: true);

    private static Ordinate ToOrdinate(JsonNode json)
    {
        if ((double?)json["frequency_hz"] is not { } frequency || !double.IsFinite(frequency) || frequency <= 0)
            throw new JsonException("An ordinate needs a positive frequency.");

        return new Ordinate(frequency)
        {
            Curve = Text(json, "curve") ?? "",
            Kind = ToLabel<CurveKind>(json, "curve_kind"),
            Scale = ToLabel<OrdinateScale>(json, "scale"),
        };
    }

    private static Quantity ToQuantity(JsonNode? json) =>
        new()
        {
            Measure = Text(json, "measure"),
            Unit = Text(json, "unit"),
            ReferenceGround = Text(json, "reference_ground"),
            Model = Text(json, "model"),
        };

    private static Category ToCategory(JsonNode? json) => new(Text(json, "label") ?? "", Text(json, "colour"));

    private static string? Text(JsonNode? json, string key) => (string?)json?[key];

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
