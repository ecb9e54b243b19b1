using System.CommandLine;

namespace SiteAmpGeo.Cli;

/// <summary>Offers an option set on a command. Values stay text: the host reads them just as it reads a project file's.</summary>
internal sealed class OptionBinding
{
    private readonly List<(OptionDescriptor Descriptor, Option Option)> bound = [];

    /// <summary>A name that the command already has is left to it.</summary>
    public OptionBinding(Command command, IEnumerable<OptionDescriptor> descriptors)
    {
        foreach (
            var descriptor in descriptors.Where(descriptor =>
                !command.Options.Any(option => option.Name == $"--{descriptor.Name}")
            )
        )
        {
            Option option = descriptor.IsFlag
                ? new Option<bool>($"--{descriptor.Name}")
                : new Option<string[]>($"--{descriptor.Name}")
                {
                    AllowMultipleArgumentsPerToken = descriptor.TakesMany,
                    Arity = ArgumentArity.OneOrMore,
                    HelpName = Placeholder(descriptor),
                };
            option.Description = Describe(descriptor);
            command.Options.Add(option);
            bound.Add((descriptor, option));
        }
    }

    public IReadOnlyList<RawOption> Read(ParseResult parsed) =>
        [
            .. from pair in bound
            where parsed.GetResult(pair.Option) is { Implicit: false }
            select new RawOption(
                pair.Descriptor.Name,
                pair.Option is Option<bool> flag
                    ? [$"{parsed.GetValue(flag)}"]
                    : parsed.GetValue((Option<string[]>)pair.Option)!
            ),
        ];

    private static string Placeholder(OptionDescriptor option) =>
        option.Choices.Count is > 0 and <= 3 && option.Choices.Sum(choice => choice.Length) < 20
            ? string.Join('|', option.Choices)
            : option.TypeName + (option.TakesMany ? "..." : "");

    private static string Describe(OptionDescriptor option) =>
        option.Help
        + (
            option.Choices.Count > 0 && Placeholder(option).StartsWith("choice", StringComparison.Ordinal)
                ? $" One of {string.Join(", ", option.Choices)}."
                : ""
        )
        + (option.Attribute.Unit is { } unit and not "ratio" ? $" In {unit}." : "")
        + (
            option.IsRequired ? " [required]"
            : option.Default is not (null or false) && OptionDescriptor.Show(option.Default) is { Length: > 0 } shown
                ? $" [default: {shown}]"
            : ""
        );
}
