using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>The two coordinates that give a table its points.</summary>
internal sealed record CoordinateColumns(CoordinateAxis East, CoordinateAxis North)
{
    /// <summary>In degrees, about 100 m: two pairs of columns this close differ only by rounding.</summary>
    private const double SamePlace = 0.001;

    /// <summary>More than any network has stations.</summary>
    private const int MostSharedPlaces = 100_000;

    public bool AreNamedAsDegrees => East.Header.NamesAngle || East.Packing is not null;

    /// <summary>The one that the headers name.</summary>
    public Datum? Datum => East.Header.Datum ?? North.Header.Datum;

    public Column[] Columns => [.. East.Columns, .. North.Columns];

    public static bool IsCoordinateName(string name) => CoordinateFinder.IsPlainName(name);

    /// <summary>A table with no such columns is returned as it is.</summary>
    public static SourceTable Locate(SourceTable source, ReadOptions options)
    {
        var finder = new CoordinateFinder(source.Table, options);
        if (finder.Find() is not { } found)
            return source;

        var columns = found.Unpacked(source.Table, options);
        options.Note("coordinates", $"east {columns.East}, north {columns.North}");
        columns.WarnOfHiddenSeconds(source.Table, options);
        Array.ForEach(columns.Columns, column => column.MarkUsed());

        var placed = source with { Geometry = columns.Points(source.Table, options), Crs = null };
        return TableDatum.Settle(placed, columns, finder.OnTokyoDatumBeside(found), options);
    }

    public Point?[] Points(Table table, ReadOptions options)
    {
        bool areDegrees = AreNamedAsDegrees;
        double[] x = East.Read(table, options);
        double[] y = North.Read(table, options);
        var points = new Point?[table.RowCount];

        // Rows at one place share its point.
        Dictionary<(double X, double Y), Point> byPlace = [];
        for (int row = 0; row < points.Length; row++)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            if (IsUnknown(x[row], y[row], areDegrees) || byPlace.TryGetValue((x[row], y[row]), out points[row]))
                continue;

            var point = new Point(x[row], y[row]);
            points[row] = point;
            if (byPlace.Count < MostSharedPlaces)
                byPlace.Add((x[row], y[row]), point);
        }

        return points;
    }

    /// <summary>Whether it has a place wherever the other has, and the same one.</summary>
    public bool Repeats(CoordinateColumns other, Table table, ReadOptions options)
    {
        var quiet = options with { Warn = _ => { } };
        var mine = Unpacked(table, quiet).Points(table, quiet);
        var theirs = other.Unpacked(table, quiet).Points(table, quiet);
        return mine.Zip(theirs).All(pair => pair.Second is null || pair.First?.Distance(pair.Second) < SamePlace);
    }

    /// <summary>With the packing that the size of its numbers shows, where the headers state none.</summary>
    public CoordinateColumns Unpacked(Table table, ReadOptions options)
    {
        if (!IsPlainAngle(East) || PackedAngle.Recognize([.. East.Numbers()], [.. North.Numbers()]) is not { } last)
            return this;

        if (last == AnglePart.Minutes)
        {
            if (options.InputCrs is { IsProjected: true })
                return this;

            options.Warn(
                $"{table.Source}: {East.Name} and {North.Name} were read as degrees and minutes, as in 13934 for "
                    + "139°34'. If so, add (ddmm) to their headers. If they are metres, give --input-crs."
            );
        }

        return new CoordinateColumns(East with { Packing = last }, North with { Packing = last });
    }

    private static bool IsPlainAngle(CoordinateAxis axis) =>
        axis is { Header: { NamesAngle: true, Part: null or AnglePart.Degrees }, Packing: null, IsSplit: false };

    private static bool IsMissingCode(double value) => value is -999 or -9999;

    /// <summary>In metres, the origin is a real place, and so is one coordinate of -999.</summary>
    private static bool IsUnknown(double x, double y, bool areDegrees)
    {
        if (double.IsNaN(x) || double.IsNaN(y))
            return true;
        if (areDegrees)
            return Numeral.IsMissing(x) || Numeral.IsMissing(y) || (x == 0 && y == 0);
        return IsMissingCode(x) && x == y;
    }

    private void WarnOfHiddenSeconds(Table table, ReadOptions options)
    {
        if (!IsPlainAngle(East) || East.Header.IsDecimal)
            return;
        if (!PackedAngle.HasDigitsOfSeconds([.. East.Numbers(), .. North.Numbers()]))
            return;

        options.Warn(
            $"{table.Source}: {East.Name} and {North.Name} were read as decimal degrees, but no pair of their digits "
                + "is over 60, as if 139.3401 meant 139°34'01\". That would move them by up to 45 km. "
                + "Add (dd.mmss) or (decimal) to their headers."
        );
    }
}
