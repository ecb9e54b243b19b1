using System.CommandLine;

namespace SiteAmpGeo.Cli;

/// <summary>The siteamp command: finds the plugins, parses the arguments, and runs the chosen subcommand.</summary>
internal sealed class Tool(TextWriter output, TextWriter errors, CancellationToken cancellation)
{
    private readonly Terminal terminal = new(output, errors);
    private readonly Backstop backstop = new();
    private readonly Option<bool> verbose = new("--verbose")
    {
        Description = "Print every finding of every step, and its summary.",
        Recursive = true,
    };
    private Language language = new(Language.English);

    public ProgressStyle Progress
    {
        init => terminal.Progress = value;
    }

    /// <returns>The exit code.</returns>
    public int Run(string[] arguments)
    {
        language = LanguageChoice.Of(arguments);
        using var spoken = language.Speak();
        try
        {
            LanguageChoice.Require(arguments);
            return Dispatch(new CommandLine(arguments));
        }
        catch (Exception error)
        {
            backstop.Conclude();
            return Report(error);
        }
    }

    /// <summary>From another thread: cleans up after a cancelled run that goes on, and says that it stopped.</summary>
    /// <param name="exit">Ends the process with a code. Not called if the run is ending by itself.</param>
    public void Abandon(Action<int> exit) =>
        backstop.Abandon(() =>
        {
            using var spoken = language.Speak();
            ScratchFolder.RemoveAll();
            exit(Report(new OperationCanceledException()));
        });

    private int Report(Exception error)
    {
        terminal.PrintWarnings();
        return Failure.Report(error, terminal);
    }

    private int Dispatch(CommandLine line)
    {
        var catalogue = new PluginCatalogue(line.PluginFolders());
        string? chosen = line.ChosenCommand();
        var root = BuildRoot(catalogue, chosen);

        // These two load every plugin, and report its problems themselves.
        if (chosen is not ("doctor" or "list"))
            terminal.Warn(catalogue.Problems);

        var configuration = new InvocationConfiguration
        {
            Output = terminal.Output,
            Error = terminal.Errors,
            EnableDefaultExceptionHandler = false,
        };
        var parsed = line.Parse(root);
        terminal.IsVerbose = parsed.GetValue(verbose);
        return parsed.Invoke(configuration);
    }

    private RootCommand BuildRoot(PluginCatalogue catalogue, string? chosen)
    {
        var json = new Option<bool>("--json")
        {
            Description = "Print the last step's summary, or the list, as JSON alone on standard output.",
            Recursive = true,
        };
        var plugins = new Option<string[]>(CommandLine.PluginsOption)
        {
            Description = "Another folder to load plugins from. May be repeated.",
            HelpName = "folder",
            Recursive = true,
        };
        var languageOption = new Option<string>(LanguageChoice.Option)
        {
            Description = "The language of messages, reports and maps. By default, the system's.",
            HelpName = "ja|en",
            Recursive = true,
        };
        var studies = new StudyCommands(catalogue, terminal, json, backstop, cancellation);
        var utilities = new UtilityCommands(catalogue, terminal, json, backstop, cancellation);

        var root = new RootCommand("Site-amplification and hazard-zoning maps for QGIS, from seismic station data.")
        {
            json,
            verbose,
            plugins,
            languageOption,
            studies.RunCommand(),
            utilities.ListCommand(),
            utilities.InspectCommand(),
            utilities.InitCommand(),
            utilities.PluginCommand(),
            utilities.DoctorCommand(),
        };
        foreach (var command in studies.EstimatorCommands(chosen))
            root.Subcommands.Add(command);
        new HelpPage(catalogue).OfferOn(root);
        return root;
    }
}
