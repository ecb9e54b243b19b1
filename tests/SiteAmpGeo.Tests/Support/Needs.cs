namespace SiteAmpGeo.Tests;

[Flags]
public enum Need
{
    SharedData = 1,
    Qgis = 2,
    R = 4,
}

/// <summary>
/// A test that is skipped, with its reason, where something that it needs is absent. In CI it is never skipped.
/// </summary>
public sealed class FactWithAttribute : FactAttribute
{
    public FactWithAttribute(Need needs)
    {
        Needs = needs;
        Skip = Lacking(needs);
    }

    public Need Needs { get; }

    private static bool IsCi => !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CI"));

    /// <summary>The reason to skip, or null if there is none.</summary>
    internal static string? Lacking(Need needs)
    {
        if (IsCi)
            return null;
        if (needs.HasFlag(Need.SharedData) && !Directory.Exists(Repository.SharedData))
            return "The real data in ../shared/data are absent.";
        if (needs.HasFlag(Need.Qgis) && !Directory.Exists("/usr/lib/python3/dist-packages/qgis"))
            return "QGIS is absent (Debian: qgis, python3-qgis).";
        if (needs.HasFlag(Need.R) && !(HasRPackage("gstat") && HasRPackage("lme4")))
            return "R is absent (Debian: r-cran-gstat, r-cran-lme4).";
        return null;
    }

    private static bool HasRPackage(string name) => Directory.Exists($"/usr/lib/R/site-library/{name}");
}

public sealed class TheoryWithAttribute : TheoryAttribute
{
    public TheoryWithAttribute(Need needs)
    {
        Needs = needs;
        Skip = FactWithAttribute.Lacking(needs);
    }

    public Need Needs { get; }
}
