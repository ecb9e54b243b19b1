using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>Joins the polygons that agree in some columns, such as the islands of one municipality.</summary>
internal sealed class PolygonGroups
{
    private readonly Table polygons;
    private readonly Column[] keys;

    /// <summary>The rows of each group, in the order in which the groups first appear.</summary>
    private readonly List<int[]> groups;

    public PolygonGroups(Table input, IReadOnlyList<string> keyColumns)
    {
        polygons = input.In(Space.Map);
        PolygonStatistics.RequirePolygons(polygons);
        keys = [.. keyColumns.Select(name => polygons[name])];

        // Polygons that lack a key have nothing in common, so each stays alone.
        var rows = Enumerable.Range(0, polygons.RowCount);
        groups = [.. rows.GroupBy(row => KeyOf(row) ?? (object)row).Select(group => group.ToArray())];
    }

    private string KeyNames => string.Join(" and ", keys.Select(column => column.Name));

    /// <summary>A row for each group, with the columns that are the same throughout every group.</summary>
    public Table Dissolve(Result result, RunContext context)
    {
        WarnOfMissingKeys(context);
        var isShared = polygons.Columns.ToLookup(IsSameInEachGroup, column => column.Name);
        result.AddCaveat(Describe([.. isShared[false]]), applies: isShared[false].Any());

        var firstRows = polygons.Rows([.. groups.Select(rows => rows[0])]);
        var kept = firstRows.Columns.Where(column => isShared[true].Contains(column.Name));
        context.BeginStage("joining the polygons");
        var dissolved = new Table(kept, context.Map(groups, Union), polygons.Frame, Space.Map)
        {
            Source = $"{polygons.Source}, grouped by {KeyNames}",
        };
        return dissolved.With([new Column("polygons", groups.Select(rows => rows.Length))]);
    }

    /// <summary>Keys are compared as text, so the code 01101 is not 1101.</summary>
    private string? KeyOf(int row)
    {
        string?[] parts = [.. keys.Select(column => column.Text(row)?.Trim())];
        return parts.All(Numeral.IsMissing) ? null : string.Join('\0', parts);
    }

    private bool IsSameInEachGroup(Column column) =>
        groups.All(rows => rows.DistinctBy(row => column.Text(row)?.Trim() ?? "").Count() == 1);

    /// <summary>Where polygons overlap, the ground counts once.</summary>
    private Geometry? Union(int[] rows)
    {
        var shapes = rows.Select(row => polygons.Geometry![row]).OfType<Geometry>().ToList();
        return shapes.Count > 1 ? OverlayNGRobust.Union(shapes) : shapes.FirstOrDefault();
    }

    private string Describe(List<string> varying)
    {
        string joined =
            $"{polygons.Source}: {Words.Count(polygons.RowCount, "polygon")} "
            + $"in {Words.Count(groups.Count, "group")} by {KeyNames}.";
        if (varying.Count == 0)
            return joined;
        return $"{joined} Columns that differ within a group are left out: {Words.Some(varying)}.";
    }

    private void WarnOfMissingKeys(RunContext context)
    {
        var rows = Enumerable.Range(0, polygons.RowCount).Where(row => KeyOf(row) is null);
        var names = rows.Select(polygons.Describe).ToList();
        if (names.Count > 0)
        {
            context.Warn(
                $"{polygons.Source}: {KeyNames} is empty for {Words.Count(names.Count, "polygon")}, "
                    + $"and each of those keeps a row of its own: {Words.Some(names)}."
            );
        }
    }
}
