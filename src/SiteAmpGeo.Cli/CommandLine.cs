using System.CommandLine;

namespace SiteAmpGeo.Cli;

/// <summary>The words that the user typed.</summary>
internal sealed class CommandLine(string[] arguments)
{
    public const string PluginsOption = "--plugins";

    private readonly string[] words = arguments switch
    {
        [] => ["--help"],
        ["help", .. var topic] => [.. topic, "--help"],
        _ => arguments,
    };

    /// <summary>A guess before parsing: false for help, and for the commands that only list or copy.</summary>
    public bool MayReadData =>
        ChosenCommand() is not (null or "list" or "init" or "plugin")
        && !Array.Exists(words, word => word is "--help" or "-h" or "-?");

    /// <summary>The folders are needed before parsing, since they decide which subcommands there are.</summary>
    public List<string> PluginFolders()
    {
        const string Joined = PluginsOption + "=";
        List<string> folders = [];
        for (int i = 0; i < words.Length; i++)
        {
            if (words[i] == PluginsOption && i + 1 < words.Length)
                folders.Add(words[i + 1]);
            else if (words[i].StartsWith(Joined, StringComparison.Ordinal))
                folders.Add(words[i][Joined.Length..]);
        }

        if (folders.Find(folder => !Directory.Exists(folder)) is { } missing)
        {
            throw new BadInputException(
                $"{PluginsOption}: there is no folder {missing}. Give the folder that holds the plugin's .dll."
            );
        }
        return folders;
    }

    /// <summary>The first word that is neither an option nor an option's value, if there is one.</summary>
    public string? ChosenCommand()
    {
        for (int i = 0; i < words.Length; i++)
        {
            bool isValue = i > 0 && words[i - 1] is PluginsOption or LanguageChoice.Option;
            if (!isValue && !words[i].StartsWith('-'))
                return words[i];
        }
        return null;
    }

    /// <exception cref="BadInputException">With a line for each word that is not understood.</exception>
    public ParseResult Parse(RootCommand root)
    {
        string? chosen = ChosenCommand();
        if (chosen is not null)
            RequireCommand(root, chosen);

        // A word that starts with @ names an earlier step's output, and not a file of more arguments.
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        var parsed = root.Parse(words, configuration);
        RequireKnownOptions(parsed.CommandResult.Command.Options.Concat(root.Options));

        var faults = parsed.Errors.Select(error => $"{error.Message} 'siteamp {chosen} --help' shows the usage.");
        InputFaults.ThrowIfAny([.. faults]);
        return parsed;
    }

    private static void RequireCommand(RootCommand root, string name)
    {
        var known = root.Subcommands.Select(command => command.Name).ToList();
        if (!known.Contains(name))
        {
            throw new BadInputException(
                $"There is no command or estimator '{name}'.{Words.Suggest(name, known)} 'siteamp --help' lists them."
            );
        }
    }

    /// <summary>The parser would take a misspelt option for one more value of the option before it.</summary>
    private void RequireKnownOptions(IEnumerable<Option> options)
    {
        var known = options.Select(option => option.Name).ToList();
        List<string> faults = [];
        foreach (string word in words)
        {
            string name = word.Split('=')[0];
            if (name.StartsWith("--", StringComparison.Ordinal) && !known.Contains(name))
                faults.Add($"There is no option '{name}'.{Words.Suggest(name, known)}");
        }
        InputFaults.ThrowIfAny(faults);
    }
}
