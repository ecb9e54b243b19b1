namespace SiteAmpGeo.Host;

/// <summary>What <c>siteamp list --markdown</c> prints: the manual's reference page.</summary>
internal static class CatalogueMarkdown
{
    public static IEnumerable<string> Describe(IReadOnlyList<Estimator> estimators) =>
        [
            "# Estimators",
            "",
            "This page is the output of `siteamp list --markdown`. An option in bold is required.",
            "",
            "| estimator | what it does |",
            "|---|---|",
            .. estimators.Select(estimator => Row($"[{estimator.Name}](#{estimator.Name})", estimator.About.Summary)),
            .. estimators.SelectMany(Section),
            "",
            "## Settings of a run",
            "",
            "These go with any estimator, or at the top of a project file.",
            "",
            .. Options(RunSettings.Options),
        ];

    private static IEnumerable<string> Section(Estimator estimator) =>
        [
            "",
            $"## {estimator.Name}",
            "",
            estimator.About.Summary + (estimator.About.Source is { } source ? $" Source: {source}" : ""),
            "",
            .. Options(estimator.Options),
            "",
            "| output | kind | holds |",
            "|---|---|---|",
            .. estimator.Outputs.Select(output =>
                Row($"`{output.Name}`", OptionDescriptor.Show(output.Kind), output.Help)
            ),
        ];

    private static IEnumerable<string> Options(OptionSet set) =>
        [
            "| option | takes | default | meaning |",
            "|---|---|---|---|",
            .. set.All.Select(option =>
                Row(
                    option.IsRequired ? $"**`{option.Name}`**" : $"`{option.Name}`",
                    (option.Choices.Count > 0 ? string.Join(", ", option.Choices) : option.TypeName)
                        + (option.TakesMany ? "..." : "")
                        + (option.Attribute.Unit is { } unit and not "ratio" ? $", in {unit}" : ""),
                    option.Default is null or false ? "" : OptionDescriptor.Show(option.Default),
                    option.Help
                )
            ),
        ];

    private static string Row(params string[] cells) =>
        $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|").Replace("<", "&lt;").ReplaceLineEndings(" ")))} |";
}
