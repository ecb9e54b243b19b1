using System.Text.RegularExpressions;

namespace SiteAmpGeo.Host;

/// <summary>An output that an estimator says it gives. A * in its name stands for any text.</summary>
internal sealed record DeclaredOutput(string Name, ValueKind Kind)
{
    public bool Matches(string name)
    {
        string pattern = Regex.Escape(Name).Replace(@"\*", ".*");
        return Regex.IsMatch(name, $"^{pattern}$");
    }
}
