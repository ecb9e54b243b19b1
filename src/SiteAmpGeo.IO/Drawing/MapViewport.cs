using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>The part of the world that an SVG map shows, and the room that it takes on the sheet, in pixels.</summary>
internal sealed class MapViewport
{
    public const double Left = 58;
    public const double Top = 44;

    private const double MostWidth = 500;
    private const double MostHeight = 480;

    /// <param name="crs">The map's system.</param>
    /// <param name="bounds">In that system.</param>
    public MapViewport(Crs crs, Envelope bounds)
    {
        Bounds = bounds;
        var (metresPerX, metresPerY) = crs.IsGeographic ? GdalFrame.MetresPerDegree(bounds.Centre.Y) : (1, 1);
        MetresWide = bounds.Width * metresPerX;
        double metresHigh = bounds.Height * metresPerY;

        double pixelsPerMetre = Math.Min(MostWidth / MetresWide, MostHeight / metresHigh);
        Width = MetresWide * pixelsPerMetre;
        Height = metresHigh * pixelsPerMetre;
    }

    public Envelope Bounds { get; }

    public double MetresWide { get; }

    public double Width { get; }

    public double Height { get; }

    public double Bottom => Top + Height;

    /// <summary>Counted from the map's own top left corner, and not the sheet's.</summary>
    public SvgPoint Place(Coordinate point)
    {
        double x = (point.X - Bounds.MinX) / Bounds.Width * Width;
        double y = (Bounds.MaxY - point.Y) / Bounds.Height * Height;
        return new SvgPoint(x, y);
    }
}
