namespace SiteAmpGeo.Sdk;

/// <summary>
/// Offers the options of another record in this property's place, so that several estimators can share them.
/// Users see no group: they give each option by its own name. The property needs an initial value, as in
/// <c>= new()</c>, which holds the defaults.
/// </summary>
/// <param name="note">What this estimator does with the group. It follows the help of the group's first option.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class OptionGroupAttribute(string? note = null) : Attribute
{
    public string? Note { get; } = note;

    /// <summary>For this estimator, all of the group's options are <see cref="OptionAttribute.Advanced"/>.</summary>
    public bool Advanced { get; init; }

    /// <summary>Names a property of the group that this estimator cannot do without.</summary>
    public string? Requires { get; init; }

    /// <summary>Names the <see cref="Table"/> property whose columns the group picks, if it expects another.</summary>
    public string? ColumnsOf { get; init; }
}
