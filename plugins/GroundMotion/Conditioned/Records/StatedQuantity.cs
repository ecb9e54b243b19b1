using System.Text.RegularExpressions;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

/// <summary>What the records or the prior say that they are: by their file, their name, or the user.</summary>
/// <param name="Quantity">A part that is null is not stated.</param>
internal sealed partial record StatedQuantity(Quantity Quantity)
{
    private const string Mercalli = "modified mercalli intensity";

    private static readonly char[] Separators = ['_', ' ', '(', '['];

    /// <summary>Null for intensity, or where the measure is unknown.</summary>
    public Measure? Motion => Measure.TryParse(Quantity.Measure, null, out var motion) ? motion : null;

    public bool IsJmaIntensity => Quantity.Measure == JmaScale.Quantity.Measure;

    public bool IsIntensity => IsJmaIntensity || Quantity.Measure == Mercalli;

    public bool IsLogarithm => Quantity.Unit is "log10" or "ln";

    /// <param name="name">Of the column or band.</param>
    /// <param name="quantity">As its file states it.</param>
    /// <param name="unit">As the user states it.</param>
    /// <param name="table">The column's, if it is one.</param>
    public static StatedQuantity Of(string name, Quantity quantity, string? unit, Table? table)
    {
        string? given = Units.Recognize(unit) ?? unit;
        quantity.Require(new Quantity { Unit = given }, name);
        string? measure = quantity.Measure ?? MeasureIn(Words.Key(name), table);
        return new(quantity with { Measure = measure, Unit = quantity.Unit ?? given });
    }

    /// <summary>As in pga_g or "PGA (g)".</summary>
    public static bool EndsInUnit(string name) =>
        Cuts(name)
            .Any(cut => Units.Recognize(name[cut..].Trim([.. Separators, ')', ']']).Replace('_', '/')) is not null);

    /// <summary>A header such as PGA_VALUE or sa_0.3_g starts with its measure.</summary>
    private static string? MeasureIn(string key, Table? table)
    {
        if (key is "mmi" or "mmi_value" || (key == "intensity" && table is not null && ShakeMapList.IsOne(table)))
            return Mercalli;
        if (SaysIntensity().IsMatch(key))
            return JmaScale.Quantity.Measure;

        foreach (int cut in Cuts(key).Append(key.Length))
        {
            if (Measure.TryParse(key[..cut], null, out var motion))
                return motion.ToString();
        }

        return null;
    }

    private static IEnumerable<int> Cuts(string name) =>
        Enumerable.Range(0, name.Length).Where(index => Separators.Contains(name[index]));

    /// <summary>Any name of a seismic intensity, but for those of other scales and of Arias's and Housner's.</summary>
    [GeneratedRegex("^(?!.*(arias|housner|spectr|mercalli|mmi))(.*(intensity|shindo|震度).*|i?_?jma(_unrounded)?)$")]
    private static partial Regex SaysIntensity();
}
