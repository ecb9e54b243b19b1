namespace SiteAmpGeo.Cli;

internal static class ExitCode
{
    public const int Done = 0;
    public const int Failed = 1;

    /// <summary>A fault that the user can mend.</summary>
    public const int BadInput = 2;
}
