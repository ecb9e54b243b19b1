namespace SiteAmpGeo.Host;

/// <summary>An option as the user wrote it.</summary>
/// <param name="Name">Without the dashes.</param>
/// <param name="Items">Its values, not yet understood.</param>
/// <param name="Where">"study.toml, line 12", or null on the command line.</param>
internal sealed record RawOption(string Name, IReadOnlyList<string> Items, string? Where = null)
{
    /// <summary>The folder that its paths are relative to.</summary>
    public string Folder { get; init; } = "";

    /// <summary>It was a TOML array, whose items are never split at commas.</summary>
    public bool IsArray { get; init; }

    public string Label => Where is null ? $"--{Name}" : $"{Where}: {Name}";
}
