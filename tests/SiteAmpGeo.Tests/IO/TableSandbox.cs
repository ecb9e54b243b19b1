using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

/// <summary>Reads tables in this process, and keeps what the reader says.</summary>
public abstract class TableSandbox : Sandbox
{
    protected List<string> Warnings { get; } = [];

    protected List<string> UsedSettings { get; } = [];

    private protected ReadOptions Options => new() { Warn = Warnings.Add, Used = UsedSettings.Add };

    private protected static double[] LonLat(SourceTable table) =>
        [.. table.Positions().SelectMany(place => new[] { place!.Value.Longitude, place.Value.Latitude })];

    private protected static string[] Headers(SourceTable source) =>
        [.. source.Table.Columns.Select(column => column.Name)];

    private protected static string[] Texts(SourceTable source, string name) =>
        [.. Enumerable.Range(0, source.Table.RowCount).Select(row => source.Table[name].Text(row) ?? "")];

    protected static void IsRefused(Func<object> read, params string[] parts) =>
        Says(Assert.Throws<BadInputException>(read).Message, parts);

    private protected SourceTable ReadTable(string path, ReadOptions? options = null) =>
        TableReader.Read(FileSpec.Parse(path), options ?? Options);

    private protected SourceTable ReadText(string text, ReadOptions? options = null) =>
        ReadTable(Write("t.csv", text), options);
}
