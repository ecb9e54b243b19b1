using System.Text.Json;
using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>
/// Reads ShakeMap's rupture.json. It looks like GeoJSON, but each ring of a polygon is a plane of its own, and the
/// earthquake is in "metadata", which GDAL drops.
/// </summary>
internal static class ShakeMapRupture
{
    /// <summary>Far more than any rupture takes. A larger file is left to GDAL unread.</summary>
    private const long MostBytes = 4 << 20;

    /// <summary>Null if the file is of another kind, or is no sound JSON.</summary>
    public static SourceTable? TryRead(FileSpec file, ReadOptions options)
    {
        bool isJson = file.Extension is ".json" or ".geojson";
        if (!isJson || new FileInfo(file.Path) is not { Exists: true, Length: <= MostBytes })
            return null;

        try
        {
            using var document = JsonDocument.Parse(File.ReadAllText(file.Path));
            return IsRupture(document.RootElement) ? Read(document.RootElement, file, options) : null;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    private static bool IsRupture(JsonElement root)
    {
        bool IsMarked(JsonElement feature) => Member(Member(feature, "properties"), "rupture type") is not null;
        bool IsPlanes(JsonElement feature) => $"{Member(Member(feature, "geometry"), "type")}" == "MultiPolygon";

        if (Member(root, "metadata") is not { } metadata || Items(Member(root, "features")) is not [_, ..] features)
            return false;
        return features.All(IsMarked) || (Member(metadata, "mag") is not null && features.All(IsPlanes));
    }

    private static SourceTable Read(JsonElement root, FileSpec file, ReadOptions options)
    {
        options.Opened(file.Path);
        options.Note("format", "ShakeMap's rupture");
        var rows = new RuptureRows(file, EarthquakeOf(Member(root, "metadata")));
        foreach (var feature in Items(Member(root, "features")))
        {
            var geometry = Member(feature, "geometry");
            bool isPoint = $"{Member(geometry, "type")}" == "Point";
            foreach (var ring in RingsOf(Member(geometry, "coordinates")))
            {
                if (isPoint)
                    rows.Add("point", () => new Point(Corner(ring[0])), DepthOfPoint(ring[0]));
                else
                    rows.Add("plane", () => Plane(ring));
            }
        }

        return rows.ToTable();
    }

    /// <summary>Early files have "magnitude".</summary>
    private static (string Name, string Text)[] EarthquakeOf(JsonElement? metadata) =>
        [
            (RuptureRows.Mw, $"{Member(metadata, "mag") ?? Member(metadata, "magnitude")}"),
            (RuptureRows.Longitude, $"{Member(metadata, "lon")}"),
            (RuptureRows.Latitude, $"{Member(metadata, "lat")}"),
            (RuptureRows.Depth, $"{Member(metadata, "depth")}"),
        ];

    /// <summary>The point's own depth serves where the metadata have none.</summary>
    private static (string Name, string Text)[] DepthOfPoint(JsonElement point) =>
        Items(point) is [_, _, var depth] ? [(RuptureRows.Depth, $"{depth}")] : [];

    /// <summary>Each list of positions, however deep it lies: files differ in that.</summary>
    private static IEnumerable<JsonElement[]> RingsOf(JsonElement? coordinates)
    {
        var items = Items(coordinates);
        if (coordinates is { } lone && IsPosition(lone))
            return Enumerable.Repeat<JsonElement[]>([lone], 1);
        if (items.Any(item => IsPosition(item)))
            return [items];
        return items.SelectMany(item => RingsOf(item));
    }

    private static Polygon Plane(JsonElement[] ring) => Outlines.Polygon([Array.ConvertAll(ring, Corner)]);

    private static bool IsPosition(JsonElement? element) =>
        Items(element) is [{ ValueKind: not JsonValueKind.Array }, ..];

    private static Coordinate Corner(JsonElement position) =>
        Array.ConvertAll(Items(position), number => Outlines.Number($"{number}")) switch
        {
            [var longitude, var latitude] => new CoordinateZ(longitude, latitude),
            [var longitude, var latitude, var depth] => new CoordinateZ(longitude, latitude, depth),
            _ => throw new FormatException("a corner is not a longitude, latitude and depth. Correct it."),
        };

    private static JsonElement? Member(JsonElement? parent, string name) =>
        parent is { ValueKind: JsonValueKind.Object } found && found.TryGetProperty(name, out var member)
            ? member
            : null;

    private static JsonElement[] Items(JsonElement? list) =>
        list is { ValueKind: JsonValueKind.Array } found ? [.. found.EnumerateArray()] : [];
}
