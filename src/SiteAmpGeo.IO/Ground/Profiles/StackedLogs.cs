using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>
/// Finds several logs that would be read as one, since the column that tells them apart is not known to name sites. A
/// column of soils falls into runs too, so it is told by its words. These signs are our own.
/// </summary>
internal static partial class StackedLogs
{
    public static void Refuse(
        Table table,
        IEnumerable<Column> unused,
        IReadOnlyList<SiteRows> sites,
        DepthColumns depths
    )
    {
        foreach (var column in unused)
        {
            foreach (var site in sites)
            {
                var groups = new RowGroups(column, site);
                if (groups.AreSeveral && (StartAgain(groups, depths) || LookLikeLogs(column, groups, site)))
                    throw groups.Refusal(table, "log");
            }
        }
    }

    private static bool StartAgain(RowGroups groups, DepthColumns depths) =>
        !groups.HasRecurringValue && groups.AtEachChange(depths.StartsAgain);

    private static bool LookLikeLogs(Column column, RowGroups groups, SiteRows site)
    {
        string header = string.Join(' ', UnusedColumns.WordsOf(column));
        if (DescribesLayers().IsMatch(header) || groups.Values.Exists(value => Soil().IsMatch(Words.Key(value))))
            return false;
        if (NamesLogs().IsMatch(header))
            return true;

        // In a table that names its sites, an unknown column is more likely to be about the layers.
        if (site.IsLabelled || column.Type != ColumnType.Text || groups.HasRecurringValue)
            return false;
        bool areAllLong = !groups.HasEmptyCells && groups.Runs.TrueForAll(run => run.Count > 1);
        return areAllLong || AreNumberedAlike(groups.Values);
    }

    /// <summary>As B-1 and B-2 are.</summary>
    private static bool AreNumberedAlike(List<string> names) =>
        names.TrueForAll(name => name.Any(char.IsDigit))
        && names.Select(name => string.Concat(name.Where(char.IsLetter))).Distinct().Count() == 1;

    [GeneratedRegex(
        @"soil|layer|strat|lith|geol|material|formation|facies|uscs|class|type|descr|remark|note|comment|colou?r|method"
            + @"|curve|water|\b(unit|age|mat|symbol|source|quality)\b|土|層|質|岩|記事|備考|色|記号|区分|時代|方法"
    )]
    private static partial Regex DescribesLayers();

    /// <summary>Names of soils, and the symbols of Japanese logs such as As1 and Dc.</summary>
    [GeneratedRegex(
        @"\b(sand|silt|clay|gravel|loam|peat|fill|soil|rock|bedrock|alluvi|diluvi|tuff|granite|shale)|stone\b"
            + @"|^[ad][csgp][0-9]?$|砂$|砂質|礫|粘土|粘性|シルト|ローム|盛土|埋土|表土|岩$|層$|基盤"
    )]
    private static partial Regex Soil();

    [GeneratedRegex(
        @"bor(e|ing)|hole|site|station|profile|location|sounding|sondage|forage|bohrung|reali[sz]ation"
            + @"|\b(bh|well|log|point|loc|sta|stn|model|case|id|no|name|code|port|area)\b"
            + "|港|地区|ボーリング|孔|地点|測点|観測点|名称|番号"
    )]
    private static partial Regex NamesLogs();
}
