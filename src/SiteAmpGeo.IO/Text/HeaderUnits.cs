namespace SiteAmpGeo.IO;

/// <summary>Puts units that stand apart from their headers back into them, as in "Vs (m/s)".</summary>
internal static class HeaderUnits
{
    private static readonly char[] Brackets = ['(', ')', '[', ']', '（', '）'];

    /// <summary>It has no numbers, and most of its filled cells are units; or it has only dashes.</summary>
    public static bool IsUnitRow(TextRow row)
    {
        if (row.Cells.Count(cell => cell == "-") > 1 && row.Cells.All(cell => cell is "" or "-"))
            return true;

        var cells = row.Cells.Select(cell => cell.Trim(Brackets)).Where(cell => !Numeral.IsMissing(cell)).ToList();
        return !cells.Any(cell => Numeral.TryParse(cell, out _))
            && 2 * cells.Count(cell => HeaderText.UnitIn(cell) is not null) > cells.Count;
    }

    /// <summary>The headers, each with the unit below it unless it states that one already.</summary>
    public static string[] Append(string[] names, TextRow unitRow) =>
        [.. names.Select((name, i) => WithUnit(name, unitRow[i]))];

    /// <summary>Between spaces, "Vs (m/s)" falls into two cells.</summary>
    public static string[] Rejoin(string[] cells)
    {
        List<string> names = [];
        for (int i = 0; i < cells.Length; i++)
        {
            if (i > 0 && OpensBracket(cells[i]))
                continue;
            bool unitFollows = i + 1 < cells.Length && OpensBracket(cells[i + 1]);
            names.Add(unitFollows ? $"{cells[i]} {cells[i + 1]}" : cells[i]);
        }

        return [.. names];
    }

    private static string WithUnit(string name, string cellBelow)
    {
        string written = cellBelow.Trim(Brackets);
        string? unit = HeaderText.UnitIn(written);
        if (unit is null && MayBeUnit(written))
            return $"{name} ({written})";
        return unit is null || unit == Units.OfHeader(name).Unit ? name : $"{name} ({unit})";
    }

    /// <summary>In a row of units, a strange word is kept for whatever needs the column to judge.</summary>
    private static bool MayBeUnit(string cell) =>
        !Numeral.IsMissing(cell) && HeaderText.DoubtfulRemark($"column ({cell})", "s") is not null;

    private static bool OpensBracket(string cell) => cell is ['(' or '[' or '（', ..];
}
