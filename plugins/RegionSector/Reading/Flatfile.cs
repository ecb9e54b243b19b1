using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>The records that the paper's section 2 keeps. Those left out are counted by cause.</summary>
internal sealed class Flatfile
{
    // The stiffest ground that the method covers.
    private const double MostAvs30 = 600;
    private const double LeastSn = -0.5;

    private readonly RegionSectorOptions options;
    private readonly List<Entry> records = [];
    private readonly List<(string Lack, int Row)> incomplete = [];
    private readonly Dictionary<string, Quake> events = [];

    public Flatfile(RegionSectorOptions options, RunContext context)
    {
        this.options = options;
        Columns = new FlatfileColumns(Table, options.Layout, RegionSectorOptions.Names);

        var reader = new FlatfileReader(Columns, options, context);
        for (int row = 0; row < Table.RowCount; row++)
            KeepOrCount(reader.Read(row));

        WarnOfIncompleteRows(context);
        WarnOfRepeats(context);
    }

    public Table Table => options.Flatfile;

    public FlatfileColumns Columns { get; }

    public IReadOnlyList<Entry> Records => records;

    /// <summary>Those with a record that is kept.</summary>
    public IEnumerable<Quake> Events => records.Select(record => record.Event).Distinct();

    public int TooFar { get; private set; }

    public int TooStiff { get; private set; }

    private void KeepOrCount(FlatfileRow row)
    {
        if (LackOf(row) is { } lack)
        {
            incomplete.Add((lack, row.Index));
            return;
        }

        RequireSameEvent(row);
        if (row.EpicentralKm > options.MaxEpicentralKm)
            TooFar++;
        else if (IsTooStiff(row))
            TooStiff++;
        else
            records.Add(row.ToEntry());
    }

    /// <summary>What a row lacks, in words, or null if it is complete.</summary>
    private string? LackOf(FlatfileRow row)
    {
        if (row.Event.Id.Length == 0 || row.Station is null)
            return "event or station";
        if (double.IsNaN(row.Event.Mw) || double.IsNaN(row.Event.DepthKm))
            return "magnitude or depth";
        if (row.EpicentralKm is double.NaN or < 0)
            return "coordinates";

        double soil = options.SoilIndex == SoilIndex.Sn ? row.Sn : row.Avs30;
        return double.IsNaN(soil) ? "soil index" : null;
    }

    private bool IsTooStiff(FlatfileRow row) =>
        options.SoilIndex == SoilIndex.Sn ? row.Sn < LeastSn : row.Avs30 > MostAvs30;

    private void RequireSameEvent(FlatfileRow row)
    {
        var quake = row.Event;
        bool isFirstRow = events.TryAdd(quake.Id, quake);
        if (!isFirstRow && events[quake.Id] != quake)
        {
            throw Table.Fault(
                row.Index,
                $"the event {quake.Id} has another magnitude, depth, epicentre or type than in its earlier rows. "
                    + "Correct it, or give each event its own name."
            );
        }
    }

    private void WarnOfIncompleteRows(RunContext context)
    {
        foreach (var sameLack in incomplete.GroupBy(row => row.Lack))
        {
            string[] rows = [.. sameLack.Select(row => Table.Describe(row.Row))];
            context.Warn(
                $"{Table.Source}: {Words.Count(rows.Length, "row")} left out "
                    + $"for having no {sameLack.Key}: {Words.Some(rows)}."
            );
        }
    }

    private void WarnOfRepeats(RunContext context)
    {
        var repeats = records
            .GroupBy(record => (record.Event.Id, record.Station))
            .Where(twins => twins.Count() > 1)
            .Select(twins => Table.Describe(twins.Last().Row))
            .ToList();
        if (repeats.Count > 0)
        {
            context.Warn(
                $"{Table.Source}: a station has several rows for one event, "
                    + $"and each counts as a record: {Words.Some(repeats)}."
            );
        }
    }
}
