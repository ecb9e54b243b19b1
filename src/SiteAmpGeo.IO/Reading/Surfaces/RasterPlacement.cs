using NetTopologySuite.Geometries;
using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>
/// Where a raster's cells lie: the six numbers of GDAL's geotransform, in its order. From the first corner,
/// x = OriginX + column XPerColumn + row XPerRow, and y likewise.
/// </summary>
internal sealed record RasterPlacement(
    double OriginX,
    double XPerColumn,
    double XPerRow,
    double OriginY,
    double YPerColumn,
    double YPerRow
)
{
    public double CellWidth => Math.Abs(XPerColumn);

    public double CellHeight => Math.Abs(YPerRow);

    public bool IsRotated => XPerRow != 0 || YPerColumn != 0;

    private double Determinant => XPerColumn * YPerRow - XPerRow * YPerColumn;

    /// <summary>Null if the raster has none, or its cells have no area.</summary>
    public static RasterPlacement? Of(Dataset dataset)
    {
        var terms = new double[6];
        if (GDALGetGeoTransform(dataset, terms) != 0)
            return null;

        var placement = new RasterPlacement(terms[0], terms[1], terms[2], terms[3], terms[4], terms[5]);
        return Math.Abs(placement.Determinant) > 0 ? placement : null;
    }

    public Envelope Bounds(int width, int height)
    {
        var box = new Envelope();
        foreach (var (column, row) in new[] { (0, 0), (width, 0), (0, height), (width, height) })
        {
            double x = OriginX + column * XPerColumn + row * XPerRow;
            double y = OriginY + column * YPerColumn + row * YPerRow;
            box.ExpandToInclude(x, y);
        }

        return box;
    }

    /// <summary>Turns x into columns and y into rows, in place.</summary>
    public void ToCells(double[] x, double[] y)
    {
        double determinant = Determinant;
        for (int i = 0; i < x.Length; i++)
        {
            double dx = x[i] - OriginX;
            double dy = y[i] - OriginY;
            x[i] = (dx * YPerRow - dy * XPerRow) / determinant;
            y[i] = (dy * XPerColumn - dx * YPerColumn) / determinant;
        }
    }
}
