using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>A surface's values and classes on the run's grid, and the layers drawn from them.</summary>
internal sealed class ZoneMap
{
    private readonly RunContext context;
    private readonly Grid grid;
    private readonly double[] rowAreas;

    public ZoneMap(ZoningOptions options, Grid grid, RunContext context)
    {
        (this.context, this.grid) = (context, grid);
        CheckFits(grid, context);
        var surface = options.Surface;
        Clipper = new RegionClipper(context.Region);
        Values = new CellStore<double>(grid, double.NaN);
        Deviations = options is { Threshold: not null, Polygons: not null }
            ? new CellStore<float>(grid, float.NaN)
            : null;
        context.Scan(tile =>
        {
            var (values, deviations) = (
                surface.Evaluate(tile.Locations),
                Deviations is null ? null : surface.Deviation(tile.Locations)
            );
            for (int i = 0; i < values.Length; i++)
            {
                var (column, row) = tile.Cells[i];
                Values[column, row] = double.IsFinite(values[i]) ? values[i] : double.NaN;
                if (deviations is { } sd)
                    Deviations![column, row] = (float)sd[i];
            }
        });
        if (!Values.Cells().Any())
        {
            throw new BadInputException(
                $"{surface.Band.Name} has no value in any cell, so there is nothing to zone. Check that it overlaps the region or extent."
            );
        }

        int middle = grid.Columns / 2;
        rowAreas =
        [
            .. Enumerable
                .Range(0, grid.Rows)
                .Select(row =>
                    AreaOf(
                        GeometryFactory.Default.ToGeometry(
                            new Envelope(grid.X.At(middle), grid.X.At(middle + 1), grid.Y.At(row), grid.Y.At(row + 1))
                        )
                    )
                ),
        ];
        Classification = Classification.From(options, () => [.. Values.Cells().Select(cell => cell.Value)], context);
        Classes = new CellStore<byte>(grid, 0);
        foreach (var (column, row, value) in Values.Cells())
            Classes[column, row] = Classification.ClassOf(value);
        if (options.MinArea > 0)
            Moved = new Patches(Classes).MergeSmall(options.MinArea, CellArea, options.MergeInto);
    }

    public CellStore<double> Values { get; }

    /// <summary>Kept only when the statistics need them.</summary>
    public CellStore<float>? Deviations { get; }

    public CellStore<byte> Classes { get; }

    public Classification Classification { get; }

    public RegionClipper Clipper { get; }

    /// <summary>The cells whose class the merging of small patches changed.</summary>
    public (int Raised, int Lowered) Moved { get; }

    /// <summary>In km², for a cell in the middle of the row.</summary>
    public double CellArea(int row) => rowAreas[row];

    /// <summary>In km², on the ellipsoid.</summary>
    public double AreaOf(Geometry shape) => context.Frame.Area(shape, Space.Map) / 1e6;

    public byte[] ClassesAt(Locations at)
    {
        var (x, y) = at.In(Space.Map);
        return
        [
            .. x.Zip(y, (east, north) =>
                grid.CellAt(east, north) is var (column, row) ? Classes[column, row] : (byte)0
            ),
        ];
    }

    /// <summary>A polygon for each patch, and the totals of each class.</summary>
    public (Table Zones, Table Areas) Zones(string title)
    {
        var patches = new Patches(Classes);
        var shapes = context.Map(OutlineTracer.Trace(patches), Clipper.Clip);
        double[] areas = context.Map(shapes, AreaOf);
        var zones = shapes
            .Select((shape, i) => (Zone: (int)patches.ClassOf(i + 1), Shape: shape, Area: areas[i]))
            .Where(patch => !patch.Shape.IsEmpty)
            .OrderBy(patch => patch.Zone)
            .ThenByDescending(patch => patch.Area)
            .ToList();
        int[] classes = [.. Enumerable.Range(1, Classification.Count)];
        var byClass = zones.ToLookup(patch => patch.Zone, patch => patch.Area);
        double total = zones.Sum(patch => patch.Area);
        return (
            new Table(
                [.. Describe([.. zones.Select(z => z.Zone)]), new Column("area_km2", zones.Select(z => z.Area))],
                zones.Select(z => z.Shape),
                context.Frame,
                Space.Map
            )
            {
                Legend = new Legend(title, "zone") { Categories = Classification.Categories },
            },
            new Table([
                .. Describe(classes),
                new Column("patches", classes.Select(zone => byClass[zone].Count())),
                new Column("area_km2", classes.Select(zone => byClass[zone].Sum())),
                new Column("share", classes.Select(zone => byClass[zone].Sum() / total)),
            ])
        );
    }

    public Table Contours(IEnumerable<double> levels, string title)
    {
        var lines = context
            .Map([.. levels.Distinct()], level =>
                ContourTracer.Trace(Values, level).Select(line => (Level: level, Shape: Clipper.Clip(line))).ToList()
            )
            .SelectMany(level => level)
            .Where(line => !line.Shape.IsEmpty)
            .ToList();
        return new Table(
            [new Column("level", lines.Select(line => line.Level))],
            lines.Select(line => line.Shape),
            context.Frame,
            Space.Map
        )
        {
            Legend = new Legend(title, "level"),
        };
    }

    /// <summary>Unlike a surface, patches need every cell at once.</summary>
    private static void CheckFits(Grid grid, RunContext context)
    {
        const long BytesPerCell = 32;
        long most = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / BytesPerCell,
            cells = 0;
        if ((long)grid.Columns * grid.Rows > most)
        {
            context.Scan(tile =>
                BadInputException.ThrowIf(
                    Interlocked.Add(ref cells, tile.Cells.Length) > most,
                    "surface",
                    $"Zoning more than {most:N0} cells would not fit in this computer's memory. Use a larger cell, or a smaller region."
                )
            );
        }
    }

    private Column[] Describe(int[] zones)
    {
        static double Finite(double bound) => double.IsFinite(bound) ? bound : double.NaN;
        return
        [
            new Column("zone", zones),
            new Column("label", zones.Select(zone => Classification.Categories[zone - 1].Label)),
            new Column("lower", zones.Select(zone => Finite(Classification.Lower(zone)))),
            new Column("upper", zones.Select(zone => Finite(Classification.Upper(zone)))),
        ];
    }
}
