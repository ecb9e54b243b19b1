using System.Text.RegularExpressions;
using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>Gives points to a table that has its coordinates in columns.</summary>
internal static partial class CoordinateColumns
{
    private static readonly string[] Longitudes = ["lon", "long", "lng", "longitude", "経度", "東経"];
    private static readonly string[] Latitudes = ["lat", "latitude", "緯度", "北緯"];
    private static readonly string[] StationLongitudes = ["stlon", "stlo", "station_lon", "station_longitude"],
        StationLatitudes = ["stlat", "stla", "station_lat", "station_latitude"];
    private static readonly string[] Eastings = ["easting", "east"],
        Northings = ["northing", "north"];
    private static readonly string[] Xs = ["x", "x座標"],
        Ys = ["y", "y座標"];

    public static bool IsCoordinateName(string name) =>
        new[] { Longitudes, Latitudes, Eastings, Northings, Xs, Ys }.Any(names =>
            names.Contains(Units.Split(name).Name)
        );

    /// <summary>A table with no such columns is returned as it is.</summary>
    public static SourceTable Locate(SourceTable source, ReadOptions options)
    {
        var table = source.Table;
        Column? One(string[] names) =>
            table.Columns.Where(column => names.Contains(Units.Split(column.Name).Name)).ToList() switch
            {
                [] => null,
                [var only] => only,
                var several => throw new BadInputException(
                    $"{table.Source} has the columns {string.Join(" and ", several.Select(c => c.Name))}. Pick the coordinates with --east-column and --north-column."
                ),
            };
        (Column, Column)? Pair(string[] east, string[] north) =>
            One(east) is { } x && One(north) is { } y ? (x, y) : null;

        var chosen =
            options.CoordinateColumns is var (eastName, northName)
            && (table.Find(eastName) ?? table.Find(northName)) is not null
                ? (table[eastName], table[northName])
                : ((Column, Column)?)null;
        if (
            (
                chosen
                ?? Pair(Longitudes, Latitudes)
                ?? Pair(Eastings, Northings)
                ?? Pair(Xs, Ys)
                ?? Pair(StationLongitudes, StationLatitudes)
            )
            is not var (east, north)
        )
        {
            return source;
        }

        if (
            chosen is null
            && Xs.Contains(Units.Split(east.Name).Name)
            && options.InputCrs is { IsNorthingFirst: true } plane
        )
        {
            throw new BadInputException(
                $"{table.Source} has the columns {east.Name} and {north.Name}, and in {plane} surveyors call north X while GIS programs call east X. "
                    + $"For surveyors' coordinates give --east-column {north.Name} --north-column {east.Name}; otherwise --east-column {east.Name} --north-column {north.Name}."
            );
        }

        bool degrees = Longitudes.Concat(StationLongitudes).Contains(Units.Split(east.Name).Name);
        var points = Enumerable
            .Range(0, table.RowCount)
            .Select(row =>
            {
                double x = Read(table, east, row),
                    y = Read(table, north, row);
                bool missing =
                    double.IsNaN(x + y)
                    || (x == y && x is -999 or -9999)
                    || (degrees && ((x, y) is (0, 0) or (-999 or -9999, _) or (_, -999 or -9999)));
                return missing ? null : new Point(x, y);
            });
        options.Note("coordinates", $"east {east.Name}, north {north.Name}");
        return CoordinateCheck.Settle(
            source with
            {
                Geometry = [.. points],
                Crs = null,
            },
            options,
            (east.Name, north.Name),
            degrees
        );
    }

    /// <summary>Degrees, minutes and seconds as in 135°30'15"E, 135度30分15秒, 135:30:15 or N35 41 22.4. Null if it is no such thing.</summary>
    public static double? ParseAngle(string text)
    {
        var match = Angle().Match(Words.Narrow(text).Trim());
        double[] parts = [.. match.Groups["part"].Captures.Select(part => double.Parse(part.Value.Replace(',', '.')))];
        if (!match.Success || parts.Skip(1).Any(part => part >= 60) || parts.SkipLast(1).Any(part => part % 1 != 0))
            return null;
        double sign = match
            .Groups["side"]
            .Captures.Any(side => side.Value is "-" or "S" or "W" or "s" or "w" or "南緯" or "西経")
            ? -1
            : 1;
        return sign * parts.Select((part, i) => part / Math.Pow(60, i)).Sum();
    }

    private static double Read(Table table, Column column, int row) =>
        column.Number(row) is var value && !double.IsInfinity(value)
            ? value * (column.Quantity.Unit == "km" ? 1000 : 1)
            : ParseAngle(column.Text(row)!)
                ?? throw table.Fault(
                    row,
                    $"{column.Name} is '{column.Text(row)}', which is not a coordinate. Write it like 135.5042 or 135°30'15\"."
                );

    // A lone comma, as in 135,504, is left to the file's number style.
    [GeneratedRegex(
        """^(?![0-9]+,[0-9]+$)(?<side>[NSEWnsew+-]|北緯|南緯|東経|西経)? ?(?<part>[0-9]{1,3}([.,][0-9]+)?)(([°º度d:] ?| )(?<part>[0-9]{1,2}([.,][0-9]+)?)((['′’分m:] ?| )(?<part>[0-9]{1,2}([.,][0-9]+)?)(["″”秒]|''|(?<=m ?[0-9.]+)s)?|['′’分])?|[°º度])? ?(?<side>[NSEW])?$"""
    )]
    private static partial Regex Angle();
}
