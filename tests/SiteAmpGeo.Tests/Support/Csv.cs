using Microsoft.VisualBasic.FileIO;

namespace SiteAmpGeo.Tests;

/// <summary>A CSV file as .NET's own parser reads it, so that our reader does not vouch for our writer.</summary>
public sealed record Csv(string[] Header, string[][] Rows)
{
    public double[] this[string column] =>
        [.. Texts(column).Select(cell => cell.Length == 0 ? double.NaN : double.Parse(cell))];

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

    public Csv Where(string column, string value) =>
        this with
        {
            Rows = [.. Rows.Where(row => row[IndexOf(column)] == value)],
        };

    private int IndexOf(string column) =>
        Array.IndexOf(Header, column) is var index and >= 0
            ? index
            : throw new KeyNotFoundException($"No {column} in {string.Join(',', Header)}");
}
