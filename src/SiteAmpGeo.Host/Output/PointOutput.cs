using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Host;

/// <summary>Evaluates surfaces at the points of <c>--at</c>, and gathers every step's columns in one table.</summary>
internal sealed class PointOutput(Table points)
{
    /// <summary>Many points go in batches, to use all cores.</summary>
    private const int BatchSize = 1024;

    private readonly List<Column> columns = [];

    /// <summary>They follow all the values, so that a caution moves no other column.</summary>
    private readonly List<Column> cautions = [];

    /// <summary>The points are coloured by the first band of the last step.</summary>
    private Legend? legend;

    /// <returns>What makes spectra of the values.</returns>
    public PointSpectra Add(string? step, IReadOnlyList<Surface> surfaces, RunContext context)
    {
        var bands = surfaces.SelectMany(surface => surface.Bands).ToList();
        double[][] values = Evaluate(surfaces, bands.Count, context);

        foreach (var (index, band) in bands.Index())
        {
            var column = ValueColumn(OutputNames.Prefixed(step, band.Name), band, values[index]);
            columns.Add(column);
            if (band.Categories.Count > 0)
                columns.Add(LabelColumn(column.Name, band, values[index]));
            if (band.Caution is { } caution)
                cautions.Add(new Column($"{column.Name}_caution", Enumerable.Repeat(caution, column.Count)));
            if (index == 0)
                legend = new Legend(band.Title ?? band.Name, column.Name) { Categories = band.Categories };
            if (band.Role is BandRole.Estimate or BandRole.Class)
                WarnOfEmptyPoints(band, values[index], context);
        }
        return new PointSpectra(points, bands.Select(band => band.Name).Zip(values).ToDictionary());
    }

    /// <summary>Null if no step gave a surface.</summary>
    public Table? ToTable() => legend is null ? null : points.With([.. columns, .. cautions]).WithLegend(legend);

    private static double[][] Evaluate(IReadOnlyList<Surface> surfaces, int bandCount, RunContext context)
    {
        var places = context.Points!;
        double[][] values = [.. Enumerable.Range(0, bandCount).Select(_ => new double[places.Count])];

        // Near points go together, since a surface may keep only what serves the last few batches.
        int[][] batches = [.. new NeighborSearch(places.Easting, places.Northing).Blocks(BatchSize)];
        context.For(batches.Length, index =>
        {
            int[] rows = [.. batches[index].Order()];
            var batch = places.Subset(rows);
            foreach (var (part, whole) in surfaces.SelectMany(surface => surface.All(batch)).Zip(values))
            {
                for (int i = 0; i < rows.Length; i++)
                    whole[rows[i]] = part[i];
            }
        });
        return values;
    }

    private static Column ValueColumn(string name, Band band, double[] values)
    {
        var type = band.Role == BandRole.Class ? ColumnType.Whole : ColumnType.Real;
        return new Column(name, type, values, null) { Quantity = band.Quantity };
    }

    /// <summary>Classes are numbered from 1.</summary>
    private static Column LabelColumn(string name, Band band, double[] classes)
    {
        var labels = classes.Select(number =>
            double.IsNaN(number) ? null : band.Categories.ElementAtOrDefault((int)number - 1)?.Label
        );
        return new Column($"{name}_label", labels);
    }

    private void WarnOfEmptyPoints(Band band, double[] values, RunContext context)
    {
        var emptyRows = Enumerable.Range(0, values.Length).Where(row => !double.IsFinite(values[row]));
        foreach (var rows in emptyRows.GroupBy(context.Points!.IsKnown))
        {
            var empty = rows.Select(points.Describe).ToList();
            string cure = rows.Key
                ? "Unless another warning gives the cause, check that every input has a value there."
                : "Their coordinates are missing.";
            context.Warn(
                $"{band.Name} has no value at {Words.Count(empty.Count, "point")} of {points.Source}: "
                    + $"{Words.Some(empty)}. {cure}"
            );
        }
    }
}
