using System.Collections.Concurrent;
using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>Converts points from one system to another, datum shift included. Thread-safe.</summary>
internal sealed class CrsTransform
{
    private static readonly ConcurrentDictionary<(string, string), CrsTransform> Known = new();

    private readonly ConcurrentStack<Transformation> idle = new();
    private readonly Crs source,
        target;
    private readonly bool same;

    private CrsTransform(Crs source, Crs target)
    {
        (this.source, this.target, same) = (source, target, source.IsSameAs(target));
        if (same)
            return;
        var first = Create();
        IsRough = first.IsInvalid;
        if (IsRough && (first = Create()).IsInvalid)
        {
            throw new BadInputException(
                $"There is no way to convert from {source} to {target}: {Gdal.LastError}. Choose another system."
            );
        }

        idle.Push(first);
    }

    /// <summary>PROJ knows no shift between the two datums, and takes them as the same.</summary>
    public bool IsRough { get; }

    public static CrsTransform Between(Crs source, Crs target) =>
        Known.GetOrAdd((source.Wkt, target.Wkt), _ => new CrsTransform(source, target));

    /// <summary>A point that fails becomes NaN.</summary>
    public void Apply(Span<double> x, Span<double> y)
    {
        if (same || x.IsEmpty)
            return;
        var transformation = idle.TryPop(out var spare) ? spare : Create();
        var success = new int[x.Length];
        // GDAL passes over a point at infinity, but not every version passes over NaN.
        for (int i = 0; i < x.Length; i++)
        {
            if (double.IsNaN(x[i] + y[i]))
                x[i] = y[i] = double.PositiveInfinity;
        }
        _ = OCTTransformEx(transformation, x.Length, x, y, 0, success);
        idle.Push(transformation);
        for (int i = 0; i < x.Length; i++)
        {
            if (success[i] == 0 || !double.IsFinite(x[i] + y[i]))
                x[i] = y[i] = double.NaN;
        }
    }

    private Transformation Create()
    {
        using SpatialReference from = source.Copy(),
            to = target.Copy();
        using var options = OCTNewCoordinateTransformationOptions();
        _ = OCTCoordinateTransformationOptionsSetBallparkAllowed(options, IsRough ? 1 : 0);
        return OCTNewCoordinateTransformationEx(from, to, options);
    }
}
