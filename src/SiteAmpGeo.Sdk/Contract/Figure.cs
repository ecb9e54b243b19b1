namespace SiteAmpGeo.Sdk;

/// <summary>A figure as data. The host draws it.</summary>
public sealed record Figure(string Title, FigureAxis X, FigureAxis Y, IReadOnlyList<Series> Series);

/// <param name="Label">With the unit, as in "Frequency (Hz)".</param>
/// <param name="Scale">Points that a log axis cannot show are left out.</param>
public sealed record FigureAxis(string Label, Scale Scale = Scale.Linear)
{
    public bool FromZero { get; init; }
}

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
