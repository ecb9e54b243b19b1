namespace SiteAmpGeo.Sdk;

/// <summary>
/// Declares a band or other value that an estimator may give, so that projects can be checked before they run.
/// </summary>
/// <param name="name">
/// In <c>{value}_sd</c>, the braces stand for each value of that option; <c>*</c> stands for any text.
/// </param>
/// <param name="kind">The kind of value.</param>
/// <param name="help">One line for help.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class OutputAttribute(string name, ValueKind kind, string help) : Attribute
{
    public string Name { get; } = name;

    public ValueKind Kind { get; } = kind;

    public string Help { get; } = help;
}
