using System.CommandLine;

namespace SiteAmpGeo.Cli;

/// <summary>
/// Offers an option set on a command. Values stay text: the host reads them just as it reads a project file's.
/// </summary>
internal sealed class OptionBinding
{
    // Choices that are few and short stand beside the option's name, as in --scale <log10|linear>.
    private const int MaxInlineChoices = 3;
    private const int MaxInlineLetters = 19;

    private readonly List<(string Name, Option Option)> bound = [];

    /// <summary>A name that the command already has is left to it.</summary>
    public OptionBinding(Command command, IEnumerable<OptionDescriptor> descriptors)
    {
        foreach (var descriptor in descriptors)
        {
            string dashed = $"--{descriptor.Name}";
            if (command.Options.Any(option => option.Name == dashed))
                continue;

            var option = Create(dashed, descriptor);
            command.Options.Add(option);
            bound.Add((descriptor.Name, option));
        }
    }

    /// <summary>Null for an option that no binding made.</summary>
    public static OptionDescriptor? DescriptorOf(Option option) =>
        (option as Described<bool>)?.Descriptor ?? (option as Described<string[]>)?.Descriptor;

    /// <summary>The options that the user typed.</summary>
    public IReadOnlyList<RawOption> Read(ParseResult parsed)
    {
        List<RawOption> typed = [];
        foreach (var (name, option) in bound)
        {
            if (parsed.GetResult(option) is { Implicit: false })
                typed.Add(new RawOption(name, ItemsOf(option, parsed)));
        }
        return typed;
    }

    private static string[] ItemsOf(Option option, ParseResult parsed) =>
        option is Option<bool> flag ? [$"{parsed.GetValue(flag)}"] : parsed.GetValue((Option<string[]>)option)!;

    private static Option Create(string dashed, OptionDescriptor descriptor)
    {
        if (descriptor.Type == OptionType.Flag)
            return new Described<bool>(dashed, descriptor) { Description = Describe(descriptor) };

        return new Described<string[]>(dashed, descriptor)
        {
            AllowMultipleArgumentsPerToken = descriptor.TakesMany,
            Arity = ArgumentArity.OneOrMore,
            HelpName = Placeholder(descriptor),
            Description = Describe(descriptor),
        };
    }

    private static bool HasInlineChoices(OptionDescriptor option) =>
        option.Choices.Count is > 0 and <= MaxInlineChoices
        && option.Choices.Sum(choice => choice.Length) <= MaxInlineLetters;

    private static string Placeholder(OptionDescriptor option)
    {
        if (HasInlineChoices(option))
            return string.Join('|', option.Choices);
        return option.TakesMany ? $"{option.TypeName}..." : option.TypeName;
    }

    /// <summary>An option's line of help, in the command's language.</summary>
    private static string Describe(OptionDescriptor option)
    {
        List<string> parts = [option.ShownHelp];
        if (option.Choices.Count > 0 && !HasInlineChoices(option))
            parts.Add(Language.Show($"One of {string.Join(", ", option.Choices)}."));
        if (option.ShownUnit is { } unit)
            parts.Add(Language.Show($"In {unit}."));

        if (option.IsRequired)
            parts.Add(Language.Show("[required]"));
        else if (option.ShownDefault is { Length: > 0 } shown)
            parts.Add(Language.Show($"[default: {shown}]"));
        return string.Join(' ', parts);
    }

    private sealed class Described<T>(string dashed, OptionDescriptor descriptor) : Option<T>(dashed)
    {
        public OptionDescriptor Descriptor => descriptor;
    }
}
