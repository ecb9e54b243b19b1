using System.Text;
using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>A level of Japan's standard mesh, JIS X 0410.</summary>
/// <param name="Name">As users write it after "jis:".</param>
/// <param name="Digits">The length of its codes.</param>
/// <param name="Parts">How many of its cells lie along one side of an 80 km cell, which is 40' by 1 degree.</param>
internal sealed record JisMesh(string Name, int Digits, int Parts)
{
    /// <summary>A share of a cell, which keeps rounding from moving a point off an edge to the south or west.</summary>
    private const double EdgeTolerance = 1e-7;

    /// <summary>A corner typed to five decimals, about a metre, is taken as the edge that it was meant for.</summary>
    private const double CornerSlackDegrees = 1e-5;

    public static ImmutableArray<JisMesh> Levels { get; } =
    [
        new("80km", Digits: 4, Parts: 1),
        new("10km", Digits: 6, Parts: 8),
        new("1km", Digits: 8, Parts: 80),
        new("500m", Digits: 9, Parts: 160),
        new("250m", Digits: 10, Parts: 320),
        new("125m", Digits: 11, Parts: 640),
    ];

    public double RowsPerDegree => 1.5 * Parts;

    /// <summary>Reads a mesh code. Null if it is none.</summary>
    public static JisCell? Decode(string code) => Decode(Encoding.UTF8.GetBytes(code));

    /// <summary>Reads a mesh code where it lies among a file's bytes.</summary>
    public static JisCell? Decode(ReadOnlySpan<byte> code)
    {
        if (LevelOf(code.Length) is not { } level || code.ContainsAnyExceptInRange((byte)'0', (byte)'9'))
            return null;

        // 80 km: two digits of 1.5 times the latitude, and two of the longitude less 100.
        int row = 10 * Digit(code[0]) + Digit(code[1]);
        int column = 100 + 10 * Digit(code[2]) + Digit(code[3]);

        // 10 km: the row and the column among 8 by 8.
        if (code.Length >= 6)
        {
            if (code[4] > '7' || code[5] > '7')
                return null;
            row = 8 * row + Digit(code[4]);
            column = 8 * column + Digit(code[5]);
        }

        // 1 km: the row and the column among 10 by 10.
        if (code.Length >= 8)
        {
            row = 10 * row + Digit(code[6]);
            column = 10 * column + Digit(code[7]);
        }

        // Each further digit picks a quarter: 1 south-west, 2 south-east, 3 north-west, 4 north-east.
        for (int i = 8; i < code.Length; i++)
        {
            int quarter = Digit(code[i]) - 1;
            if (quarter is < 0 or > 3)
                return null;
            row = 2 * row + quarter / 2;
            column = 2 * column + quarter % 2;
        }

        return new JisCell(level, column, row);
    }

    /// <summary>A point on an edge is in the cell to its north or east, as the standard has it.</summary>
    public (int Column, int Row) CellAt(double longitude, double latitude)
    {
        int column = (int)Math.Floor(longitude * Parts + EdgeTolerance);
        int row = (int)Math.Floor(latitude * RowsPerDegree + EdgeTolerance);
        return (column, row);
    }

    /// <summary>The fewest cells that cover a box of longitude and latitude.</summary>
    public Grid Cover(Envelope box)
    {
        var (west, south) = CellAt(box.MinX + CornerSlackDegrees, box.MinY + CornerSlackDegrees);
        var (east, north) = CellAt(box.MaxX - CornerSlackDegrees, box.MaxY - CornerSlackDegrees);
        return Cover(west, south, Math.Max(west, east), Math.Max(south, north));
    }

    /// <summary>The cells from one column and row to another, both included.</summary>
    public Grid Cover(int west, int south, int east, int north)
    {
        var eastward = new GridAxis(west, 1, east - west + 1, Parts);
        var southward = new GridAxis(north + 1, -1, north - south + 1, RowsPerDegree);
        return new Grid(eastward, southward);
    }

    private static JisMesh? LevelOf(int digits)
    {
        foreach (var level in Levels)
        {
            if (level.Digits == digits)
                return level;
        }

        return null;
    }

    private static int Digit(byte digit) => digit - '0';
}
