namespace SiteAmpGeo.Sdk;

/// <summary>
/// Makes a property an option: <c>PartialSill</c> is <c>--partial-sill</c>. Its initial value is the default, and C#'s
/// <c>required</c> makes it compulsory. It may be text, a number, a flag, an enum, any <see cref="IParsable{TSelf}"/>,
/// one of the five kinds of value, or an <see cref="IReadOnlyList{T}"/> of those.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class OptionAttribute(string help) : Attribute
{
    public string Help { get; } = help;

    /// <summary>A few words that name it in a dialog. By default its own name, as in "Partial sill".</summary>
    public string? Label { get; init; }

    /// <summary>
    /// A newcomer can leave it alone, so dialogs and help put it after the others. A required option never is.
    /// </summary>
    public bool Advanced { get; init; }

    /// <summary>The least number allowed; metres for a <see cref="Length"/>.</summary>
    public double Min { get; init; } = double.NegativeInfinity;

    public double Max { get; init; } = double.PositiveInfinity;

    /// <summary>Refuses zero and negative numbers.</summary>
    public bool Positive { get; init; }

    /// <summary>
    /// Names the <see cref="Table"/> property that this option picks a column of. A surface may then be given as one of
    /// its columns.
    /// </summary>
    public string? ColumnOf { get; init; }

    /// <summary>
    /// Names a property of the same record without which this option has no effect. A user who gives this one alone is
    /// warned. For any other condition, see <see cref="RunContext.PassOver"/>.
    /// </summary>
    public string? OnlyWith { get; init; }

    /// <summary>For a list: one item stands for all, and is recorded as a single value, as is the default.</summary>
    public bool OneForAll { get; init; }

    /// <summary>
    /// For a surface: a raster gives the value of the cell that a place is in, unless the user says. For a table:
    /// hazard curves by mesh code get their cells, or come as <see cref="Table.Mesh"/>.
    /// </summary>
    public bool ByCell { get; init; }

    /// <summary>For data: whether its place sets the map's extent.</summary>
    public InputExtent Extent { get; init; }

    /// <summary>The unit assumed. A surface that states another is refused.</summary>
    public string? Unit { get; init; }

    /// <summary>The measure assumed. A surface that states another is refused.</summary>
    public string? Measure { get; init; }

    /// <summary>The reference ground assumed. A surface that states another is refused.</summary>
    public string? ReferenceGround { get; init; }
}
