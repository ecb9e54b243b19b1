namespace SiteAmpGeo.Tests;

[Flags]
public enum Need
{
    SharedData = 1,
    Qgis = 2,
    R = 4,
}

/// <summary>A test that is skipped, with its reason, where something that it needs is absent. In CI it is never skipped.</summary>
public sealed class FactWithAttribute : FactAttribute
{
    public FactWithAttribute(Need needs) => Skip = Lacking(Needs = needs);

    public Need Needs { get; }

    internal static string? Lacking(Need needs) =>
        Environment.GetEnvironmentVariable("CI") is { Length: > 0 } ? null
        : needs.HasFlag(Need.SharedData) && !Directory.Exists(Repository.SharedData)
            ? "The real data in ../shared/data are absent."
        : needs.HasFlag(Need.Qgis) && !Directory.Exists("/usr/lib/python3/dist-packages/qgis")
            ? "QGIS is absent (Debian: qgis, python3-qgis)."
        : needs.HasFlag(Need.R)
        && !(Directory.Exists("/usr/lib/R/site-library/gstat") && Directory.Exists("/usr/lib/R/site-library/lme4"))
            ? "R is absent (Debian: r-cran-gstat, r-cran-lme4)."
        : null;
}

public sealed class TheoryWithAttribute : TheoryAttribute
{
    public TheoryWithAttribute(Need needs) => Skip = FactWithAttribute.Lacking(Needs = needs);

    public Need Needs { get; }
}
