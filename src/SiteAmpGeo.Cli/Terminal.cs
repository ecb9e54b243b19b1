namespace SiteAmpGeo.Cli;

/// <summary>Where a command prints, and the warnings that it holds back until it ends.</summary>
internal sealed class Terminal(TextWriter output, TextWriter errors)
{
    public TextWriter Output => output;

    public TextWriter Errors => errors;

    public ProgressStyle Progress { get; set; }

    public RunOutcome Outcome { get; } = new();

    public void Warn(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
            Outcome.Warn(warning);
    }

    public void PrintWarnings()
    {
        foreach (string warning in Outcome.Warnings)
            errors.WriteLine($"warning: {warning}");
    }
}
