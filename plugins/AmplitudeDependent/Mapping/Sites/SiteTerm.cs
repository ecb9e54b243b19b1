namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>log F at one place and level of motion.</summary>
/// <param name="Value">In log10.</param>
/// <param name="Variance">With the motion taken as exact.</param>
/// <param name="ByLevel">How fast it changes with log Sr.</param>
internal readonly record struct SiteTerm(double Value, double Variance, double ByLevel)
{
    /// <summary>Keeps a share of its distance from a centre, which may itself change with the level.</summary>
    public SiteTerm DrawnToward(SiteTerm centre, double share) =>
        this with
        {
            Value = share * Value + (1 - share) * centre.Value,
            ByLevel = share * ByLevel + (1 - share) * centre.ByLevel,
        };
}
