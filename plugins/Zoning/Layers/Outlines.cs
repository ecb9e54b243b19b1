using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>The north-west corner of a cell, as a vertex of a patch's outline.</summary>
/// <param name="Column">The cell's.</param>
/// <param name="Row">The cell's.</param>
/// <param name="IsPinch">The patch touches itself here, so another of its rings has this vertex too.</param>
internal readonly record struct Corner(int Column, int Row, bool IsPinch);

/// <summary>Where the corners of a shell or a hole are kept.</summary>
internal readonly record struct Ring(long Start, int Corners);

internal sealed record Outline(byte Zone, Ring Shell, IReadOnlyList<Ring> Holes);

/// <summary>The rings of every patch, on disk. One thread adds them, and then several may read.</summary>
internal sealed class Outlines(Grid grid, RunContext context) : IDisposable
{
    private readonly ScratchList<Corner> corners = new(context);
    private readonly ScratchList<Link> links = new(context);

    /// <summary>For patch 1, 2, ...</summary>
    private readonly ScratchList<(long LastLink, byte Zone)> patches = new(context);

    public int Count => (int)patches.Count;

    /// <summary>A patch's shell comes before its holes, and the shells come in the order of their patches.</summary>
    public void Add(int patch, byte zone, IEnumerable<Corner> ring)
    {
        long start = corners.Count;
        foreach (var corner in ring)
            corners.Add(corner);

        bool isShell = patch > Count;
        long? previous = isShell ? null : patches[patch - 1].LastLink;
        long link = links.Add(new Link(new Ring(start, (int)(corners.Count - start)), previous));
        if (isShell)
            patches.Add((link, zone));
        else
            patches[patch - 1] = (link, zone);
    }

    public Outline Of(int patch)
    {
        lock (patches)
        {
            var (last, zone) = patches[patch - 1];
            List<Ring> holes = [];
            var link = links[last];
            while (link.Previous is { } previous)
            {
                holes.Add(link.Ring);
                link = links[previous];
            }

            holes.Reverse();
            return new Outline(zone, link.Ring, holes);
        }
    }

    public Corner[] CornersOf(Ring ring)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        var read = new Corner[ring.Corners];
        lock (corners)
        {
            for (int i = 0; i < read.Length; i++)
                read[i] = corners[ring.Start + i];
        }

        return read;
    }

    /// <summary>Closed and reversed, so that a shell runs anticlockwise and a hole clockwise.</summary>
    public LinearRing Draw(Ring ring)
    {
        var read = CornersOf(ring);
        var points = new Coordinate[read.Length + 1];
        for (int i = 0; i < read.Length; i++)
            points[read.Length - i] = new Coordinate(grid.X.At(read[i].Column), grid.Y.At(read[i].Row));
        points[0] = points[^1].Copy();
        return GeometryFactory.Default.CreateLinearRing(points);
    }

    public Polygon Draw(Ring shell, IEnumerable<Ring> holes) =>
        GeometryFactory.Default.CreatePolygon(Draw(shell), [.. holes.Select(Draw)]);

    public void Dispose()
    {
        corners.Dispose();
        links.Dispose();
        patches.Dispose();
    }

    /// <param name="Ring">A hole, or in the end the shell.</param>
    /// <param name="Previous">The link of the same patch's ring before this one. Null for the shell.</param>
    private readonly record struct Link(Ring Ring, long? Previous);
}
