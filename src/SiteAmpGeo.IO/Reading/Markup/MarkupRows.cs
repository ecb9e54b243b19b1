using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>Gathers features that each name their own values, and makes a table of them.</summary>
internal sealed class MarkupRows(string source)
{
    private readonly OrderedDictionary<string, Dictionary<int, string>> cellsByName = [];
    private readonly List<Geometry?> shapes = [];

    /// <summary>Values of one name are joined.</summary>
    /// <param name="values">The feature's.</param>
    /// <param name="readShape">May throw a <see cref="FormatException"/> that says what is wrong.</param>
    public void Add(IEnumerable<(string Name, string Text)> values, Func<Geometry?> readShape)
    {
        int row = shapes.Count;
        try
        {
            shapes.Add(readShape());
        }
        catch (FormatException error)
        {
            throw new BadInputException($"{source}, row {row + 1}: {error.Message}", error);
        }

        foreach (var group in values.GroupBy(value => value.Name, value => value.Text.Trim()))
        {
            cellsByName.TryAdd(group.Key, []);
            cellsByName[group.Key][row] = string.Join("; ", group.Distinct());
        }

        Limits.CheckTable(source, shapes.Count, cellsByName.Count, (long)shapes.Count * cellsByName.Count);
    }

    public SourceTable ToTable(Crs? crs)
    {
        List<Column> columns = [];
        foreach (var (name, cells) in cellsByName)
        {
            string[] texts = [.. Enumerable.Range(0, shapes.Count).Select(row => cells.GetValueOrDefault(row, ""))];
            columns.Add(TextColumn.Parse(name, texts, new NumberStyle(DecimalMark.Point)));
        }

        var placed = shapes.Exists(shape => shape is not null) ? shapes : null;
        var table = new Table(ColumnNames.Distinct(columns), placed, Frame.Local, Space.Plane) { Source = source };
        return new SourceTable(table, placed, crs);
    }
}
