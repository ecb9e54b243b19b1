using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// A rectangle, in coordinates that are stretched for anisotropy. Its weight falls from 1 to 0 across each side.
/// </summary>
internal readonly record struct Patch(double CentreX, double CentreY, double HalfWidth, double HalfHeight)
{
    /// <summary>The weight falls from this far inside a side to as far outside, as a share of the half size.</summary>
    private const double Overlap = 0.25;

    /// <summary>The two halves of the longer side.</summary>
    public Patch[] Halves()
    {
        if (HalfWidth > HalfHeight)
        {
            var narrow = this with { HalfWidth = HalfWidth / 2 };
            return [narrow.Moved(-narrow.HalfWidth, 0), narrow.Moved(narrow.HalfWidth, 0)];
        }

        var low = this with { HalfHeight = HalfHeight / 2 };
        return [low.Moved(0, -low.HalfHeight), low.Moved(0, low.HalfHeight)];
    }

    /// <summary>Whether the weight is above 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Reaches(double x, double y) => Depth(x - CentreX, HalfWidth) > 0 && Depth(y - CentreY, HalfHeight) > 0;

    /// <summary>At a place that it <see cref="Reaches"/>. The weight and its slope are continuous.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double WeightAt(double x, double y) => Ramp(x - CentreX, HalfWidth) * Ramp(y - CentreY, HalfHeight);

    /// <summary>0 within the rectangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double DistanceTo(double x, double y)
    {
        double dx = double.MaxNative(0, Math.Abs(x - CentreX) - HalfWidth);
        double dy = double.MaxNative(0, Math.Abs(y - CentreY) - HalfHeight);
        return Math.Sqrt(dx * dx + dy * dy);
    }

    /// <summary>How far a place is inside the line where the weight ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Depth(double offset, double halfSize) => (1 + Overlap) * halfSize - Math.Abs(offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Ramp(double offset, double halfSize)
    {
        double u = double.MinNative(1, Depth(offset, halfSize) / (2 * Overlap * halfSize));
        return u * u * (3 - 2 * u);
    }

    private Patch Moved(double dx, double dy) => this with { CentreX = CentreX + dx, CentreY = CentreY + dy };
}
