namespace SiteAmpGeo.Cli;

/// <summary>Where a command prints, and the warnings that it holds back until it ends.</summary>
internal sealed class Terminal(TextWriter output, TextWriter errors)
{
    public TextWriter Output => output;

    public TextWriter Errors => errors;

    public ProgressStyle Progress { get; set; }

    public bool IsVerbose { get; set; }

    public RunOutcome Outcome { get; } = new();

    public void Warn(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
            Outcome.Warn(warning);
    }

    public void PrintWarnings()
    {
        foreach (var warning in Outcome.MergedWarnings)
            PrintLabelled("warning", Language.Show("warning"), warning);
    }

    public void PrintCaveats()
    {
        foreach (var caveat in Outcome.Caveats)
            PrintLabelled("note", Language.Show("note"), caveat);
    }

    public void PrintError(string message) => PrintLabelled("error", Language.Show("error"), new Remark(message));

    /// <summary>A program that follows the run sorts its lines by the English label.</summary>
    private void PrintLabelled(string label, string shownLabel, Remark remark) =>
        errors.WriteLine($"{(Progress == ProgressStyle.Program ? label : shownLabel)}: {remark.Shown}");
}
