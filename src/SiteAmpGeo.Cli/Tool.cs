using System.CommandLine;

namespace SiteAmpGeo.Cli;

/// <summary>The siteamp command: builds its subcommands from the plugins, and turns failures into messages and exit codes.</summary>
internal sealed class Tool(TextWriter output, TextWriter errors, CancellationToken cancellation)
{
    public const int Done = 0,
        Failed = 1,
        BadInput = 2;

    private readonly RunOutcome outcome = new();
    private readonly Option<bool> json = new("--json")
    {
        Description = "Print the last step's summary, or the list, as JSON alone on standard output.",
        Recursive = true,
    };

    public bool ShowsProgress { get; init; }

    public int Run(string[] arguments)
    {
        try
        {
            return Dispatch(
                arguments switch
                {
                    [] => ["--help"],
                    ["help", .. var topic] => [.. topic, "--help"],
                    _ => arguments,
                }
            );
        }
        catch (Exception error)
        {
            PrintWarnings();
            var (code, message) = error switch
            {
                BadInputException => (BadInput, error.Message),
                OperationCanceledException => (Failed, "Stopped. Earlier outputs are as they were."),
                SetupException => (Failed, error.Message.ReplaceLineEndings("\n  ")),
                PluginException => (Failed, error.Message),
                _ when error is IOException || OutputFolder.IsDiskFault(error) => (
                    Failed,
                    $"{error.Message} Check that the disk has room and the folder can be written. Earlier outputs are as they were."
                ),
                OutOfMemoryException => (
                    Failed,
                    "There is not enough memory. Use a larger cell, a smaller area or fewer neighbours. Earlier outputs are as they were."
                ),
                _ => (
                    Failed,
                    $"{error.Message} This is a fault in SiteAmpGeo. Please report it, with what SITEAMP_DEBUG=1 prints."
                ),
            };
            foreach (string line in code == BadInput ? message.Split('\n') : [message])
                errors.WriteLine($"error: {line}");
            if (Environment.GetEnvironmentVariable("SITEAMP_DEBUG") == "1")
                errors.WriteLine(error);
            return code;
        }
    }

    /// <summary>The folders are needed before parsing, since they decide which subcommands there are.</summary>
    private static IEnumerable<string> PluginFolders(string[] arguments) =>
        arguments
            .Select(
                (word, i) =>
                    word == "--plugins" ? arguments.ElementAtOrDefault(i + 1)
                    : word.StartsWith("--plugins=", StringComparison.Ordinal) ? word["--plugins=".Length..]
                    : null
            )
            .OfType<string>()
            .Select(folder =>
                Directory.Exists(folder)
                    ? folder
                    : throw new BadInputException(
                        $"--plugins: there is no folder {folder}. Give the folder that holds the plugin's .dll."
                    )
            );

    private int Dispatch(string[] arguments)
    {
        var catalogue = new PluginCatalogue([
            PluginCatalogue.BuiltInFolder,
            PluginCatalogue.UserFolder,
            .. PluginFolders(arguments),
        ]);
        var root = new RootCommand("Site-amplification and hazard-zoning maps for QGIS, from seismic station data.")
        {
            json,
            new Option<string[]>("--plugins")
            {
                Description = "Another folder to load plugins from. May be repeated.",
                HelpName = "folder",
                Recursive = true,
            },
            RunCommand(catalogue),
            ListCommand(catalogue),
            InspectCommand(),
            WithPath(
                "init",
                "Write the sample studies to a folder, to start from.",
                "folder",
                "siteamp-study",
                Starters.Samples
            ),
            new Command("plugin", "Start or install a plugin.")
            {
                WithPath(
                    "new",
                    "Write a working estimator, with a test, to a new folder of its name.",
                    "name",
                    null,
                    name => Starters.Plugin(name, catalogue)
                ),
                WithPath(
                    "add",
                    "Install a built plugin: its folder, or its .dll.",
                    "path",
                    null,
                    PluginInstaller.Install
                ),
                WithPath("qgis", "Write the QGIS plugin as a zip.", "zip", "siteampgeo-qgis.zip", Starters.Qgis),
            },
            Simple("doctor", "Check GDAL, PROJ and the plugins, and say what to do if one is missing.", _ =>
                Doctor.Examine(catalogue, output) ? Done : Failed
            ),
        };
        string? chosen = arguments
            .Where((word, i) => !word.StartsWith('-') && (i == 0 || arguments[i - 1] != "--plugins"))
            .FirstOrDefault();
        foreach (var entry in catalogue.Entries)
        {
            root.Subcommands.Add(
                entry.Name == chosen
                    ? EstimatorCommand(catalogue, catalogue.Get(entry.Name))
                    : new Command(entry.Name, entry.Summary)
            );
        }

        if (chosen is not ("doctor" or "list"))
            catalogue.Problems.ToList().ForEach(outcome.Warn);
        if (chosen is not null && !root.Subcommands.Any(command => command.Name == chosen))
        {
            throw new BadInputException(
                $"There is no command or estimator '{chosen}'.{Words.Suggest(chosen, root.Subcommands.Select(command => command.Name))} 'siteamp --help' lists them."
            );
        }

        var parsed = root.Parse(
            arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false }
        );
        var known = parsed.CommandResult.Command.Options.Concat(root.Options).Select(option => option.Name).ToList();
        // The parser would take a misspelt option for one more value of the option before it.
        var faults = arguments
            .Where(word => word.StartsWith("--", StringComparison.Ordinal))
            .Select(word => word.Split('=')[0])
            .Where(name => !known.Contains(name))
            .Select(name => $"There is no option '{name}'.{Words.Suggest(name, known)}")
            .ToList();
        StudyPlan.ThrowIfAny(
            faults.Count > 0
                ? faults
                : [.. parsed.Errors.Select(error => $"{error.Message} 'siteamp {chosen} --help' shows the usage.")]
        );
        return parsed.Invoke(
            new InvocationConfiguration
            {
                Output = output,
                Error = errors,
                EnableDefaultExceptionHandler = false,
            }
        );
    }

    private static Command Simple(string name, string description, Func<ParseResult, int> action)
    {
        var command = new Command(name, description);
        command.SetAction(action);
        return command;
    }

    /// <summary>A command of one argument, whose action gives a line to print.</summary>
    private Command WithPath(
        string name,
        string description,
        string argument,
        string? fallback,
        Func<string, string> action
    )
    {
        var path = new Argument<string>(argument) { DefaultValueFactory = fallback is null ? null : _ => fallback };
        var command = new Command(name, description) { path };
        command.SetAction(parsed => output.WriteLine(action(parsed.GetValue(path)!)));
        return command;
    }

    private Command InspectCommand()
    {
        var (file, kind) = (
            new Argument<string>("file"),
            new Option<ValueKind?>("--as")
            {
                Description = "What to read it as. By default, what it looks like.",
                HelpName = "table|surface|profiles|spectra|records",
            }
        );
        var command = new Command("inspect", "Show how a file is understood.") { file, kind };
        var settings = new OptionBinding(
            command,
            RunSettings.Options.All.Where(option => Inspection.Settings.Contains(option.Name))
        );
        command.SetAction(parsed =>
        {
            Inspection.Describe(
                parsed.GetValue(file)!,
                parsed.GetValue(kind),
                settings.Read(parsed),
                output.WriteLine,
                outcome.Warn
            );
            PrintWarnings();
        });
        return command;
    }

    private Command ListCommand(PluginCatalogue catalogue)
    {
        var markdown = new Option<bool>("--markdown")
        {
            Description = "Describe every option and output as a page of the manual.",
        };
        var command = new Command("list", "List the estimators. With --json, describe every option and output.")
        {
            markdown,
        };
        command.SetAction(parsed =>
        {
            var estimators = parsed.GetValue(json) ? [] : catalogue.LoadAll();
            var lines =
                parsed.GetValue(json) ? [Json.Write(CatalogueJson.Describe(catalogue))]
                : parsed.GetValue(markdown) ? CatalogueMarkdown.Describe(estimators)
                : estimators.Select(estimator =>
                    $"{estimator.Name.PadRight(estimators.Max(other => other.Name.Length))}  {estimator.About.Summary}"
                );
            lines.ToList().ForEach(output.WriteLine);
            catalogue.Problems.ToList().ForEach(outcome.Warn);
            PrintWarnings();
        });
        return command;
    }

    private Command RunCommand(PluginCatalogue catalogue)
    {
        var project = new Argument<string>("project")
        {
            Description = "A TOML project file. The options below override its settings.",
        };
        var command = new Command("run", "Run a study: steps that feed each other.") { project };
        var settings = new OptionBinding(command, RunSettings.Options.All);
        command.SetAction(parsed =>
        {
            var overrides = settings.Read(parsed);
            var encoding = overrides.FirstOrDefault(option => option.Name == "encoding") is { } named
                ? TextDecoder.Named(named.Items[0])
                : null;
            return Execute(
                ProjectFile.Read(parsed.GetValue(project)!, encoding).Overridden(overrides),
                catalogue,
                parsed
            );
        });
        return command;
    }

    private Command EstimatorCommand(PluginCatalogue catalogue, Estimator estimator)
    {
        var outputs = estimator.Outputs.Select(given => $"\n  {given.Name}: {given.Help}").ToList();
        var command = new Command(
            estimator.Name,
            estimator.About.Summary
                + (estimator.About.Source is { } source ? $"\nSource: {source}" : "")
                + (outputs.Count > 0 ? $"\nOutputs:{string.Concat(outputs)}" : "")
        );
        var options = new OptionBinding(command, estimator.Options.All);
        var settings = new OptionBinding(command, RunSettings.Options.All);
        command.SetAction(parsed =>
            Execute(
                new Study(settings.Read(parsed), [new StudyStep("step", estimator.Name, options.Read(parsed))]),
                catalogue,
                parsed
            )
        );
        return command;
    }

    private int Execute(Study study, PluginCatalogue catalogue, ParseResult parsed)
    {
        bool asJson = parsed.GetValue(json);
        var observer = new ConsoleObserver(asJson ? errors : output, errors, ShowsProgress);
        string closing = new StudyRunner(StudyPlan.Check(study, catalogue), outcome, observer, cancellation).Run();
        PrintWarnings();
        observer.Say(closing);
        if (asJson)
            output.WriteLine(Json.Write(Json.Map(outcome.Steps[^1].Result.Summary)));
        return Done;
    }

    private void PrintWarnings()
    {
        foreach (string warning in outcome.Warnings)
            errors.WriteLine($"warning: {warning}");
    }
}
