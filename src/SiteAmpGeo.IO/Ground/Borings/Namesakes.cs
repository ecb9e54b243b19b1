namespace SiteAmpGeo.IO;

/// <summary>Keeps apart borings of one name, since every job has its B-1.</summary>
internal static class Namesakes
{
    /// <summary>Holes in several files take their file's name. Tables of Vs name stations, and keep theirs.</summary>
    /// <param name="files">Each with a name of its own.</param>
    public static List<LogFile> AcrossFiles(IReadOnlyList<(string Name, LogFile Logs)> files)
    {
        var uses = files.SelectMany(file => file.Logs.Names).CountBy(Words.Key).ToDictionary();
        LogFile Apart(string file, LogFile logs) =>
            logs.Renamed(site => uses[Words.Key(site)] > 1 ? $"{site} ({file})" : site);

        bool AreBorings(LogFile logs) => logs.IsOneHole || !logs.Borings.IsEmpty;
        return [.. files.Select(file => AreBorings(file.Logs) ? Apart(file.Name, file.Logs) : file.Logs)];
    }

    /// <summary>
    /// Numbers the holes of one name at different places. A place with one row, or one that comes back, is more likely
    /// a slip, and is left to be refused.
    /// </summary>
    public static SourceTable WithinTable(SourceTable source, ReadOptions options)
    {
        var table = source.Table;
        if (source.Geometry is not { } places || table.HasOnlyWeakNames || LayerColumns.HasVs(table))
            return source;

        string?[] names = [.. Enumerable.Range(0, table.RowCount).Select(table.Name)];
        List<string> shared = [];
        foreach (var rows in Enumerable.Range(0, table.RowCount).GroupBy(table.Name))
        {
            var holes = rows.GroupBy(row => places[row]?.Coordinate).ToList();
            bool areWhole = holes.TrueForAll(hole => hole.Key is not null && hole.Count() > 1);
            bool areInTurn = holes.SelectMany(hole => hole).SequenceEqual(rows);
            if (rows.Key is null || holes.Count == 1 || !areWhole || !areInTurn)
                continue;

            shared.Add(rows.Key);
            foreach (var (i, hole) in holes.Index())
            {
                foreach (int row in hole)
                    names[row] = $"{rows.Key} ({i + 1})";
            }
        }

        if (shared.Count == 0)
            return source;
        options.Warn($"{table.Source}: holes of one name at different places were numbered: {Words.Some(shared)}.");
        return source with { Table = table.With([new Column("site", names) { IsChosen = true }]) };
    }
}
