using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace SiteAmpGeo.Host;

/// <summary>The files that a run wrote and their hashes, as its run.json lists them. Only these are replaced.</summary>
internal static class Manifest
{
    public const string FileName = "run.json";

    private const int SqliteHeaderBytes = 100;

    /// <summary>Empty if the folder has no run.json.</summary>
    public static Dictionary<string, string> Read(string folder)
    {
        string path = Path.Combine(folder, FileName);
        if (!File.Exists(path))
            return [];
        if (TryRead(path) is { } hashes)
            return hashes;

        throw new BadInputException(
            $"{path} is not a record that SiteAmpGeo can read, so the files there cannot be replaced safely. "
                + "Choose another --out."
        );
    }

    public static string Hash(string path, int skipBytes = 0)
    {
        using var stream = TextFile.Open(path);
        stream.Position = Math.Min(skipBytes, stream.Length);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    /// <summary>Leaves out a GeoPackage's SQLite header, whose counters QGIS changes by merely opening it.</summary>
    public static string HashOfOutput(string path) =>
        Hash(path, Path.GetExtension(path) == ".gpkg" ? SqliteHeaderBytes : 0);

    /// <summary>Null if it is someone else's, or damaged. Either way we cannot tell which files are ours.</summary>
    private static Dictionary<string, string>? TryRead(string path)
    {
        try
        {
            var record = JsonNode.Parse(TextFile.Read(path, null));
            if ((string?)record?["tool"] != Product.Name)
                return null;

            Tags.CheckVersion($"{record["format"]}", path);
            var outputs = record["files"]!.AsObject().Where(file => OutputFolder.IsOutputName(file.Key));
            return outputs.ToDictionary(file => file.Key, file => (string?)file.Value ?? "");
        }
        catch (Exception error)
            when (error is JsonException or InvalidOperationException or NullReferenceException or ArgumentException)
        {
            return null;
        }
    }
}
