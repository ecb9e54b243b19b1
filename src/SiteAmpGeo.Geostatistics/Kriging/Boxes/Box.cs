namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// A square of a lattice on the stretched plane. Its side is a power of two, in metres, so that it divides into
/// quarters with no rounding.
/// </summary>
internal readonly record struct Box(double West, double South, double Side)
{
    public double Half => Side / 2;

    public double CentreX => West + Half;

    public double CentreY => South + Half;

    public static Box Holding(double x, double y, double side) =>
        new(Math.Floor(x / side) * side, Math.Floor(y / side) * side, side);

    public Box Quarter(bool isEast, bool isNorth) => new(isEast ? CentreX : West, isNorth ? CentreY : South, Half);

    /// <summary>From a place to the nearest point of the box: 0 within it.</summary>
    public double LeastDistance(double x, double y) =>
        Length(Math.Max(0, Math.Abs(x - CentreX) - Half), Math.Max(0, Math.Abs(y - CentreY) - Half));

    /// <summary>From a place to the furthest corner.</summary>
    public double GreatestDistance(double x, double y) =>
        Length(Math.Abs(x - CentreX) + Half, Math.Abs(y - CentreY) + Half);

    private static double Length(double dx, double dy) => Math.Sqrt(dx * dx + dy * dy);
}
