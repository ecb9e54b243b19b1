using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace SiteAmpGeo.Host;

/// <summary>The files that a run wrote and their hashes, as its run.json lists them. Only these are ever replaced.</summary>
internal static class Manifest
{
    public const string FileName = "run.json";

    /// <summary>Empty if the folder has no run.json.</summary>
    public static Dictionary<string, string> Read(string folder)
    {
        string path = Path.Combine(folder, FileName);
        if (!File.Exists(path))
            return [];
        try
        {
            var record = JsonNode.Parse(TextFile.Read(path, null));
            if ((string?)record?["tool"] == Product.Name)
            {
                Tags.CheckVersion($"{record["format"]}", path);
                return record["files"]!
                    .AsObject()
                    .Where(pair => OutputFolder.IsOutputName(pair.Key))
                    .ToDictionary(pair => pair.Key, pair => (string?)pair.Value ?? "");
            }
        }
        catch (Exception error)
            when (error is JsonException or InvalidOperationException or NullReferenceException or ArgumentException)
        {
            // It is someone else's, or damaged. Either way we cannot tell which files are ours.
        }
        throw new BadInputException(
            $"{path} is not a record that SiteAmpGeo can read, so the files there cannot be replaced safely. Choose another --out."
        );
    }

    public static string Hash(string path, int skip = 0)
    {
        using var stream = TextFile.Open(path);
        stream.Position = Math.Min(skip, stream.Length);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    /// <summary>Leaves out a GeoPackage's 100-byte SQLite header, whose counters QGIS changes by merely opening it.</summary>
    public static string HashOfOutput(string path) => Hash(path, Path.GetExtension(path) == ".gpkg" ? 100 : 0);
}
