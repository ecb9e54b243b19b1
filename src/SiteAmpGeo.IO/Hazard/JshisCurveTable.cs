namespace SiteAmpGeo.IO;

/// <summary>Joins J-SHIS's hazard curves, which come one to a file, into a long table.</summary>
internal static class JshisCurveTable
{
    public static SourceTable Read(IReadOnlyList<FileSpec> files, string source, ReadOptions options)
    {
        List<JshisCurve> curves = [];
        int rows = 0;
        foreach (var file in files)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            curves.Add(JshisCurve.Read(file, curves.Count == 0 ? options : options with { Note = (_, _) => { } }));
            rows += curves[^1].Levels.Count;
            Limits.CheckTable(source, rows, columns: 0, cells: rows);
        }

        IEnumerable<T> ForEachLevel<T>(Func<JshisCurve, T> cell) =>
            curves.SelectMany(curve => Enumerable.Repeat(cell(curve), curve.Levels.Count));

        options.Note("format", "J-SHIS's hazard curves, of PGV on engineering bedrock");
        var table = new Table([
            new Column("code", ForEachLevel(curve => curve.Code)),
            new Column("years", ForEachLevel(curve => curve.Years ?? double.NaN)),
            new Column("level", curves.SelectMany(curve => curve.Levels)),
            new Column("probability", curves.SelectMany(curve => curve.Probabilities)),
        ])
        {
            Source = source,
            RowNumbers = [.. curves.SelectMany(curve => curve.Rows)],
        };
        return new SourceTable(table) { Remarks = ["measure=pgv, unit=cm/s, reference_ground=vs400"] };
    }
}
