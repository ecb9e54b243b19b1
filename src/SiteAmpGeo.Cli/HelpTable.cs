namespace SiteAmpGeo.Cli;

/// <param name="Term">What the user types.</param>
/// <param name="Meaning">In the command's language.</param>
internal sealed record HelpRow(string Term, string Meaning);

/// <param name="Heading">In the command's language.</param>
/// <param name="Rows">With none, the section is left out.</param>
internal sealed record HelpSection(string Heading, IReadOnlyList<HelpRow> Rows);

/// <summary>Lays out sections of help in two columns, which are the same for all of them.</summary>
internal static class HelpTable
{
    private const string Gap = "  ";

    /// <summary>Beside the terms, a narrower column than this is left for the terminal to wrap.</summary>
    private const int LeastWidth = 20;

    /// <summary>The estimators under their tasks.</summary>
    public static IEnumerable<HelpSection> Of(IEnumerable<Estimator> estimators) =>
        CatalogueTasks
            .Of(estimators)
            .Select(task => new HelpSection(Language.Show(task.Title), [.. task.Estimators.Select(RowOf)]));

    /// <param name="sections">An empty line comes between them.</param>
    /// <param name="width">The terminal's; null for no wrapping.</param>
    public static IEnumerable<string> Lines(IEnumerable<HelpSection> sections, int? width = null)
    {
        var filled = sections.Where(section => section.Rows.Count > 0).ToList();
        int termWidth = filled.SelectMany(section => section.Rows).Max(row => (int?)row.Term.Length) ?? 0;
        int? room = width - termWidth - 2 * Gap.Length - 1;

        List<string> lines = [];
        foreach (var section in filled)
        {
            lines.AddRange(["", $"{section.Heading}:"]);
            foreach (var row in section.Rows)
            {
                var parts = room >= LeastWidth ? TextWidth.Wrap(row.Meaning, room.Value) : [row.Meaning];
                foreach (var (index, part) in parts.Index())
                    lines.Add($"{Gap}{(index == 0 ? row.Term : "").PadRight(termWidth)}{Gap}{part}".TrimEnd());
            }
        }
        return lines.Skip(1);
    }

    private static HelpRow RowOf(Estimator estimator) => new(estimator.Name, Language.Show(estimator.About.Summary));
}
