namespace SiteAmpGeo.Sdk;

/// <summary>Points or a curve. NaN breaks a line.</summary>
public sealed record Series(string Label, IReadOnlyList<double> X, IReadOnlyList<double> Y, Mark Mark = Mark.Line)
{
    /// <summary>With <see cref="Upper"/>, the edges of a shaded interval around the curve.</summary>
    public IReadOnlyList<double>? Lower { get; init; }

    public IReadOnlyList<double>? Upper { get; init; }
}

public enum Mark
{
    Line,
    Dashed,
    Dots,
    Squares,
}
