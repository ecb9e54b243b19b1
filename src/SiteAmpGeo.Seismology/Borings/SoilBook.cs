using System.Text.RegularExpressions;

namespace SiteAmpGeo.Seismology;

/// <summary>Classes each layer by its soil's name: as the user says, or else by <see cref="SoilNames"/>.</summary>
internal sealed partial class SoilBook
{
    private readonly Dictionary<string, string> meanings = [];

    /// <param name="entries">Each as name=meaning.</param>
    public SoilBook(IEnumerable<string> entries)
    {
        foreach (string entry in entries)
        {
            string[] sides = entry.Split('=');
            BadInputException.ThrowIf(
                sides.Length != 2 || SoilNames.KindOf(sides[1]) is null,
                "soils",
                $"'{entry}' does not say what a soil is. Write its name, =, and clay, silt, sand, gravel, peat or rock."
            );
            meanings[Words.Key(sides[0])] = Words.Key(sides[1]);
        }
    }

    /// <summary>The user's names that none of these layers has.</summary>
    public string[] UnusedAmong(IEnumerable<Layer> layers) =>
        [.. meanings.Keys.Except(layers.Select(layer => Words.Key(layer.Soil ?? "")))];

    /// <summary>
    /// Null for a name that is not known. By our rule, a layer with no name, or of fill that is not described, counts
    /// as fine sand.
    /// </summary>
    public Texture? TextureOf(Layer layer)
    {
        if (layer.Soil is null)
            return Texture.FineSand;

        string name = Words.Key(layer.Soil);
        name = meanings.GetValueOrDefault(name, name);
        bool isFill = SoilNames.KindOf(name) == SoilKind.Fill;
        return SoilNames.MaterialOf(name) switch
        {
            SoilKind.Clay or SoilKind.Silt or SoilKind.Peat => Texture.Cohesive,
            SoilKind.Sand when CoarseSand().IsMatch(name) => Texture.CoarseSand,
            SoilKind.Sand when MediumSand().IsMatch(name) => Texture.MediumSand,
            SoilKind.Sand => Texture.FineSand,
            SoilKind.Gravel when MixedGravel().IsMatch(name) => Texture.SandyGravel,
            SoilKind.Gravel => Texture.Gravel,
            SoilKind.Rock when !isFill => Texture.Rock,
            _ => isFill ? Texture.FineSand : null,
        };
    }

    /// <summary>Null if the layer has no N value, or a soil that is not known.</summary>
    public TestedGround? GroundOf(Layer layer, double top)
    {
        if (layer.NValue is not { } nValue || TextureOf(layer) is not { } texture)
            return null;

        double depth = layer.IsHalfSpace ? top : top + layer.Thickness / 2;
        return new TestedGround(nValue, depth, texture, IsOld(layer) ?? texture == Texture.Rock);
    }

    /// <summary>By its age, or by a stratum's symbol such as Ds. Null if neither says.</summary>
    public static bool? IsOld(Layer layer)
    {
        foreach (string? words in new[] { layer.Age, layer.Soil })
        {
            if (Age().Match(Words.Key(words ?? "")) is { Success: true } age)
                return age.Groups["old"].Success;
        }

        return null;
    }

    [GeneratedRegex("粗砂|coarse")]
    private static partial Regex CoarseSand();

    [GeneratedRegex("中砂|medium(?! dense)")]
    private static partial Regex MediumSand();

    [GeneratedRegex("砂|質|sand|silt|clay|soil|^g[sfmc]|^[ad]g")]
    private static partial Regex MixedGravel();

    [GeneratedRegex(
        "沖積|完新|holocene|alluvi|^a[csgmp][0-9]?$"
            + "|(?<old>洪積|更新|鮮新|中新|第三紀|白亜|ジュラ|pleistocene|diluvi|pliocene|miocene|tertiary|^d[csgmp][0-9]?$)"
    )]
    private static partial Regex Age();
}
