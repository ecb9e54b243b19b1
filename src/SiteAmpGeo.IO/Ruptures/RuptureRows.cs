using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>
/// Makes a layer of a rupture file, with a row for each part of the fault. Z is the depth in km, and the column
/// rupture_form says what a row's shape is: a plane, a surface trace, edges, a grid or a point.
/// </summary>
/// <param name="file">The rupture file.</param>
/// <param name="earthquake">Values for every row.</param>
internal sealed class RuptureRows(FileSpec file, IReadOnlyList<(string Name, string Text)> earthquake)
{
    public const string Mw = "mw";
    public const string Longitude = "hypo_lon";
    public const string Latitude = "hypo_lat";
    public const string Depth = "hypo_depth_km";

    private readonly MarkupRows rows = new($"{file}");

    /// <param name="form">What the shape is.</param>
    /// <param name="readShape">May throw a <see cref="FormatException"/> that says what is wrong.</param>
    /// <param name="values">Those of this row alone, where the earthquake has none.</param>
    public void Add(string form, Func<Geometry> readShape, params (string Name, string Text)[] values)
    {
        var stated = earthquake.Concat(values).Where(value => value.Text.Length > 0);
        rows.Add(stated.DistinctBy(value => value.Name).Append(("rupture_form", form)), readShape);
    }

    public SourceTable ToTable()
    {
        if (file.Part is not null)
            throw new BadInputException($"{file.Path} is one rupture, which has no layers. Leave out #{file.Part}.");

        var table = rows.ToTable(Crs.Parse("EPSG:4326"));
        return table.Geometry is null ? throw new BadInputException($"{file} has no fault. Export it again.") : table;
    }
}
