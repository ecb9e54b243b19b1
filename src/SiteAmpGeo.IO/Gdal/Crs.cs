using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>
/// A coordinate reference system, used with east as the first axis whatever its definition says. Immutable.
/// </summary>
internal sealed class Crs
{
    /// <summary>OAMS_TRADITIONAL_GIS_ORDER.</summary>
    private const int EastFirst = 0;

    private static readonly Lazy<Crs> Default = new(LoadJgd2011);

    private readonly SpatialReference system;

    private Crs(SpatialReference system)
    {
        this.system = system;
        OSRSetAxisMappingStrategy(system, EastFirst);
        Wkt = WktOf(system, "WKT2_2018");
        Name = Gdal.Text(OSRGetName(system)) ?? "unnamed";
        Code = CodeOf(system);
        IsGeographic = OSRIsGeographic(system) != 0;
        IsProjected = OSRIsProjected(system) != 0;
        IsMetric = IsProjected && OSRGetLinearUnits(system, name: 0) == 1;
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

    private bool IsUsable => IsGeographic || IsProjected;

    /// <summary>Reads an EPSG code, a bare number, WKT, a PROJ string or the path of a .prj file.</summary>
    public static Crs Parse(string text)
    {
        // If PROJ's database is missing, that is the fault to report, and not the user's text.
        _ = Jgd2011;

        text = Words.Narrow(text).Trim();
        string definition = text.All(char.IsAsciiDigit) ? $"EPSG:{text}" : text;
        if (!MayBeRemote(text) && TryParse(definition) is { } crs)
            return crs;
        throw new BadInputException(
            $"'{text}' is not a known geographic or projected coordinate system. "
                + "Write a code such as EPSG:6668 (JGD2011 degrees) or EPSG:6690 (UTM 53N)."
        );
    }

    /// <summary>
    /// Copies a file's system. Null if it has none, or only a placeholder such as GeoPackage's "undefined".
    /// </summary>
    public static Crs? FromBorrowed(nint system)
    {
        if (system == 0)
            return null;
        var crs = new Crs(OSRClone(system));
        bool isPlaceholder = crs.Name.StartsWith("Undefined", StringComparison.Ordinal);
        return crs.IsUsable && !isPlaceholder ? crs : null;
    }

    /// <summary>
    /// Lambert's conformal conic projection, with its origin midway between the two standard parallels.
    /// </summary>
    public static Crs Conic(string name, Crs datum, double parallel1, double parallel2, double longitude)
    {
        double latitude = (parallel1 + parallel2) / 2;
        return Custom(name, datum, system =>
            OSRSetLCC(system, parallel1, parallel2, latitude, longitude, falseEasting: 0, falseNorthing: 0)
        );
    }

    public static Crs Stereographic(string name, Crs datum, double longitude, double latitude) =>
        Custom(name, datum, system =>
            OSRSetStereographic(system, latitude, longitude, scale: 1, falseEasting: 0, falseNorthing: 0)
        );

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

        using var mine = Copy();
        using var theirs = other.Copy();
        string?[] ignoringAxisOrder =
        [
            "IGNORE_DATA_AXIS_TO_SRS_AXIS_MAPPING=YES",
            "CRITERION=EQUIVALENT_EXCEPT_AXIS_ORDER_GEOGCRS",
            null,
        ];
        return OSRIsSameEx(mine, theirs, ignoringAxisOrder) != 0;
    }

    /// <summary>It projects just those longitudes and latitudes, with no shift of datum.</summary>
    public bool IsProjectionOf(Crs geographic)
    {
        if (!IsProjected || !geographic.IsGeographic)
            return false;

        var unprojected = OSRNewSpatialReference(null);
        using var mine = Copy();
        return OSRCopyGeogCSFrom(unprojected, mine) == 0 && new Crs(unprojected).IsSameAs(geographic);
    }

    /// <summary>As version 1 of WKT. Null if that cannot say it all, or it brings a shift of datum along.</summary>
    public string? OldWkt()
    {
        using var mine = Copy();
        string wkt = WktOf(mine, "WKT1_GDAL");
        bool isPlain =
            !wkt.Contains("EXTENSION[", StringComparison.Ordinal)
            && !Wkt.Contains("BOUNDCRS[", StringComparison.Ordinal);
        return isPlain && wkt.Length > 0 ? wkt : null;
    }

    public override string ToString() => Code is null ? Name : $"{Name} ({Code})";

    private static Crs LoadJgd2011() =>
        TryParse("EPSG:6668")
        ?? throw new SetupException(
            $"GDAL cannot find PROJ's database: {Gdal.LastError}. "
                + "Set PROJ_DATA to the folder that holds proj.db (Debian: apt-get install proj-data)."
        );

    /// <summary>GDAL would fetch such a definition from the network.</summary>
    private static bool MayBeRemote(string text) =>
        text.StartsWith("http", StringComparison.OrdinalIgnoreCase)
        || text.StartsWith("/vsi", StringComparison.Ordinal);

    private static Crs? TryParse(string text)
    {
        Gdal.Require();
        var system = OSRNewSpatialReference(null);
        if (OSRSetFromUserInput(system, text) != 0)
            return null;
        var crs = new Crs(system);
        return crs.IsUsable ? crs : null;
    }

    private static Crs Custom(string name, Crs datum, Func<SpatialReference, int> setProjection)
    {
        var system = OSRNewSpatialReference(null);
        using var geographic = datum.Copy();

        // Each call gives 0 on success.
        int errors = OSRSetProjCS(system, name);
        errors += OSRCopyGeogCSFrom(system, geographic);
        errors += setProjection(system);
        errors += OSRSetLinearUnits(system, "metre", metres: 1);
        if (errors != 0)
            throw new InvalidOperationException($"The projection {name} could not be defined: {Gdal.LastError}.");
        return new Crs(system);
    }

    private static string WktOf(SpatialReference system, string format)
    {
        OSRExportToWktEx(system, out nint owned, [$"FORMAT={format}", null]);
        string wkt = Gdal.Text(owned) ?? "";
        VSIFree(owned);
        return wkt;
    }

    private static string? CodeOf(SpatialReference system)
    {
        string? authority = Gdal.Text(OSRGetAuthorityName(system, null));
        if (authority is null)
            return null;
        string? number = Gdal.Text(OSRGetAuthorityCode(system, null));
        return $"{authority}:{number}";
    }
}
