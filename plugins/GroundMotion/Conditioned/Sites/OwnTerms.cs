using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

/// <summary>A station that has a site term.</summary>
/// <param name="Position">On the plane. One that stands with a record has exactly that record's position.</param>
/// <param name="Best">As in <see cref="TermColumn"/>.</param>
/// <param name="Independent">As in <see cref="TermColumn"/>.</param>
internal sealed record TermStation((double East, double North) Position, Estimate Best, Estimate Independent);

/// <summary>The stations' own site terms: a column of the records, or a table joined by name.</summary>
internal sealed class OwnTerms
{
    /// <summary>Our mark: degrees that are rounded to four decimals stay well within it.</summary>
    public const double SamePlaceMetres = 20;

    /// <summary>Our mark: a position that is rounded to a minute of arc, as JMA's are, is within it.</summary>
    private const double SameStationMetres = 1300;

    private readonly Samples records;
    private readonly Table table;

    public OwnTerms(Samples records, PriorMotion prior, ConditionedOptions options, RunContext context)
    {
        this.records = records;
        table = options.StationTerms ?? records.Table;
        var terms = new TermColumn(table, options.Term, prior, context);
        int?[] rowOfRecord = options.StationTerms is null
            ? [.. records.Items.Select(record => (int?)record.Rows[0])]
            : JoinByName(context);

        OfRecords = Array.ConvertAll(rowOfRecord, row => row is { } known ? terms.Best[known] : null);
        Stations = [.. StationsOf(terms, rowOfRecord)];
        if (!OfRecords.Any(term => term is not null))
        {
            string lack = $"No station of {records.Table.Source} has a term in {table.Source}.";
            BadInputException.ThrowIf(
                Stations.Length == 0,
                "term",
                $"{lack} Check the names, and the column of terms."
            );
            context.Warn($"{lack} Check that both name them alike, in a column called station.");
        }
    }

    /// <summary>Null for a record whose station has none.</summary>
    public Estimate?[] OfRecords { get; }

    /// <summary>All that have a term and a place, whether or not they recorded this earthquake.</summary>
    public TermStation[] Stations { get; }

    private IEnumerable<TermStation> StationsOf(TermColumn terms, int?[] rowOfRecord)
    {
        var search = new NeighborSearch(records.Locations.Easting, records.Locations.Northing);
        var nearest = new int[1];
        var recordsOfRow = rowOfRecord.Index().ToLookup(record => record.Item, record => record.Index);
        for (int row = 0; row < table.RowCount; row++)
        {
            if (terms.Best[row] is not { } best || terms.Independent[row] is not { } independent)
                continue;

            var position = recordsOfRow.Contains(row) ? PositionOfRecord(recordsOfRow[row].First()) : PositionOf(row);
            if (position is not var (east, north))
                continue;

            search.Nearest(east, north, nearest);
            bool standsWithRecord = search.Distance(east, north) <= SamePlaceMetres;
            yield return new TermStation(
                standsWithRecord ? PositionOfRecord(nearest[0]) : (east, north),
                best,
                independent
            );
        }
    }

    /// <summary>A station that was moved has a row for each position, and takes the term of the nearest.</summary>
    private int?[] JoinByName(RunContext context)
    {
        var rowsByName = Enumerable.Range(0, table.RowCount).ToLookup(row => Words.Key(table.Name(row) ?? ""));
        var rows = new int?[records.Count];
        List<string> elsewhere = [];
        for (int record = 0; record < records.Count; record++)
        {
            if (records.Table.Name(records.Items[record].Rows[0]) is not { } name)
                continue;

            int[] namesakes = [.. rowsByName[Words.Key(name)].OrderBy(row => MetresBetween(row, record))];
            if (namesakes is [var first, var second, ..] && PositionOf(first) == PositionOf(second))
                throw table.Fault(second, "an earlier row has the same name. Keep one term for each station.");
            if (namesakes.Length > 0 && MetresBetween(namesakes[0], record) <= SameStationMetres)
                rows[record] = namesakes[0];
            else if (namesakes.Length > 0)
                elsewhere.Add(name);
        }

        if (elsewhere.Count > 0)
        {
            context.Warn(
                $"{table.Source} puts {Words.Count(elsewhere.Count, "station")} over {new Length(SameStationMetres)} "
                    + $"from their records, so they count as moved, and get no own term: {Words.Some(elsewhere)}."
            );
        }

        return rows;
    }

    /// <summary>A row with no place is where its record is.</summary>
    private double MetresBetween(int row, int record)
    {
        var (east, north) = PositionOfRecord(record);
        return PositionOf(row) is { } listed ? double.Hypot(listed.East - east, listed.North - north) : 0;
    }

    private (double East, double North) PositionOfRecord(int record) =>
        (records.Locations.Easting[record], records.Locations.Northing[record]);

    private (double East, double North)? PositionOf(int row) =>
        table.Geometry is not null && table.Locations.IsKnown(row)
            ? (table.Locations.Easting[row], table.Locations.Northing[row])
            : null;
}
