using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace SiteAmpGeo.Plugins.Zoning;

internal readonly record struct StoredShape(long Offset, int Bytes);

/// <summary>A polygon whose rings, the shell first, are made one at a time.</summary>
internal sealed record RingStream(int Count, IEnumerable<LineString> Rings)
{
    public static RingStream Of(Polygon polygon) =>
        new(1 + polygon.NumInteriorRings, [polygon.Shell, .. polygon.Holes]);
}

/// <summary>Keeps lines and polygons on disk, as well-known binary (WKB). Thread-safe.</summary>
internal sealed class ShapeStore : IDisposable
{
    private const int BytesWrittenAtOnce = 1 << 16;

    /// <summary>A GeoPackage is an SQLite database, in which a row may have a thousand million bytes.</summary>
    private const int MostBytes = 999_000_000;

    private readonly ScratchFile file;
    private readonly MemoryStream pending = new();
    private readonly BinaryWriter writer;
    private long bytesOnDisk;

    public ShapeStore(RunContext context)
    {
        file = context.OpenScratch();
        writer = new BinaryWriter(pending);
    }

    private long Position => bytesOnDisk + pending.Length;

    public StoredShape AddLines(IReadOnlyList<LineString> lines)
    {
        lock (pending)
        {
            long start = Position;
            WriteHeader(OgcGeometryType.MultiLineString);
            writer.Write(lines.Count);
            foreach (var line in lines)
            {
                WriteHeader(OgcGeometryType.LineString);
                WritePoints(line);
            }

            return WrittenSince(start);
        }
    }

    public StoredShape AddPolygons(IReadOnlyList<RingStream> polygons)
    {
        lock (pending)
        {
            long start = Position;
            WriteHeader(OgcGeometryType.MultiPolygon);
            writer.Write(polygons.Count);
            foreach (var (count, rings) in polygons)
            {
                WriteHeader(OgcGeometryType.Polygon);
                writer.Write(count);
                foreach (var ring in rings)
                    WritePoints(ring);
            }

            return WrittenSince(start);
        }
    }

    /// <summary>Must come between the last adding and the first reading.</summary>
    public void Flush()
    {
        file.Append<byte>(pending.GetBuffer().AsSpan(0, (int)pending.Length));
        bytesOnDisk = Position;
        pending.SetLength(0);
    }

    /// <summary>Ends the adding. What was added can be read until the run ends.</summary>
    public void Dispose() => writer.Dispose();

    public byte[] Read(StoredShape shape)
    {
        byte[] wkb = GC.AllocateUninitializedArray<byte>(shape.Bytes);
        file.Read<byte>(shape.Offset, wkb);
        return wkb;
    }

    private void WriteHeader(OgcGeometryType type)
    {
        writer.Write((byte)ByteOrder.LittleEndian);
        writer.Write((int)type);
    }

    private void WritePoints(LineString line)
    {
        writer.Write(line.NumPoints);
        foreach (var point in line.Coordinates)
        {
            writer.Write(point.X);
            writer.Write(point.Y);
            if (pending.Length >= BytesWrittenAtOnce)
                Flush();
        }
    }

    private StoredShape WrittenSince(long start)
    {
        if (Position - start > MostBytes)
        {
            throw new BadInputException(
                "One zone or contour has too many vertices for a GeoPackage, which takes about 60,000,000. "
                    + "Use a larger cell or a smaller region. For a zone, merging patches with min-area also helps."
            );
        }

        return new StoredShape(start, (int)(Position - start));
    }
}
