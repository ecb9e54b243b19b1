using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>A coordinate reference system, used with east as the first axis whatever its definition says. Immutable.</summary>
internal sealed class Crs
{
    private static readonly Lazy<Crs> Default = new(() =>
        TryParse("EPSG:6668")
        ?? throw new SetupException(
            $"GDAL cannot find PROJ's database: {Gdal.LastError}. Set PROJ_DATA to the folder that holds proj.db (Debian: apt-get install proj-data)."
        )
    );

    private readonly SpatialReference system;

    private Crs(SpatialReference system)
    {
        this.system = system;
        OSRSetAxisMappingStrategy(system, 0);
        OSRExportToWktEx(system, out nint wkt, ["FORMAT=WKT2_2018", null]);
        Wkt = Gdal.Text(wkt) ?? "";
        VSIFree(wkt);
        Name = Gdal.Text(OSRGetName(system)) ?? "unnamed";
        Code = Gdal.Text(OSRGetAuthorityName(system, null)) is { } authority
            ? $"{authority}:{Gdal.Text(OSRGetAuthorityCode(system, null))}"
            : null;
        IsGeographic = OSRIsGeographic(system) != 0;
        IsProjected = OSRIsProjected(system) != 0;
        IsMetric = IsProjected && OSRGetLinearUnits(system, 0) == 1;
        IsNorthingFirst = OSREPSGTreatsAsNorthingEasting(system) != 0;
    }

    public static Crs Jgd2011 => Default.Value;

    public string Wkt { get; }

    public string Name { get; }

    /// <summary>Such as "EPSG:6690", if it has one.</summary>
    public string? Code { get; }

    public bool IsGeographic { get; }

    public bool IsProjected { get; }

    /// <summary>Projected, in metres.</summary>
    public bool IsMetric { get; }

    /// <summary>Its surveyors call north X, as in Japan's plane systems.</summary>
    public bool IsNorthingFirst { get; }

    /// <summary>Reads an EPSG code, a bare number, WKT, a PROJ string or the path of a .prj file.</summary>
    public static Crs Parse(string text)
    {
        _ = Jgd2011;
        text = Words.Narrow(text).Trim();
        return (
            text.StartsWith("http", StringComparison.OrdinalIgnoreCase)
            || text.StartsWith("/vsi", StringComparison.Ordinal)
                ? null
                : TryParse(text.All(char.IsAsciiDigit) ? $"EPSG:{text}" : text)
        )
            ?? throw new BadInputException(
                $"'{text}' is not a known geographic or projected coordinate system. Write a code such as EPSG:6668 (JGD2011 degrees) or EPSG:6690 (UTM 53N)."
            );
    }

    /// <summary>Copies a file's system. Null if it has none, or only a placeholder such as GeoPackage's "undefined".</summary>
    public static Crs? FromBorrowed(nint system) =>
        system != 0
        && new Crs(OSRClone(system)) is { } crs
        && (crs.IsGeographic || crs.IsProjected)
        && !crs.Name.StartsWith("Undefined", StringComparison.Ordinal)
            ? crs
            : null;

    public static Crs Conic(string name, Crs datum, double parallel1, double parallel2, double longitude) =>
        Custom(name, datum, system =>
            OSRSetLCC(system, parallel1, parallel2, (parallel1 + parallel2) / 2, longitude, 0, 0)
        );

    public static Crs Stereographic(string name, Crs datum, double longitude, double latitude) =>
        Custom(name, datum, system => OSRSetStereographic(system, latitude, longitude, 1, 0, 0));

    /// <summary>A handle of the caller's own, since one must not be shared between threads.</summary>
    public SpatialReference Copy()
    {
        lock (system)
            return OSRClone(system.Pointer);
    }

    public bool IsSameAs(Crs other)
    {
        if (other == this || other.Wkt == Wkt)
            return true;
        using SpatialReference mine = Copy(),
            theirs = other.Copy();
        return OSRIsSameEx(
                mine,
                theirs,
                ["IGNORE_DATA_AXIS_TO_SRS_AXIS_MAPPING=YES", "CRITERION=EQUIVALENT_EXCEPT_AXIS_ORDER_GEOGCRS", null]
            ) != 0;
    }

    public override string ToString() => Code is null ? Name : $"{Name} ({Code})";

    private static Crs? TryParse(string text)
    {
        Gdal.Require();
        var system = OSRNewSpatialReference(null);
        return
            OSRSetFromUserInput(system, text) == 0
            && new Crs(system) is { } crs
            && (crs.IsGeographic || crs.IsProjected)
            ? crs
            : null;
    }

    private static Crs Custom(string name, Crs datum, Func<SpatialReference, int> project)
    {
        var system = OSRNewSpatialReference(null);
        using var geographic = datum.Copy();
        if (
            OSRSetProjCS(system, name)
                + OSRCopyGeogCSFrom(system, geographic)
                + project(system)
                + OSRSetLinearUnits(system, "metre", 1)
            != 0
        )
        {
            throw new InvalidOperationException($"The projection {name} could not be defined: {Gdal.LastError}.");
        }

        return new Crs(system);
    }
}
