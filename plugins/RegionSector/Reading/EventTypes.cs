using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>Reads the kind of each earthquake, in the words that flatfiles use for it.</summary>
internal static class EventTypes
{
    /// <summary>For each row. Null where there is no such column, or its cell is empty or not understood.</summary>
    public static FaultType?[] Read(Table table, Column? column, RunContext context)
    {
        string?[] words = [.. Enumerable.Range(0, table.RowCount).Select(row => column?.Text(row))];
        string[] unknown = [.. words.OfType<string>().Distinct().Where(IsUnknown)];
        if (unknown.Length > 0)
        {
            context.Warn(
                $"{table.Source}: the column {column!.Name} has {Words.Some(unknown)}, which is no type of earthquake, "
                    + "so the depth chooses Kanno's equation there. Write crustal, interplate or intraplate."
            );
        }

        return Array.ConvertAll(words, Parse);
    }

    private static bool IsUnknown(string word) => !Numeral.IsMissing(word) && Parse(word) is null;

    private static FaultType? Parse(string? word) =>
        string.Concat(Words.Key(word ?? "").Where(char.IsLetter)) switch
        {
            "crustal" or "shallowcrustal" or "activeshallowcrust" or "地殻内" or "内陸" => FaultType.Crustal,
            "interplate" or "interface" or "subductioninterface" or "プレート間" or "プレート境界" =>
                FaultType.Interplate,
            "intraplate" or "intraslab" or "inslab" or "slab" or "subductionintraslab" or "プレート内" or "スラブ内" =>
                FaultType.Intraplate,
            _ => null,
        };
}
