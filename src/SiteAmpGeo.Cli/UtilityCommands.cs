using System.CommandLine;

namespace SiteAmpGeo.Cli;

/// <summary>The commands that run no estimator.</summary>
internal sealed class UtilityCommands(
    PluginCatalogue catalogue,
    Terminal terminal,
    Option<bool> json,
    Backstop backstop,
    CancellationToken cancellation
)
{
    public Command ListCommand()
    {
        var markdown = new Option<bool>("--markdown")
        {
            Description = "Describe every option and output as a page of the manual.",
        };
        var dialogs = new Option<bool>("--dialogs")
        {
            Description = "As --json, but with titles, labels and help in the chosen language.",
        };
        var command = new Command("list", "List the estimators. With --json, describe every option and output.")
        {
            markdown,
            dialogs,
        };
        command.SetAction(parsed =>
        {
            foreach (string line in Listing(parsed.GetValue(json), parsed.GetValue(dialogs), parsed.GetValue(markdown)))
                terminal.Output.WriteLine(line);
            terminal.Warn(catalogue.Problems);
            terminal.PrintWarnings();
        });
        return command;
    }

    public Command InspectCommand()
    {
        var file = new Argument<string>("file");
        var kind = new Option<ValueKind?>("--as")
        {
            Description = "What to read it as. By default, what it looks like.",
            HelpName = "table|surface|profiles|spectra|records",
        };
        var command = new Command("inspect", "Show how a file is understood.") { file, kind };
        var readingSettings = RunSettings.Options.All.Where(option =>
            ReaderSettings.ForInspection.Contains(option.Name)
        );
        var settings = new OptionBinding(command, readingSettings);
        command.SetAction(parsed => Inspect(parsed.GetValue(file)!, parsed.GetValue(kind), settings.Read(parsed)));
        return command;
    }

    public Command InitCommand() =>
        OfOneArgument(
            new Command("init", "Write the sample studies to a folder, to start from."),
            new Argument<string>("folder") { DefaultValueFactory = _ => "siteamp-study" },
            Starters.Samples
        );

    public Command PluginCommand()
    {
        var start = OfOneArgument(
            new Command("new", "Write a working estimator, with a test, to a new folder of its name."),
            new Argument<string>("name"),
            name => Starters.Plugin(name, catalogue)
        );
        var add = OfOneArgument(
            new Command("add", "Install a built plugin: its folder, or its .dll."),
            new Argument<string>("path"),
            PluginInstaller.Install
        );
        var qgis = OfOneArgument(
            new Command("qgis", "Write the QGIS plugin as a zip."),
            new Argument<string>("zip") { DefaultValueFactory = _ => "siteampgeo-qgis.zip" },
            Starters.Qgis
        );
        return new Command("plugin", "Start or install a plugin.") { start, add, qgis };
    }

    public Command DoctorCommand()
    {
        var command = new Command("doctor", "Check GDAL, PROJ and the plugins, and say what to do if one is missing.");
        command.SetAction(_ => Doctor.Examine(catalogue, terminal.Output) ? ExitCode.Done : ExitCode.Failed);
        return command;
    }

    private IEnumerable<string> Listing(bool asJson, bool forDialogs, bool asMarkdown)
    {
        if (asJson || forDialogs)
            return [Json.Write(new CatalogueJson(translates: forDialogs).Describe(catalogue))];

        var estimators = catalogue.LoadAll();
        return asMarkdown ? CatalogueMarkdown.Describe(estimators) : HelpTable.Lines(HelpTable.Of(estimators));
    }

    private void Inspect(string path, ValueKind? kind, IReadOnlyList<RawOption> settings)
    {
        // The lines wait until the bar is down.
        List<string> lines = [];
        var observer = new ConsoleObserver(terminal.Output, terminal, backstop);
        try
        {
            observer.Track(StudyRunner.Reading, progress =>
            {
                progress.Begin(Path.GetFileName(path));
                Inspection.Describe(path, kind, settings, lines.Add, terminal.Outcome.Warn, cancellation);
            });
        }
        finally
        {
            lines.ForEach(observer.Say);
        }
        terminal.PrintWarnings();
    }

    /// <summary>The action takes the argument, and gives a line to print. It is short, and is never cut off.</summary>
    private Command OfOneArgument(Command command, Argument<string> argument, Func<string, string> action)
    {
        command.Add(argument);
        command.SetAction(parsed =>
            backstop.Conclude(() => terminal.Output.WriteLine(Language.Show(action(parsed.GetValue(argument)!))))
        );
        return command;
    }
}
