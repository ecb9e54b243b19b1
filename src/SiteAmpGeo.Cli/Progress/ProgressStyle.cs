namespace SiteAmpGeo.Cli;

/// <summary>How progress is shown, always on standard error.</summary>
internal enum ProgressStyle
{
    None,

    /// <summary>For a terminal.</summary>
    Bar,

    /// <summary>For a file or a pipe: a line now and then, once the work has taken a while.</summary>
    Log,

    /// <summary>For a program, such as the QGIS plugin: a line for each change.</summary>
    Program,
}
