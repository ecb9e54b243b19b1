using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>A level of Japan's standard mesh, JIS X 0410. Cells are counted from the equator and from Greenwich.</summary>
/// <param name="Name">As users write it after "jis:".</param>
/// <param name="Digits">The length of its codes.</param>
/// <param name="Parts">How many of its cells lie along one side of an 80 km cell, which is 40' by 1 degree.</param>
internal sealed record JisMesh(string Name, int Digits, int Parts)
{
    public static ImmutableArray<JisMesh> Levels { get; } =
    [
        new("80km", 4, 1),
        new("10km", 6, 8),
        new("1km", 8, 80),
        new("500m", 9, 160),
        new("250m", 10, 320),
        new("125m", 11, 640),
    ];

    public double RowsPerDegree => 1.5 * Parts;

    /// <summary>Reads a mesh code. Null if it is none.</summary>
    public static (JisMesh Level, int Column, int Row)? Decode(ReadOnlySpan<char> code)
    {
        int depth = code.Length switch
        {
            4 => 0,
            6 => 1,
            >= 8 and <= 11 => code.Length - 6,
            _ => -1,
        };
        if (depth < 0 || code.ContainsAnyExceptInRange('0', '9') || (depth > 0 && (code[4] > '7' || code[5] > '7')))
            return null;
        int row = (code[0] - '0') * 10 + code[1] - '0',
            column = 100 + (code[2] - '0') * 10 + code[3] - '0';
        if (depth > 0)
            (row, column) = (row * 8 + code[4] - '0', column * 8 + code[5] - '0');
        if (depth > 1)
            (row, column) = (row * 10 + code[6] - '0', column * 10 + code[7] - '0');
        for (int i = 8; i < code.Length; i++)
        {
            int quarter = code[i] - '1';
            if (quarter is < 0 or > 3)
                return null;
            (row, column) = (row * 2 + quarter / 2, column * 2 + quarter % 2);
        }
        return (Levels[depth], column, row);
    }

    /// <summary>A point on an edge is in the cell to its north or east, as the standard has it.</summary>
    public (int Column, int Row) CellAt(double longitude, double latitude) =>
        ((int)Math.Floor(longitude * Parts + 1e-7), (int)Math.Floor(latitude * RowsPerDegree + 1e-7));

    /// <summary>The fewest cells that cover a box of longitude and latitude.</summary>
    public Grid Cover(Envelope box)
    {
        // A corner that was typed to five decimals, about a metre, is taken as the edge that it was meant for.
        const double Slack = 1e-5;
        var (west, south) = CellAt(box.MinX + Slack, box.MinY + Slack);
        var (east, north) = CellAt(box.MaxX - Slack, box.MaxY - Slack);
        return Cover(west, south, Math.Max(west, east), Math.Max(south, north));
    }

    public Grid Cover(int west, int south, int east, int north) =>
        new(
            new GridAxis(west, 1, east - west + 1, Parts),
            new GridAxis(north + 1, -1, north - south + 1, RowsPerDegree)
        );
}
