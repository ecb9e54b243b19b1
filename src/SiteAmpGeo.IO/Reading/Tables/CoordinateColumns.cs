using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>The two columns that give a table its points.</summary>
internal sealed record CoordinateColumns(Column East, Column North)
{
    private static readonly string[] Longitudes = ["lon", "long", "lng", "longitude", "経度", "東経"];
    private static readonly string[] Latitudes = ["lat", "latitude", "緯度", "北緯"];
    private static readonly string[] StationLongitudes = ["stlon", "stlo", "station_lon", "station_longitude"];
    private static readonly string[] StationLatitudes = ["stlat", "stla", "station_lat", "station_latitude"];
    private static readonly string[] Eastings = ["easting", "east"];
    private static readonly string[] Northings = ["northing", "north"];
    private static readonly string[] Xs = ["x", "x座標"];
    private static readonly string[] Ys = ["y", "y座標"];

    private static readonly string[] CoordinateNames =
    [
        .. Longitudes,
        .. Latitudes,
        .. Eastings,
        .. Northings,
        .. Xs,
        .. Ys,
    ];

    public bool AreNamedAsDegrees { get; } = IsAmong(Longitudes, East.Name) || IsAmong(StationLongitudes, East.Name);

    public static bool IsCoordinateName(string name) => IsAmong(CoordinateNames, name);

    /// <summary>A table with no such columns is returned as it is.</summary>
    public static SourceTable Locate(SourceTable source, ReadOptions options)
    {
        var table = source.Table;
        var columns = ChosenByUser(table, options) ?? FoundByName(table, options);
        if (columns is null)
            return source;

        options.Note("coordinates", $"east {columns.East.Name}, north {columns.North.Name}");
        Point?[] points = [.. Enumerable.Range(0, table.RowCount).Select(row => columns.PointAt(table, row))];
        return CoordinateCheck.Settle(source with { Geometry = points, Crs = null }, options, columns);
    }

    /// <summary>A table with neither of the two is not meant, and a table with only one is at fault.</summary>
    private static CoordinateColumns? ChosenByUser(Table table, ReadOptions options)
    {
        if (options.CoordinateColumns is not { } names)
            return null;
        if (table.Find(names.East) is null && table.Find(names.North) is null)
            return null;
        return new CoordinateColumns(table[names.East], table[names.North]);
    }

    private static CoordinateColumns? FoundByName(Table table, ReadOptions options)
    {
        var columns = FindPair(table, Longitudes, Latitudes)
            ?? FindPair(table, Eastings, Northings)
            ?? FindPair(table, Xs, Ys)
            ?? FindPair(table, StationLongitudes, StationLatitudes);
        if (columns is null)
            return null;

        string x = columns.East.Name;
        string y = columns.North.Name;
        if (IsAmong(Xs, x) && options.InputCrs is { IsNorthingFirst: true } plane)
        {
            throw new BadInputException(
                $"{table.Source} has the columns {x} and {y}, "
                    + $"and in {plane} surveyors call north X while GIS programs call east X. "
                    + $"For surveyors' coordinates give --east-column {y} --north-column {x}; "
                    + $"otherwise --east-column {x} --north-column {y}."
            );
        }

        return columns;
    }

    private static CoordinateColumns? FindPair(Table table, string[] eastNames, string[] northNames)
    {
        if (FindOnly(table, eastNames) is { } east && FindOnly(table, northNames) is { } north)
            return new CoordinateColumns(east, north);
        return null;
    }

    private static Column? FindOnly(Table table, string[] names)
    {
        var found = table.Columns.Where(column => IsAmong(names, column.Name)).ToList();
        if (found.Count > 1)
        {
            string rivals = string.Join(" and ", found.Select(column => column.Name));
            throw new BadInputException(
                $"{table.Source} has the columns {rivals}. Pick the coordinates with --east-column and --north-column."
            );
        }

        return found.FirstOrDefault();
    }

    private static bool IsAmong(string[] names, string header) => names.Contains(Units.Split(header).Name);

    /// <summary>In degrees or metres. NaN for an empty cell.</summary>
    private static double Read(Table table, Column column, int row)
    {
        double value = column.Number(row);
        bool isText = double.IsInfinity(value);
        if (!isText)
            return column.Quantity.Unit == "km" ? value * 1000 : value;

        string text = column.Text(row)!;
        return Sexagesimal.ToDegrees(text)
            ?? throw table.Fault(
                row,
                $"{column.Name} is '{text}', which is not a coordinate. Write it like 135.5042 or 135°30'15\"."
            );
    }

    private static bool IsMissingCode(double value) => value is -999 or -9999;

    private Point? PointAt(Table table, int row)
    {
        double x = Read(table, East, row);
        double y = Read(table, North, row);
        return IsUnknown(x, y) ? null : new Point(x, y);
    }

    /// <summary>In metres, the origin is a real place, and so is one coordinate of -999.</summary>
    private bool IsUnknown(double x, double y)
    {
        if (double.IsNaN(x) || double.IsNaN(y))
            return true;
        if (AreNamedAsDegrees)
            return IsMissingCode(x) || IsMissingCode(y) || (x == 0 && y == 0);
        return IsMissingCode(x) && x == y;
    }
}
