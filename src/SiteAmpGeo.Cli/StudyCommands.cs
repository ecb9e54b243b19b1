using System.CommandLine;

namespace SiteAmpGeo.Cli;

/// <summary>The commands that compute: <c>run</c> for a project, and one for each estimator.</summary>
internal sealed class StudyCommands(
    PluginCatalogue catalogue,
    Terminal terminal,
    Option<bool> json,
    Backstop backstop,
    CancellationToken cancellation
)
{
    public Command RunCommand()
    {
        var project = new Argument<string>("project")
        {
            Description = "A TOML project file. The options below override its settings.",
        };
        var data = new Option<string>($"--{DataFolder.Key}")
        {
            Description = $"The folder that {DataFolder.Mark} stands for in the project's paths, such as a download.",
            HelpName = "folder",
        };
        var command = new Command("run", "Run a study: steps that feed each other.") { project, data };
        var settings = new OptionBinding(command, RunSettings.Options.All);
        command.SetAction(parsed =>
        {
            var study = ReadProject(parsed.GetValue(project)!, settings.Read(parsed));
            if (parsed.GetValue(data) is { } folder)
                study = study with { Data = new RawOption(DataFolder.Key, [folder]) };
            Execute(study, parsed.GetValue(json));
        });
        return command;
    }

    /// <summary>Only the chosen estimator's plugin is loaded. The others are just lines of the help.</summary>
    public IEnumerable<Command> EstimatorCommands(string? chosen) =>
        catalogue.Entries.Select(entry =>
            entry.Name == chosen ? EstimatorCommand(catalogue.Get(entry.Name)) : new Command(entry.Name, entry.Summary)
        );

    private static Study ReadProject(string path, IReadOnlyList<RawOption> overrides)
    {
        var named = overrides.FirstOrDefault(option => option.Name == "encoding");
        var encoding = named is null ? null : TextDecoder.Named(named.Items[0]);
        return ProjectFile.Read(path, encoding).Overridden(overrides);
    }

    private static string HelpOf(Estimator estimator)
    {
        List<string> lines = [estimator.About.Summary];
        if (estimator.About.Source is { } source)
            lines.Add($"Source: {source}");
        if (estimator.Outputs.Count > 0)
            lines.Add("Outputs:");
        lines.AddRange(estimator.Outputs.Select(output => $"  {output.Name}: {output.Help}"));
        return string.Join('\n', lines);
    }

    private Command EstimatorCommand(Estimator estimator)
    {
        var command = new Command(estimator.Name, HelpOf(estimator));
        var options = new OptionBinding(command, estimator.Options.All);
        var settings = new OptionBinding(command, RunSettings.Options.All);
        command.SetAction(parsed =>
        {
            var step = new StudyStep("step", estimator.Name, options.Read(parsed));
            Execute(new Study(settings.Read(parsed), [step]), parsed.GetValue(json));
        });
        return command;
    }

    private void Execute(Study study, bool asJson)
    {
        var plan = StudyPlan.Check(study, catalogue);
        var findings = asJson ? terminal.Errors : terminal.Output;
        var observer = new ConsoleObserver(findings, terminal, backstop);
        string closing = new StudyRunner(plan, terminal.Outcome, observer, backstop, cancellation).Run();

        terminal.PrintCaveats();
        terminal.PrintWarnings();
        observer.Say(closing);
        if (asJson)
        {
            var summary = terminal.Outcome.Steps[^1].Result.Summary;
            terminal.Output.WriteLine(Json.Write(Json.Map(summary)));
        }
    }
}
