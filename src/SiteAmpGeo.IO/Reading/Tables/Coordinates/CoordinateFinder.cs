namespace SiteAmpGeo.IO;

/// <summary>Finds which of a table's columns are its coordinates.</summary>
internal sealed class CoordinateFinder(Table table, ReadOptions options)
{
    private static readonly Names Degrees = new(
        ["lon", "long", "lng", "longitude", "経度", "東経"],
        ["lat", "latitude", "緯度", "北緯"]
    );

    private static readonly Names Metres = new(["easting", "east"], ["northing", "north"]);
    private static readonly Names XAndY = new(["x", "x座標"], ["y", "y座標"]);

    /// <summary>As SAC, ESM, NGA and NIED tell a station's place from an earthquake's.</summary>
    private static readonly Names OfStations = new(OfStation("stlo", Degrees.East), OfStation("stla", Degrees.North));

    private readonly List<CoordinateAxis> axes = CoordinateAxis.AllOf(table);

    public static bool IsPlainName(string header)
    {
        string name = Units.Split(header).Name;
        return Degrees.Has(name) || Metres.Has(name) || XAndY.Has(name);
    }

    public static bool IsOfStation(string stem) => OfStations.Has(stem);

    /// <summary>Null if it has none.</summary>
    public CoordinateColumns? Find()
    {
        if (ChosenByUser() is { } chosen)
            return chosen;

        var found = Best(Degrees) ?? Best(Metres) ?? Best(XAndY);
        if (found is null)
            return Best(OfStations);

        RefuseSurveyorsAxes(found);
        return Degrees.Has(found.East.Header.Stem) ? StationsBeforeEpicentres(found) : found;
    }

    /// <summary>The same coordinates on the old datum, which may fill the gaps of those on the new.</summary>
    public CoordinateColumns? OnTokyoDatumBeside(CoordinateColumns columns)
    {
        CoordinateAxis? Twin(CoordinateAxis axis) =>
            axes.Find(other => other.Header.Stem == axis.Header.Stem && other.Header.Datum == Datum.Tokyo);

        if (columns.Datum == Datum.World && Twin(columns.East) is { } east && Twin(columns.North) is { } north)
            return new CoordinateColumns(east, north);
        return null;
    }

    private static string[] OfStation(string ofSac, string[] names)
    {
        string[] prefixes = ["st", "sta", "stn", "station", "site", "観測点", "地点"];
        List<string> all = [ofSac];
        foreach (string prefix in prefixes)
        {
            foreach (string name in names)
                all.AddRange([prefix + name, $"{prefix}_{name}"]);
        }

        return [.. all];
    }

    /// <summary>A table with neither of the two is not meant, and a table with only one is at fault.</summary>
    private CoordinateColumns? ChosenByUser()
    {
        if (options.CoordinateColumns is not { } names)
            return null;

        var east = Named(names.East);
        var north = Named(names.North);
        if (east is null && north is null)
            return null;

        options.Used("east-column");
        options.Used("north-column");
        return new CoordinateColumns(east ?? Holding(table[names.East]), north ?? Holding(table[names.North]));
    }

    private CoordinateAxis? Named(string name)
    {
        if (table.Find(name) is { } column)
            return Holding(column);
        return axes.FindAll(axis => axis.IsSplit && axis.Header.Stem == Words.Key(name)) is [var only] ? only : null;
    }

    private CoordinateAxis Holding(Column column) => axes.First(axis => axis.Columns.Contains(column));

    /// <summary>Of several pairs, that on the likeliest datum; and there, one that repeats the rest.</summary>
    private CoordinateColumns? Best(Names names)
    {
        var easts = Among(names.East);
        var norths = Among(names.North);
        if (easts.Count == 0 || norths.Count == 0)
            return null;

        var pairs = easts.Zip(norths, (east, north) => new CoordinateColumns(east, north)).ToList();
        if (easts.Count != norths.Count)
            throw Rivals(easts.Count > 1 ? easts : norths);

        var best = pairs.Find(pair => pairs.All(other => other == pair || pair.Repeats(other, table, options)));
        if (best is null)
            throw Rivals(easts);

        foreach (var column in pairs.SelectMany(pair => pair.Columns))
            column.MarkUsed();
        return best;
    }

    /// <summary>A "lat_min" with no degrees beside it is a minimum.</summary>
    private List<CoordinateAxis> Among(string[] names)
    {
        var found = axes.FindAll(axis =>
            names.Contains(axis.Header.Stem) && (axis.Header.Part != AnglePart.Minutes || IsPlainName(axis.Name))
        );
        if (found.Exists(axis => axis.Column.IsChosen))
            return found.FindAll(axis => axis.Column.IsChosen);
        return found.FindAll(axis =>
            found.TrueForAll(other => RankOf(axis.Header.Datum) <= RankOf(other.Header.Datum))
        );
    }

    /// <summary>The datum of input-crs comes first, or else the world's. A stated one comes before none.</summary>
    private int RankOf(Datum? datum)
    {
        if (datum is null)
            return 2;
        var wanted = options.InputCrs is { } crs ? TableDatum.Of(crs) : Datum.World;
        return datum == wanted ? 0 : 1;
    }

    /// <summary>In NIED's files Lat. and Long. are the epicentre, beside Station Lat. and Station Long.</summary>
    private CoordinateColumns StationsBeforeEpicentres(CoordinateColumns found)
    {
        if (found.East.Column.IsChosen)
            return found;
        if (Among(OfStations.East) is not [var east] || Among(OfStations.North) is not [var north])
            return found;

        var stations = new CoordinateColumns(east, north);
        if (found.East.Name.EndsWith('.'))
            return stations;

        bool areNumbers = east.Column.Type != ColumnType.Text && north.Column.Type != ColumnType.Text;
        if (areNumbers && !found.Repeats(stations, table, options))
        {
            options.Warn(
                $"{table.Source} was placed by {found.East.Name} and {found.North.Name}, and not by {east.Name} and "
                    + $"{north.Name}, which differ. To settle it, give --east-column and --north-column."
            );
        }

        return found;
    }

    private void RefuseSurveyorsAxes(CoordinateColumns columns)
    {
        if (!XAndY.Has(columns.East.Header.Stem) || options.InputCrs is not { IsNorthingFirst: true } plane)
            return;

        string x = columns.East.Name;
        string y = columns.North.Name;
        throw new BadInputException(
            $"{table.Source} has the columns {x} and {y}, "
                + $"and in {plane} surveyors call north X while GIS programs call east X. "
                + $"For surveyors' coordinates give --east-column {y} --north-column {x}; "
                + $"otherwise --east-column {x} --north-column {y}."
        );
    }

    private BadInputException Rivals(List<CoordinateAxis> rivals) =>
        new(
            $"{table.Source} has the columns {string.Join(" and ", rivals.Select(axis => axis.Name))}. "
                + "Pick the coordinates with --east-column and --north-column."
        );

    private sealed record Names(string[] East, string[] North)
    {
        public bool Has(string name) => East.Contains(name) || North.Contains(name);
    }
}
