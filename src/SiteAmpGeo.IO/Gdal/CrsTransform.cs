using System.Collections.Concurrent;
using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>Converts points from one system to another, datum shift included. Thread-safe.</summary>
internal sealed class CrsTransform
{
    private static readonly ConcurrentDictionary<(string, string), CrsTransform> Known = new();

    /// <summary>
    /// A transformation serves one thread at a time, so each call takes one from here and puts it back.
    /// </summary>
    private readonly ConcurrentStack<Transformation> idle = new();
    private readonly Crs source;
    private readonly Crs target;
    private readonly bool isIdentity;
    private readonly Lazy<ManagedProjection?> managed;

    private CrsTransform(Crs source, Crs target)
    {
        this.source = source;
        this.target = target;
        managed = new(() => ManagedProjection.Between(source, target, this));
        isIdentity = source.IsSameAs(target);
        if (isIdentity)
            return;

        var first = Create();
        if (first.IsInvalid)
        {
            IsRough = true;
            first = Create();
        }

        if (first.IsInvalid)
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
        if (isIdentity || x.IsEmpty)
            return;

        // GDAL passes over a point at infinity, but not every version passes over NaN.
        for (int i = 0; i < x.Length; i++)
        {
            if (double.IsNaN(x[i] + y[i]))
            {
                x[i] = double.PositiveInfinity;
                y[i] = double.PositiveInfinity;
            }
        }

        var transformation = idle.TryPop(out var spare) ? spare : Create();
        var success = new int[x.Length];
        _ = OCTTransformEx(transformation, x.Length, x, y, z: 0, success);
        idle.Push(transformation);

        for (int i = 0; i < x.Length; i++)
        {
            if (success[i] == 0 || !double.IsFinite(x[i] + y[i]))
            {
                x[i] = double.NaN;
                y[i] = double.NaN;
            }
        }
    }

    /// <summary>
    /// As <see cref="Apply"/> to within 1 mm, and faster where ProjNet can do it. Cells are many, and are converted one
    /// way. Stations go to the plane and back, and one on the edge of a mesh must come back to that very edge.
    /// </summary>
    /// <returns>New arrays, or the given ones if the two systems are the same.</returns>
    public (double[] X, double[] Y) OfCells(double[] cellX, double[] cellY)
    {
        if (isIdentity)
            return (cellX, cellY);

        double[] x = [.. cellX];
        double[] y = [.. cellY];
        ApplyToCells(x, y);
        return (x, y);
    }

    /// <summary>As <see cref="OfCells"/>, in place.</summary>
    public void ApplyToCells(double[] x, double[] y)
    {
        if (isIdentity || managed.Value is not { } projection)
        {
            Apply(x, y);
            return;
        }

        // Those out of ProjNet's reach come in runs along the rows.
        int runStart = 0;
        for (int i = 0; i < x.Length; i++)
        {
            if (!projection.TryConvert(ref x[i], ref y[i]))
                continue;
            if (runStart < i)
                Apply(x.AsSpan(runStart..i), y.AsSpan(runStart..i));
            runStart = i + 1;
        }

        Apply(x.AsSpan(runStart), y.AsSpan(runStart));
    }

    private Transformation Create()
    {
        using var from = source.Copy();
        using var to = target.Copy();
        using var options = OCTNewCoordinateTransformationOptions();
        _ = OCTCoordinateTransformationOptionsSetBallparkAllowed(options, IsRough ? 1 : 0);
        return OCTNewCoordinateTransformationEx(from, to, options);
    }
}
