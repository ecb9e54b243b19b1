using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace SiteAmpGeo.Cli;

/// <summary>
/// What <c>--help</c> prints. The library's own page cannot be given sections, and ours has the estimators by task,
/// and the options of a dialog's first screen before the advanced ones.
/// </summary>
internal sealed class HelpPage(PluginCatalogue catalogue) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public void OfferOn(RootCommand root) => root.Options.OfType<HelpOption>().Single().Action = this;

    public override int Invoke(ParseResult parseResult)
    {
        var command = parseResult.CommandResult.Command;
        var output = parseResult.InvocationConfiguration.Output;
        int? width = Console.IsOutputRedirected ? null : Console.WindowWidth;
        var sections = command is RootCommand ? SectionsOfTool(command) : SectionsOf(command);
        string[] lines =
        [
            .. (command.Description ?? "").Split('\n').Select(Language.Show),
            "",
            $"{Language.Show("Usage")}:",
            $"  {Usage(command)}",
            "",
            .. HelpTable.Lines(sections, width),
        ];
        Array.ForEach(lines, output.WriteLine);
        return 0;
    }

    private static IEnumerable<Command> Ancestors(Command command) =>
        command.Parents.OfType<Command>().SelectMany(parent => Ancestors(parent).Append(parent));

    private static string Usage(Command command)
    {
        List<string> words = ["siteamp", .. Ancestors(command).Append(command).Skip(1).Select(step => step.Name)];
        words.AddRange(command.Arguments.Select(TermOf));
        if (command.Subcommands.Count > 0)
            words.Add("[command]");
        return string.Join(' ', words.Append("[options]"));
    }

    private static string TermOf(Argument argument) =>
        argument.HasDefaultValue ? $"[<{argument.Name}>]" : $"<{argument.Name}>";

    private static string TermOf(Option option)
    {
        string names = string.Join(", ", option.Aliases.Where(alias => alias.StartsWith('-')).Append(option.Name));
        return option.HelpName is null ? names : $"{names} <{option.HelpName}>";
    }

    private static string MeaningOf(Symbol symbol) =>
        symbol switch
        {
            HelpOption => Language.Show("Show this help."),
            VersionOption => Language.Show("Show the version."),
            Argument { HasDefaultValue: true } argument => Language.Show($"[default: {argument.GetDefaultValue()}]"),
            _ => Language.Show(symbol.Description ?? ""),
        };

    private static HelpRow RowOf(Option option) => new(TermOf(option), MeaningOf(option));

    private static HelpRow RowOf(Argument argument) => new(TermOf(argument), MeaningOf(argument));

    private static HelpRow RowOf(Command command) =>
        new(string.Join(' ', command.Arguments.Select(TermOf).Prepend(command.Name)), MeaningOf(command));

    private IEnumerable<HelpSection> SectionsOfTool(Command root)
    {
        var commands = root.Subcommands.Where(command => !catalogue.Has(command.Name));
        return
        [
            new(Language.Show("Commands"), [.. commands.Select(RowOf)]),
            .. HelpTable.Of(catalogue.LoadAll()),
            new(Language.Show("Options"), [.. root.Options.Select(RowOf)]),
        ];
    }

    private IEnumerable<HelpSection> SectionsOf(Command command)
    {
        var estimator =
            command.Parents.Single() is RootCommand && catalogue.Has(command.Name) ? catalogue.Get(command.Name) : null;
        var own = estimator?.Options.All ?? [];
        var firstSettings = estimator?.FirstSettings ?? RunSettings.FirstOfAMap;

        List<HelpRow> first = [];
        List<HelpRow> advanced = [];
        List<HelpRow> settings = [];
        foreach (var option in command.Options)
        {
            if (OptionBinding.DescriptorOf(option) is not { } descriptor)
            {
                first.Add(RowOf(option));
                continue;
            }

            var row = new HelpRow(TermOf(option), option.Description!);
            if (own.Contains(descriptor))
                (descriptor.IsAdvanced ? advanced : first).Add(row);
            else
                (firstSettings.Contains(descriptor) ? first : settings).Add(row);
        }

        var shared = Ancestors(command).SelectMany(parent => parent.Options).Where(option => option.Recursive);
        return
        [
            new(Language.Show("Arguments"), [.. command.Arguments.Select(RowOf)]),
            new(Language.Show("Commands"), [.. command.Subcommands.Select(RowOf)]),
            new(Language.Show("Options"), first),
            new(Language.Show("Advanced options"), advanced),
            new(Language.Show("Advanced settings of a run"), settings),
            new(Language.Show("Options of every command"), [.. shared.Select(RowOf)]),
        ];
    }
}
