using Microsoft.VisualBasic.FileIO;

namespace SiteAmpGeo.Tests;

/// <summary>A CSV file as .NET's own parser reads it, so that our reader does not vouch for our writer.</summary>
public sealed record Csv(string[] Header, string[][] Rows)
{
    /// <summary>A column of numbers, with NaN for an empty cell.</summary>
    public double[] this[string column] => Array.ConvertAll(Texts(column), NumberOf);

    public static Csv Read(string path) => Parse(File.ReadAllText(path));

    public static Csv Parse(string text)
    {
        using var parser = new TextFieldParser(new StringReader(text)) { Delimiters = [","] };
        List<string[]> rows = [];
        while (parser.ReadFields() is { } row)
            rows.Add(row);
        return new Csv(rows[0], [.. rows.Skip(1)]);
    }

    public string[] Texts(string column) => [.. Rows.Select(row => row[IndexOf(column)])];

    public Csv Where(string column, string value)
    {
        var matching = Rows.Where(row => row[IndexOf(column)] == value);
        return new Csv(Header, [.. matching]);
    }

    private static double NumberOf(string cell) => cell.Length == 0 ? double.NaN : double.Parse(cell);

    private int IndexOf(string column)
    {
        int index = Array.IndexOf(Header, column);
        if (index < 0)
            throw new KeyNotFoundException($"No {column} in {string.Join(',', Header)}");
        return index;
    }
}
