namespace SiteAmpGeo.Tests;

/// <summary>For tests of the host alone, through a plugin that only passes its input on.</summary>
public abstract class ProbeSandbox : Sandbox
{
    protected static string[] Probe { get; } = ["probe", "--plugins", Repository.FaultyPlugin];

    /// <summary>Two columns and three rows of 1 km in UTM zone 53.</summary>
    protected static string[] SmallGrid { get; } =
    ["--crs", "EPSG:6690", "--cell", "1km", "--extent", "400000,3800000,402000,3803000"];

    /// <summary>Reads a table, and gives it back as it was written.</summary>
    protected Csv PassOn(string file, params string[] options)
    {
        Run($"{Probe} --table {file} {options}");
        return Table("table");
    }

    /// <summary>Makes a file of another format or system with GDAL's own program, from a CSV of lon and lat.</summary>
    protected string Converted(string csv, string name, params string[] options)
    {
        // A workbook has no geometry, so its places must stay as columns.
        string keepColumns = name.EndsWith(".xlsx", StringComparison.Ordinal) ? "YES" : "NO";
        string converted = In(name);
        Exec(
            $"""
            ogr2ogr {converted} {csv} -oo X_POSSIBLE_NAMES=lon -oo Y_POSSIBLE_NAMES=lat
            -oo AUTODETECT_TYPE=YES -oo KEEP_GEOM_COLUMNS={keepColumns} {options}
            """
        );
        return converted;
    }
}
