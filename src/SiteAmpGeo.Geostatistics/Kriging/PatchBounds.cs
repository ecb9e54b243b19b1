using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>The box around some targets, in metres.</summary>
internal readonly struct PatchBounds
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PatchBounds(Targets targets, ReadOnlySpan<int> patch)
    {
        var easting = targets.Easting;
        var northing = targets.Northing;
        double west = double.MaxValue;
        double east = double.MinValue;
        double south = double.MaxValue;
        double north = double.MinValue;
        foreach (int target in patch)
        {
            west = double.MinNative(west, easting[target]);
            east = double.MaxNative(east, easting[target]);
            south = double.MinNative(south, northing[target]);
            north = double.MaxNative(north, northing[target]);
        }

        double width = east - west;
        double height = north - south;
        CentreX = (west + east) / 2;
        CentreY = (south + north) / 2;
        Diagonal = Math.Sqrt(width * width + height * height);
        IsWide = width > height;
    }

    public double CentreX { get; }

    public double CentreY { get; }

    public double Diagonal { get; }

    public bool IsWide { get; }

    /// <summary>
    /// By how much two stations' distances from the centre must differ for every target in the box to agree on which is
    /// nearer: the diagonal, with a little to spare for rounding in distances up to the given one.
    /// </summary>
    public double Slack(double distance) => Diagonal + 1e-9 * (Diagonal + distance) + 1e-6;
}
