namespace SiteAmpGeo.Geostatistics;

/// <summary>Places in an array that holds the lower triangle of a matrix, row after row.</summary>
internal static class PackedTriangle
{
    public static int Size(int order) => RowStart(order);

    public static int RowStart(int row) => checked((int)((long)row * (row + 1) / 2));

    /// <summary>Of an element of a symmetric matrix, on either side of the diagonal.</summary>
    public static int SymmetricIndex(int i, int j) => RowStart(Math.Max(i, j)) + Math.Min(i, j);
}
