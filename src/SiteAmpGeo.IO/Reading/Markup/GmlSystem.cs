using System.Text.RegularExpressions;
using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>What a GML file's srsName says.</summary>
/// <param name="Crs">Null if it names none that is known.</param>
/// <param name="IsNorthFirst">Null if the form of the name leaves that open.</param>
internal sealed partial record GmlSystem(Crs? Crs, bool? IsNorthFirst)
{
    private const int PlaneZones = 19;

    private static readonly GmlSystem Unknown = new(null, null);

    /// <summary>For each of JPGIS's datums, the EPSG codes of its degrees and of its plane I.</summary>
    private static readonly Dictionary<string, (int Degrees, int FirstPlane)> Datums = new()
    {
        ["TD"] = (4301, 30161),
        ["JGD2000"] = (4612, 2443),
        ["JGD2011"] = (6668, 6669),
        ["JGD2024"] = (6668, 6669),
    };

    public static GmlSystem Of(IEnumerable<string> names, string path, ReadOptions options)
    {
        var distinct = names.Distinct().ToList();
        var systems = distinct.ConvertAll(Parse);
        if (systems.DistinctBy(system => (system.Crs?.Code, system.IsNorthFirst)).Count() > 1)
        {
            throw new BadInputException(
                $"{path} has shapes in several systems: {Words.Some(distinct)}. Export it from QGIS in one."
            );
        }

        if (systems is [{ Crs: null }, ..] && options.InputCrs is null)
            throw new BadInputException($"{path} is in '{distinct[0]}', which is not known. Give it with --input-crs.");
        return systems.FirstOrDefault(Unknown);
    }

    public void PutEastFirst(List<Geometry> shapes, string path, ReadOptions options)
    {
        var crs = Crs ?? options.InputCrs;
        bool isNorthFirst = IsNorthFirst ?? (crs is not { IsProjected: true } && HasLongitudesSecond(shapes));
        options.Note("axes", isNorthFirst ? "north, east" : "east, north");
        if (IsNorthFirst is null && crs is { IsNorthingFirst: true })
        {
            options.Warn(
                $"{path} does not say which axis of {crs} comes first, and was read as east, north. If it is X, Y as "
                    + $"surveyors write them, set its srsName to urn:ogc:def:crs:{crs.Code?.Replace(":", "::")}."
            );
        }

        if (isNorthFirst)
            shapes.ForEach(Swap);
    }

    /// <summary>No latitude is over 90.</summary>
    private static bool HasLongitudesSecond(List<Geometry> shapes) =>
        shapes.Exists(shape => Math.Abs(shape.Coordinate.Y) > 90)
        && shapes.TrueForAll(shape => Math.Abs(shape.Coordinate.X) <= 90);

    private static void Swap(Geometry shape)
    {
        foreach (var corner in shape.Coordinates)
            (corner.X, corner.Y) = (corner.Y, corner.X);
        shape.GeometryChanged();
    }

    /// <summary>Only a number ever goes to GDAL, which would fetch a URL.</summary>
    private static GmlSystem Parse(string name)
    {
        if (name.EndsWith("CRS84", StringComparison.OrdinalIgnoreCase))
            return new GmlSystem(ByCode("4326"), IsNorthFirst: false);
        if (Jpgis().Match(name) is { Success: true } jpgis)
            return OfJpgis(jpgis.Groups["datum"].Value.ToUpperInvariant(), jpgis.Groups["zone"].Value);
        if (Epsg().Match(name) is not { Success: true } epsg || ByCode(epsg.Groups[1].Value) is not { } crs)
            return Unknown;

        // OGC's long names keep EPSG's order of axes. With EPSG:N, programs differ.
        bool keepsOrder = name.StartsWith("urn:", StringComparison.OrdinalIgnoreCase) || name.Contains("/def/crs/");
        return new GmlSystem(crs, keepsOrder ? crs.IsGeographic || crs.IsNorthingFirst : null);
    }

    private static GmlSystem OfJpgis(string datum, string zone)
    {
        var (degrees, firstPlane) = Datums[datum];
        if (!int.TryParse(zone, out int number))
            return new GmlSystem(ByCode($"{degrees}"), IsNorthFirst: true);
        return number is >= 1 and <= PlaneZones
            ? new GmlSystem(ByCode($"{firstPlane + number - 1}"), IsNorthFirst: true)
            : Unknown;
    }

    private static Crs? ByCode(string digits)
    {
        try
        {
            return Crs.Parse(digits);
        }
        catch (BadInputException)
        {
            return null;
        }
    }

    /// <summary>Such as "JGD2011 / (B, L)", "JGD2000 / 9(X, Y)", and GSI's "fguuid:jgd2011.bl".</summary>
    [GeneratedRegex(
        @"(?<datum>JGD20(00|11|24)|\bTD)(\.bl|[^/]*/ *(\(B, *L|(?<zone>[0-9]+) *\(X, *Y))",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Jpgis();

    [GeneratedRegex("EPSG.*[:/#]([0-9]+)$", RegexOptions.IgnoreCase)]
    private static partial Regex Epsg();
}
