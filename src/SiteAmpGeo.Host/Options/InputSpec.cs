namespace SiteAmpGeo.Host;

/// <summary>Where an option's data comes from.</summary>
internal abstract record InputSpec
{
    /// <exception cref="FormatException">With the cure as its message.</exception>
    public static InputSpec Parse(string text, OptionDescriptor option, string folder)
    {
        if (text.Trim().Length == 0 || text.Contains('\0'))
            throw new FormatException("Give a file.");
        if (text.Contains("://", StringComparison.Ordinal) || text.StartsWith("/vsi", StringComparison.Ordinal))
            throw new FormatException("Only files on this computer are read. Download it first.");
        var file = FileSpec.Parse(Path.Combine(folder, text));
        bool exists = Path.Exists(file.Path);
        if (option.Kind == ValueKind.Surface && Numeral.TryParse(text, out double number))
        {
            option.CheckRange(number);
            return new Constant(number);
        }
        if (!exists && text[0] == '@')
        {
            return text[1..].Split('.', 2) is [var step, var output]
                ? new Reference(step, output)
                : throw new FormatException("Refer to an earlier step as @step.output.");
        }

        if (exists || (option.TakesMany && FilePattern.Expand(file.Path).Count > 0))
            return new FromFile(file);
        if (option.Kind == ValueKind.Surface && !text.AsSpan().ContainsAny('/', '\\', '.'))
            return new PointColumn(text);

        string? parent = Path.GetDirectoryName(Path.GetFullPath(file.Path));
        var beside = Directory.Exists(parent)
            ? Directory
                .EnumerateFiles(parent, "*", new EnumerationOptions())
                .Take(2000)
                .Select(Path.GetFileName)
                .OfType<string>()
            : [];
        string hint = Words.Suggest(Path.GetFileName(file.Path), beside);
        throw new FormatException(
            $"There is no file {file.Path}.{(hint.Contains("Did you mean") ? hint : " Check the path.")}"
        );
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
