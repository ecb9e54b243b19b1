namespace SiteAmpGeo.Sdk;

/// <summary>
/// Equal steps along one direction. Edge i is <c>(Start + i Step) / Divisor</c>, so that a mesh of 1/320 degree is held
/// in whole numbers and its edges do not drift.
/// </summary>
public readonly record struct GridAxis(double Start, double Step, int Count, double Divisor = 1)
{
    /// <summary>The signed size of a cell.</summary>
    public double Size => Step / Divisor;

    /// <summary>The coordinate at a position counted in cells: 0 is the first edge and 0.5 the first centre.</summary>
    public double At(double position) => (Start + position * Step) / Divisor;

    public double PositionOf(double coordinate) => (coordinate * Divisor - Start) / Step;
}
