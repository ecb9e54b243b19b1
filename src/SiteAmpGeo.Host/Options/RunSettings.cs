using System.Diagnostics.CodeAnalysis;
using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Host;

/// <summary>The options that belong to a whole run: where it maps, and how its files are read.</summary>
internal sealed record RunSettings : ICheckedOptions
{
    public static OptionSet Options { get; } = new(typeof(RunSettings));

    [Option("The output folder.")]
    public string? Out { get; init; }

    [Option(
        "The cell: a distance such as 250m, or a JIS mesh such as jis:1km or jis:250m. By default 10km, or an input raster's own cells."
    )]
    public CellSize? Cell { get; init; }

    [Option("The area to map, as xmin,ymin,xmax,ymax: in degrees, or in the output's system.")]
    public Extent? Extent { get; init; }

    [Option("Polygons: map the cells that they touch.")]
    public Table? Region { get; init; }

    [Option("A raster: map on its cells.")]
    public Surface? Like { get; init; }

    [Option("Points: give values at these, in points.csv, instead of a map.")]
    public Table? At { get; init; }

    [Option(
        "Leave cells empty beyond this distance from the nearest station. By default there is a limit only when no area is given.",
        Positive = true
    )]
    public Length? MaxDistance { get; init; }

    [Option(
        "The output's coordinate system, such as EPSG:6690. A projected one is also where distances are measured. Chosen to fit if not given."
    )]
    public string? Crs { get; init; }

    [Option("The coordinate system of files that name none. Longitude and latitude are JGD2011 by default.")]
    public string? InputCrs { get; init; }

    [Option("The column of longitude or easting, where the headers do not settle it.")]
    public string? EastColumn { get; init; }

    [Option("The column of latitude or northing.")]
    public string? NorthColumn { get; init; }

    [Option("The encoding of text files and shapefiles, such as cp932. Detected if not given.")]
    public string? Encoding { get; init; }

    [Option("The decimal mark in text files.")]
    public DecimalMark Decimal { get; init; }

    [Option(
        "How input rasters are read between cell centres. With auto: bilinear for an estimate that was written with a deviation, such as a kriged map, and otherwise the cell's value."
    )]
    public Sampling Sampling { get; init; }

    [Option("Whether D0, D1, ... in a J-SHIS deep-structure file are the tops or the bases of layers 1, 2, ...")]
    public LayerEdge? JshisDepths { get; init; }

    [Option("The unit of records that state none, such as miniSEED and SAC: cm/s2, m/s2, g, cm/s or m/s.")]
    public string? RecordUnit { get; init; }

    [Option("The sampling rate of plain columns that have no time.", Min = 0.1, Max = 100_000, Unit = "Hz")]
    public double? SampleRate { get; init; }

    [Option("What plain columns with no header are, in order, as in time,ns,ew,ud.")]
    public IReadOnlyList<string> Components { get; init; } = [];

    [Option(
        "The side of the blocks that cross-validation leaves out. By default about five times the stations' spacing.",
        Positive = true
    )]
    public Length? BlockSize { get; init; }

    [Option("The title of the map.")]
    public string? Title { get; init; }

    [Option("Label every output as made from synthetic data.")]
    public bool Synthetic { get; init; }

    public bool HasArea => Extent is not null || Region is not null || Like is not null;

    public void Check()
    {
        BadInputException.ThrowIf(
            At is not null && (HasArea || Cell is not null),
            "at",
            "'at' gives values at points instead of a map. Leave out cell, extent, region and like, or leave out at."
        );
        BadInputException.ThrowIf(
            Like is not null && (Extent is not null || Cell is not null),
            "like",
            "'like' already fixes the cells and the extent. Leave out cell and extent, or leave out like."
        );
        BadInputException.ThrowIf(
            EastColumn is null != NorthColumn is null,
            EastColumn is null ? "north-column" : "east-column",
            "Give both east-column and north-column."
        );
        BadInputException.ThrowIf(
            RecordUnit is not null && (Units.Factor(RecordUnit, "cm/s2") ?? Units.Factor(RecordUnit, "cm/s")) is null,
            "record-unit",
            $"'{RecordUnit}' is no unit of acceleration or velocity. Write cm/s2, m/s2, g, cm/s or m/s."
        );
        BadInputException.ThrowIf(
            Encoding is not null && TextDecoder.Named(Encoding) is null,
            "encoding",
            $"'{Encoding}' is not a known encoding. Try utf-8, utf-16, cp932, euc-jp or cp1252."
        );
    }
}

/// <summary>A metric cell, or a level of the JIS mesh.</summary>
internal readonly record struct CellSize(double Metres, JisMesh? Mesh = null) : IParsable<CellSize>
{
    public static CellSize Parse(string s, IFormatProvider? provider) =>
        TryParse(s, provider, out var cell)
            ? cell
            : throw new FormatException(
                $"Write a positive distance such as 250m or 10km, or one of {string.Join(", ", JisMesh.Levels.Select(level => $"jis:{level.Name}"))}."
            );

    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out CellSize result)
    {
        var mesh = JisMesh.Levels.FirstOrDefault(level => $"jis:{level.Name}" == Words.Key(s ?? ""));
        bool parsed = Length.TryParse(mesh?.Name ?? s, provider, out var length);
        result = new CellSize(length.Metres, mesh);
        return parsed && length.Metres > 0;
    }

    public override string ToString() => Mesh is null ? $"{new Length(Metres)}" : $"jis:{Mesh.Name}";
}

internal sealed record Extent(Envelope Box) : IParsable<Extent>
{
    public static Extent Parse(string s, IFormatProvider? provider) =>
        TryParse(s, provider, out var extent)
            ? extent
            : throw new FormatException(
                "Write xmin,ymin,xmax,ymax with each minimum under its maximum, as in 131,32.5,135,36."
            );

    public static bool TryParse(
        [NotNullWhen(true)] string? s,
        IFormatProvider? provider,
        [MaybeNullWhen(false)] out Extent result
    )
    {
        double[] numbers =
        [
            .. Words
                .Narrow(s ?? "")
                .Split(',')
                .Select(part => Numeral.TryParse(part, out double value) ? value : double.NaN),
        ];
        result =
            numbers is [var west, var south, var east, var north] && west < east && south < north
                ? new Extent(new Envelope(west, east, south, north))
                : null;
        return result is not null;
    }

    public override string ToString() => $"{Box.MinX},{Box.MinY},{Box.MaxX},{Box.MaxY}";
}
