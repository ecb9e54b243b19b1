namespace SiteAmpGeo.Host;

/// <summary>What <c>siteamp list --markdown</c> prints: the manual's reference page.</summary>
internal static class CatalogueMarkdown
{
    public static IEnumerable<string> Describe(IReadOnlyList<Estimator> estimators) =>
        [
            "# Estimators",
            "",
            "This page is the output of `siteamp list --markdown`. An option in bold is required.",
            "One in italics is advanced: a first run can leave it alone.",
            .. CatalogueTasks.Of(estimators).SelectMany(Contents),
            .. CatalogueTasks.Of(estimators).SelectMany(task => task.Estimators).SelectMany(Section),
            "",
            "## Settings of a run",
            "",
            "These go with any estimator, or at the top of a project file.",
            "",
            .. OptionTable(RunSettings.Options),
        ];

    private static IEnumerable<string> Contents(TaskGroup task) =>
        ["", Row(task.Title, "what it does"), "|---|---|", .. task.Estimators.Select(ContentsRow)];

    private static IEnumerable<string> Section(Estimator estimator) =>
        [
            "",
            $"## {estimator.Name}",
            "",
            estimator.SummaryWithSource,
            "",
            .. OptionTable(estimator.Options),
            "",
            "| output | kind | holds |",
            "|---|---|---|",
            .. estimator.Outputs.Select(OutputRow),
        ];

    private static IEnumerable<string> OptionTable(OptionSet set) =>
        [
            "| option | takes | default | meaning |",
            "|---|---|---|---|",
            .. set.All.OrderBy(option => option.IsAdvanced).Select(OptionRow),
        ];

    private static string ContentsRow(Estimator estimator) =>
        Row($"[{estimator.Name}](#{estimator.Name})", estimator.About.Summary);

    private static string OutputRow(OutputAttribute output) =>
        Row($"`{output.Name}`", OptionDescriptor.Show(output.Kind), output.Help);

    private static string OptionRow(OptionDescriptor option)
    {
        string name = option.IsRequired ? $"**`{option.Name}`**" : $"`{option.Name}`";
        if (option.IsAdvanced)
            name = $"*{name}*";
        string takes = option.Choices.Count > 0 ? string.Join(", ", option.Choices) : option.TypeName;
        if (option.TakesMany)
            takes += "...";
        if (option.ShownUnit is { } unit)
            takes += $", in {unit}";
        return Row(name, takes, option.ShownDefault, option.Help);
    }

    private static string Row(params string[] cells) => "| " + string.Join(" | ", cells.Select(Escape)) + " |";

    private static string Escape(string cell) => cell.Replace("|", "\\|").Replace("<", "&lt;").ReplaceLineEndings(" ");
}
