using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>
/// Heeds the datum that a table names for its coordinates: in their headers, or else in a column, or else in a title.
/// </summary>
internal sealed class TableDatum(SourceTable source, CoordinateColumns columns, ReadOptions options)
{
    private static readonly Lazy<Crs> Tokyo = new(() => Crs.Parse("EPSG:4301"));

    private Table Table => source.Table;

    public static Datum Of(Crs crs) => crs.Wkt.Contains("DATUM[\"Tokyo") ? Datum.Tokyo : Datum.World;

    /// <param name="source">With its points, as they are written.</param>
    /// <param name="columns">Where they came from.</param>
    /// <param name="spare">The same on the Tokyo datum, for rows that have no other.</param>
    /// <param name="options">The user's settings.</param>
    public static SourceTable Settle(
        SourceTable source,
        CoordinateColumns columns,
        CoordinateColumns? spare,
        ReadOptions options
    )
    {
        var datum = new TableDatum(source, columns, options);
        return datum.ByHeaders(spare)
            ?? datum.ByColumn()
            ?? datum.ByTitle()
            ?? CoordinateCheck.Settle(source, options, columns);
    }

    private static string NameOf(Datum datum) => datum == Datum.Tokyo ? "the Tokyo datum" : "a world datum";

    private static Point? Shifted(Geometry? point)
    {
        if (point is null)
            return null;

        double[] x = [point.Coordinate.X];
        double[] y = [point.Coordinate.Y];
        CrsTransform.Between(Tokyo.Value, Crs.Jgd2011).Apply(x, y);
        return new Point(x[0], y[0]);
    }

    private SourceTable? ByHeaders(CoordinateColumns? spare)
    {
        if (columns.Datum is not { } datum)
            return null;
        if (columns.North.Header.Datum is { } other && other != datum)
        {
            throw new BadInputException(
                $"{Table.Source}: {columns.East.Name} and {columns.North.Name} are on different datums. "
                    + "Pick a pair with --east-column and --north-column."
            );
        }

        var settled = On(datum, $"its header {columns.East.Name}");
        return spare is not null && settled.Crs!.IsGeographic ? FilledFrom(spare, settled) : settled;
    }

    private SourceTable FilledFrom(CoordinateColumns spare, SourceTable settled)
    {
        Array.ForEach(spare.Columns, column => column.MarkUsed());
        if (settled.Geometry!.All(point => point is not null))
            return settled;

        options.Note("empty coordinates", $"shifted from {spare.East.Name} and {spare.North.Name}");
        var oldPoints = spare.Unpacked(Table, options).Points(Table, options);
        return settled with
        {
            Geometry = [.. settled.Geometry!.Select((point, row) => point ?? Shifted(oldPoints[row]))],
        };
    }

    private SourceTable? ByColumn()
    {
        var column = Table.Columns.FirstOrDefault(HoldsDatums);
        if (column is null)
            return null;

        column.MarkUsed();
        Datum?[] datums =
        [
            .. Enumerable.Range(0, Table.RowCount).Select(row => DatumWords.InCell(column.Text(row) ?? "")),
        ];
        var named = datums.OfType<Datum>().Distinct().ToList();
        if (named.Count == 0 && options.InputCrs is not null)
            return null;

        RequireDatumOfEachRow(column, datums);
        string where = $"its column {column.Name}";
        if (named.Count < 2)
            return named is [var only] ? On(only, where) : null;

        RequireAgreement(Datum.Tokyo, where);
        var settled = On(Datum.World, where);
        options.Note("datum", $"{Words.Count(datums.Count(datum => datum == Datum.Tokyo), "row")} shifted from Tokyo");
        var points = settled.Geometry!.Select((point, row) => datums[row] == Datum.Tokyo ? Shifted(point) : point);
        return settled with { Geometry = [.. points] };
    }

    private bool HoldsDatums(Column column)
    {
        if (DatumWords.HeadsColumn(column.Name))
            return true;

        var cells = Enumerable.Range(0, Table.RowCount).Select(row => column.Text(row) ?? "");
        return DatumWords.MayHeadColumn(column.Name) && cells.Any(cell => DatumWords.InCell(cell) is not null);
    }

    /// <summary>An empty cell passes where no row is on the Tokyo datum. Codes differ by office.</summary>
    private void RequireDatumOfEachRow(Column column, Datum?[] datums)
    {
        bool mayBeEmpty = !datums.Contains(Datum.Tokyo);
        for (int row = 0; row < datums.Length; row++)
        {
            bool isExcused = source.Geometry![row] is null || (mayBeEmpty && Numeral.IsMissing(column.Text(row)));
            if (datums[row] is null && !isExcused)
            {
                throw Table.Fault(
                    row,
                    $"{column.Name} is '{column.Text(row)}', which names no datum that is known here. "
                        + "Write Tokyo or JGD2011 in each row, or clear the column and give --input-crs."
                );
            }
        }
    }

    /// <summary>Outputs have no titles, so the Tokyo datum is put in a column, to be read back.</summary>
    private SourceTable? ByTitle()
    {
        var titles = source.Remarks.Where(remark => DatumWords.InTitle(remark).Length > 0).ToList();
        var named = titles.SelectMany(DatumWords.InTitle).Distinct().ToList();
        if (named.Count == 0 || (named.Count > 1 && options.InputCrs is not null))
            return null;

        string where = $"'{string.Join("' and '", titles.Take(2))}'";
        if (named is not [var datum])
        {
            throw new BadInputException(
                $"{Table.Source} names both the Tokyo datum and a world datum, in {where}. Say which its coordinates "
                    + "are on, in their headers or with --input-crs: EPSG:4301 for Tokyo, EPSG:6668 for JGD2011."
            );
        }

        var settled = On(datum, where);
        if (datum == Datum.World || options.InputCrs is not null)
            return settled;

        options.Warn(
            $"{Table.Source} was shifted from the Tokyo datum, since it says {where}. If that does not hold for "
                + "every row, give a column 'datum'. To confirm it, give --input-crs EPSG:4301."
        );
        var label = new Column("datum", Enumerable.Repeat("Tokyo", Table.RowCount));
        label.MarkUsed();
        return settled with { Table = Table.With([label]) };
    }

    private SourceTable On(Datum datum, string where)
    {
        RequireAgreement(datum, where);
        var stated = new StatedDatum(datum == Datum.Tokyo ? Tokyo.Value : Crs.Jgd2011, where);
        return CoordinateCheck.Settle(source, options, columns, stated);
    }

    /// <summary>A system in metres is meant for some other file, if this one is in degrees.</summary>
    private void RequireAgreement(Datum datum, string where)
    {
        if (options.InputCrs is not { } given || Of(given) == datum)
            return;
        if (given.IsProjected && CoordinateCheck.AreDegrees(source, columns))
            return;

        throw new BadInputException(
            $"{Table.Source} is on {NameOf(datum)}, by {where}, but --input-crs is {given}. "
                + "Leave out --input-crs, or correct whichever is wrong."
        );
    }
}
