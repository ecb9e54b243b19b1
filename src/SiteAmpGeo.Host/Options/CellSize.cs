using System.Diagnostics.CodeAnalysis;

namespace SiteAmpGeo.Host;

/// <summary>A metric cell, or a level of the JIS mesh.</summary>
internal readonly record struct CellSize(double Metres, JisMesh? Mesh = null) : IParsable<CellSize>
{
    public static CellSize Parse(string s, IFormatProvider? provider)
    {
        if (TryParse(s, provider, out var cell))
            return cell;

        string meshes = string.Join(", ", JisMesh.Levels.Select(NameOf));
        throw new FormatException($"Write a positive distance such as 250m or 10km, or one of {meshes}.");
    }

    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out CellSize result)
    {
        // A level of the mesh is named for its rough size.
        var mesh = JisMesh.Levels.FirstOrDefault(level => NameOf(level) == Words.Key(s ?? ""));
        bool parsed = Length.TryParse(mesh?.Name ?? s, provider, out var length);
        result = new CellSize(length.Metres, mesh);
        return parsed && length.Metres > 0;
    }

    public override string ToString() => Mesh is null ? $"{new Length(Metres)}" : NameOf(Mesh);

    private static string NameOf(JisMesh level) => $"jis:{level.Name}";
}
