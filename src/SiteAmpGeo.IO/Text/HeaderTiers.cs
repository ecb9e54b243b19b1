namespace SiteAmpGeo.IO;

/// <summary>Makes one header of rows that stand above one another, as 緯度 does above 度, 分 and 秒.</summary>
internal static class HeaderTiers
{
    private const int RowsSearched = 30;

    private static readonly char[] Opening = ['(', '[', '（'];
    private static readonly char[] Brackets = [.. Opening, ')', ']', '）'];

    /// <summary>
    /// A column is named by its lowest tier. It takes a unit or a datum from any other, and their names as well if it
    /// has a namesake.
    /// </summary>
    /// <param name="tiers">Of one width, with a title in every column that it spans.</param>
    public static TextRow Join(List<TextRow> tiers)
    {
        if (tiers is [var only])
            return only;

        var stacks = Enumerable.Range(0, tiers[0].Cells.Length).Select(column => StackOf(tiers, column)).ToList();
        var namesakes = stacks.ToLookup(stack => Words.Key(NameOf(stack, inFull: false)));
        bool HasNamesake(List<string> stack) => namesakes[Words.Key(NameOf(stack, inFull: false))].Count() > 1;
        return new TextRow(tiers[^1].Number, [.. stacks.Select(stack => NameOf(stack, HasNamesake(stack)))]);
    }

    /// <summary>Saved as text, a merged 緯度 stands above the first of 度, 分 and 秒, and blanks above the rest.</summary>
    public static List<TextRow> JoinPartsOfAngles(List<TextRow> rows)
    {
        for (int i = 1; i < Math.Min(rows.Count, RowsSearched); i++)
        {
            if (SpreadOverParts(rows[i - 1], rows[i]) is { } upper)
                return [.. rows[..(i - 1)], Join([upper, rows[i].WidenedTo(upper.Cells.Length)]), .. rows[(i + 1)..]];
        }

        return rows;
    }

    /// <summary>The upper row with each coordinate's name above all of its parts. Null if there are none.</summary>
    private static TextRow? SpreadOverParts(TextRow upper, TextRow lower)
    {
        TextRow? spread = null;
        for (int start = 0; start < lower.Cells.Length; start++)
        {
            if (PartIn(lower, start) != AnglePart.Degrees || PartIn(lower, start + 1) != AnglePart.Minutes)
                continue;

            int count = PartIn(lower, start + 2) == AnglePart.Seconds ? 3 : 2;
            string[] titles = [.. upper.Cells.Skip(start).Take(count).Where(cell => cell.Length > 0).Distinct()];
            if (titles is not [var title] || !CoordinateHeader.Parse(title).NamesAngle)
                continue;

            spread ??= upper.WidenedTo(Math.Max(upper.Cells.Length, lower.Cells.Length));
            Array.Fill(spread.Value.Cells, title, start, count);
        }

        return spread;
    }

    private static AnglePart? PartIn(TextRow row, int column) => CoordinateHeader.PartNamed(row[column].Trim(Brackets));

    private static List<string> StackOf(List<TextRow> tiers, int column) =>
        [.. tiers.Select(tier => tier[column]).Where(cell => cell.Length > 0).Distinct()];

    private static string NameOf(List<string> stack, bool inFull)
    {
        if (stack.FindLast(cell => !IsQualifier(cell)) is not { } name)
            return string.Join(' ', stack);

        var groups = stack.TakeWhile(cell => cell != name).ToList();
        var qualifiers = stack.Skip(groups.Count + 1).Select(cell => cell.Trim(Brackets)).ToList();
        bool hasUnit = Units.OfHeader(name).Unit is not null || qualifiers.Exists(IsUnit);
        if (!hasUnit && groups.FindLast(group => IsUnit(BracketOf(group))) is { } withUnit)
            qualifiers.Add(BracketOf(withUnit));

        var kept = groups.Where(group => inFull || DatumWords.InHeader(group) is not null);
        var prefixes = kept.Select(group => IsUnit(BracketOf(group)) ? group.Split(Opening)[0].Trim() : group);
        return string.Join(' ', [.. prefixes, name, .. qualifiers.Select(text => $"({text})")]);
    }

    /// <summary>It says something of the name above it, and is none itself. A bare H, N or T is a name.</summary>
    private static bool IsQualifier(string cell) =>
        Opening.Contains(cell[0])
        || cell is "-" or "m" or "s" or "g"
        || (cell is not [>= 'A' and <= 'Z'] && (IsUnit(cell) || CoordinateHeader.IsOnlyForm(cell)));

    private static bool IsUnit(string text) => Units.Recognize(text) is not null || text.Contains("/s");

    private static string BracketOf(string header) => Units.Split(header).Unit ?? "";
}
