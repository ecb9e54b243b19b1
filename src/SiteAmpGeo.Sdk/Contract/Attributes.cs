namespace SiteAmpGeo.Sdk;

/// <param name="name">The subcommand: lower-case words joined by hyphens.</param>
/// <param name="summary">One line for help and lists.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class EstimatorAttribute(string name, string summary) : Attribute
{
    public string Name { get; } = name;

    public string Summary { get; } = summary;

    /// <summary>The publication that the method comes from.</summary>
    public string? Source { get; init; }
}

/// <summary>
/// Makes a property an option: <c>PartialSill</c> is <c>--partial-sill</c>. Its initial value is the default, and C#'s
/// <c>required</c> makes it compulsory. It may be text, a number, a flag, an enum, any <see cref="IParsable{TSelf}"/>,
/// one of the five kinds of value, or an <see cref="IReadOnlyList{T}"/> of those.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class OptionAttribute(string help) : Attribute
{
    public string Help { get; } = help;

    /// <summary>The least number allowed; metres for a <see cref="Length"/>.</summary>
    public double Min { get; init; } = double.NegativeInfinity;

    public double Max { get; init; } = double.PositiveInfinity;

    /// <summary>Refuses zero and negative numbers.</summary>
    public bool Positive { get; init; }

    /// <summary>Names the <see cref="Table"/> property that this option picks a column of. A surface may then be given as one of its columns.</summary>
    public string? ColumnOf { get; init; }

    /// <summary>The unit assumed. A surface that states another is refused.</summary>
    public string? Unit { get; init; }

    /// <summary>The measure assumed. A surface that states another is refused.</summary>
    public string? Measure { get; init; }

    /// <summary>The reference ground assumed. A surface that states another is refused.</summary>
    public string? ReferenceGround { get; init; }
}

/// <summary>Declares a band or other value that an estimator may give, so that projects can be checked before they run.</summary>
/// <param name="name">In <c>{value}_sd</c>, the braces stand for each value of that option; <c>*</c> stands for any text.</param>
/// <param name="kind">The kind of value.</param>
/// <param name="help">One line for help.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class OutputAttribute(string name, ValueKind kind, string help) : Attribute
{
    public string Name { get; } = name;

    public ValueKind Kind { get; } = kind;

    public string Help { get; } = help;
}

/// <summary>The kinds of value that pass between steps.</summary>
public enum ValueKind
{
    Table,
    Surface,
    Profiles,
    Spectra,
    Records,
}
