using System.Text.RegularExpressions;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>What a table says of all its rows: in a column of one value, or in a comment such as imt='PGA'.</summary>
internal static partial class Statements
{
    public static string? InComments(Table table, params string[] keys)
    {
        var pairs = table.Remarks.SelectMany(remark => Pair().Matches(remark));
        var values = pairs.Where(pair => keys.Contains(Words.Key(pair.Groups["key"].Value)));
        return OneOf(table, keys[0], values.Select(pair => pair.Groups["value"].Value));
    }

    /// <summary>From a column of one of these names, or else from the comments.</summary>
    public static string? Of(Table table, params string[] keys)
    {
        var column = table.FindAny(keys);
        var cells = Enumerable.Range(0, column?.Count ?? 0).Select(row => column!.Text(row));
        return OneOf(table, keys[0], cells.Append(InComments(table, keys)).OfType<string>());
    }

    /// <summary>A bare number is a Vs in m/s.</summary>
    public static ReferenceGround? GroundOf(Table table)
    {
        string? text = Of(table, "reference_ground", "vs30_ref", "reference_vs");
        return Numeral.TryParse(text ?? "", out double vs) ? ReferenceGround.OfVs(vs) : ReferenceGround.FromText(text);
    }

    /// <summary>The rows of one measure, if a column measure holds it among others. Otherwise all.</summary>
    public static Table RowsOf(Table table, Measure? measure)
    {
        if (measure is null || table.FindAny("measure", "imt") is not { } column)
            return table;

        bool IsOfIt(int row) => Measure.TryParse(column.Text(row), null, out var own) && own == measure;
        int[] rows = [.. Enumerable.Range(0, table.RowCount).Where(IsOfIt)];
        return rows.Length == 0 || rows.Length == table.RowCount ? table : table.Rows(rows);
    }

    public static Measure? MeasureOf(Table table)
    {
        if (Of(table, "measure", "imt") is not { } text)
            return null;
        if (Measure.TryParse(text, null, out var measure))
            return measure;
        throw new BadInputException($"{table.Source} is of '{text}', but PGA, PGV or SA at a period is needed.");
    }

    private static string? OneOf(Table table, string key, IEnumerable<string> values)
    {
        string[] distinct = [.. values.Where(value => value.Length > 0).DistinctBy(Words.Key)];
        if (distinct.Length <= 1)
            return distinct.FirstOrDefault();

        string cure = key == "measure" ? "Pick one with the option measure." : "Keep to one.";
        throw new BadInputException($"{table.Source} has more than one {key}: {Words.Some(distinct)}. {cure}");
    }

    [GeneratedRegex("""(?<key>\w+) *[=:] *['"]*(?<value>[^\s,;'"]+)""")]
    private static partial Regex Pair();
}
