using System.Diagnostics.CodeAnalysis;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>A measure of motion, or the JMA intensity.</summary>
/// <param name="Motion">Null for the intensity.</param>
internal readonly record struct MappedMeasure(Measure? Motion) : IParsable<MappedMeasure>
{
    public string Title => Motion?.Title ?? "JMA intensity";

    public static MappedMeasure Parse(string s, IFormatProvider? provider) =>
        Words.Key(s) is "intensity" or "jma" ? new MappedMeasure(null) : new MappedMeasure(Measure.Parse(s));

    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out MappedMeasure result)
    {
        bool isMotion = Measure.TryParse(s, provider, out var motion);
        result = new MappedMeasure(isMotion ? motion : null);
        return s is not null && (isMotion || Words.Key(s) is "intensity" or "jma");
    }

    /// <summary>For a model that has no intensity.</summary>
    public Measure RequireMotion() =>
        Motion
        ?? throw new BadInputException(
            "Only the model morikawa-fujiwara has the intensity. With this one, map pgv, "
                + "from which amplitude-dependent finds it."
        )
        {
            Option = "measure",
        };

    public override string ToString() => Motion?.ToString() ?? "intensity";
}
