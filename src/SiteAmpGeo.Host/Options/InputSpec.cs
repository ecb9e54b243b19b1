namespace SiteAmpGeo.Host;

/// <summary>Where an option's data comes from.</summary>
internal abstract record InputSpec
{
    /// <summary>How many files beside a missing one are searched for a similar name.</summary>
    private const int MaxNeighbours = 2000;

    /// <exception cref="FormatException">With the cure as its message.</exception>
    public static InputSpec Parse(string text, OptionDescriptor option, string folder)
    {
        RequireLocal(text);
        var file = FileSpec.Parse(Path.Combine(folder, text));
        bool isSurface = option.Kind == ValueKind.Surface;
        if (isSurface && Numeral.TryParse(text, out double number))
        {
            option.CheckRange(number);
            return new Constant(number);
        }

        if (Path.Exists(file.Path))
            return new FromFile(file);
        if (text[0] == '@')
            return ParseReference(text);
        if (FileSpec.Exists(file.Path))
            return new FromFile(file);

        if (isSurface && !LooksLikePath(text))
            return new PointColumn(text);

        throw Missing(file.Path);
    }

    /// <summary>A point between digits, as in the column sa_0.3, begins no extension.</summary>
    private static bool LooksLikePath(string text)
    {
        bool IsDigit(int at) => char.IsAsciiDigit(text.ElementAtOrDefault(at));
        bool BeginsExtension(int at) => text[at] == '.' && !(IsDigit(at - 1) && IsDigit(at + 1));

        return text.AsSpan().ContainsAny('/', '\\') || Enumerable.Range(0, text.Length).Any(BeginsExtension);
    }

    /// <summary>A file, folder or pattern that stands for something on this computer.</summary>
    /// <exception cref="FormatException">With the cure as its message.</exception>
    public static FileSpec ExistingFile(string text)
    {
        RequireLocal(text);
        var file = FileSpec.Parse(text);
        return FileSpec.Exists(file.Path) ? file : throw Missing(file.Path);
    }

    /// <summary>Whether it could be the path of something on this computer.</summary>
    public static bool IsLocal(string text) => !IsNoName(text) && !IsRemote(text);

    private static bool IsNoName(string text) => text.Trim().Length == 0 || text.Contains('\0');

    /// <summary>GDAL would fetch these.</summary>
    private static bool IsRemote(string text) =>
        text.Contains("://", StringComparison.Ordinal) || text.StartsWith("/vsi", StringComparison.Ordinal);

    private static FormatException Missing(string path) => new($"There is no file {path}.{HintForMissing(path)}");

    private static void RequireLocal(string text)
    {
        if (IsNoName(text))
            throw new FormatException("Give a file.");
        if (IsRemote(text))
            throw new FormatException("Only files on this computer are read. Download it first.");
    }

    private static Reference ParseReference(string text)
    {
        if (text[1..].Split('.', 2) is not [var step, var output])
            throw new FormatException("Refer to an earlier step as @step.output.");
        return new Reference(step, output);
    }

    private static string HintForMissing(string path)
    {
        string? parent = Path.GetDirectoryName(Path.GetFullPath(path));
        var neighbours = Directory.Exists(parent)
            ? Directory.EnumerateFiles(parent, "*", new EnumerationOptions())
            : [];
        var names = neighbours.Take(MaxNeighbours).Select(neighbour => Path.GetFileName(neighbour));

        string hint = Words.Suggest(Path.GetFileName(path), names);
        return hint.Contains("Did you mean") ? hint : " Check the path.";
    }

    internal sealed record FromFile(FileSpec File) : InputSpec
    {
        public override string ToString() => $"{File}";
    }

    internal sealed record Constant(double Value) : InputSpec
    {
        public override string ToString() => $"{Value}";
    }

    /// <summary>A column of the points that a surface is evaluated at.</summary>
    internal sealed record PointColumn(string Name) : InputSpec
    {
        public override string ToString() => Name;
    }

    internal sealed record Reference(string Step, string Output) : InputSpec
    {
        public override string ToString() => $"@{Step}.{Output}";
    }
}
