using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>Gives each row of a table of hazard curves that has mesh codes, and no coordinates, its cell.</summary>
internal static class CellCurves
{
    /// <summary>Null for any other table.</summary>
    /// <param name="source">As it was read.</param>
    /// <param name="datumOf">Asked only if there are mesh codes.</param>
    public static (SourceTable Table, Footprint Cells)? TryPlace(SourceTable source, Func<Crs> datumOf)
    {
        var table = source.Table;
        string[] header = [.. table.Columns.Select(column => column.Name)];
        if (source.Geometry is not null || !(HazardHeaders.AreLong(header) || HazardHeaders.AreWide(header)))
            return null;
        if (table.Columns.FirstOrDefault(HoldsCodes) is not { } codes)
            return null;

        codes.MarkUsed();
        var datum = datumOf();
        var listed = new MeshCells<byte>(CellOf(codes, 0)!.Value.Level, datum, empty: 0);
        Dictionary<JisCell, Geometry> outlines = [];
        var shapes = new Geometry?[table.RowCount];
        for (int row = 0; row < shapes.Length; row++)
        {
            if (CellOf(codes, row) is not { } cell || cell.Level != listed.Level)
            {
                throw table.Fault(
                    row,
                    $"'{codes.Text(row)}' is no code of the {listed.Level.Name} mesh, as the first is. Correct it."
                );
            }

            if (outlines.TryGetValue(cell, out shapes[row]))
                continue;

            shapes[row] = outlines[cell] = OutlineOf(cell);
            listed.TryAdd(cell.Column, cell.Row, 1);
        }

        var named = table.NameColumn is null ? table.With([codes with { Name = "site" }]) : table;
        return (source with { Table = named, Geometry = shapes, Crs = datum }, listed.Footprint);
    }

    /// <summary>Of the 1 km mesh or a finer one. A shorter number is more likely a site's.</summary>
    public static bool IsMeshCode(string? text) => MeshLayout.ParseCode(text ?? "") is { Level.Digits: >= 8 };

    private static bool HoldsCodes(Column column) =>
        MeshHeader.IsCodeName(column.Name) && column.Count > 0 && IsMeshCode(column.Text(0));

    private static JisCell? CellOf(Column codes, int row) => MeshLayout.ParseCode(codes.Text(row) ?? "");

    private static Geometry OutlineOf(JisCell cell)
    {
        var alone = cell.Level.Cover(cell.Column, cell.Row, cell.Column, cell.Row);
        return GeometryFactory.Default.ToGeometry(alone.Bounds);
    }
}
