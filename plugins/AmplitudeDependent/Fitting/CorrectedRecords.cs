using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The records of one measure from region-sector or equivalent-linear, as points for a regression.</summary>
internal sealed class CorrectedRecords
{
    /// <summary>The paper leaves out stiffer ground.</summary>
    private const double LeastSn = -0.5;

    private static readonly string[] NeededColumns = ["event", "measure", "sr", "f"];

    private readonly Table table;
    private readonly Column events;
    private readonly Column? stations;
    private readonly ImmutableArray<double> soils;
    private readonly ImmutableArray<double> motions;
    private readonly ImmutableArray<double> factors;

    public CorrectedRecords(AmplitudeFitOptions options, RunContext context)
    {
        table = options.Records;
        RequireColumns();
        IsSimulated = AreSimulated(table);

        var rowsByMeasure = Enumerable.Range(0, table.RowCount).ToLookup(MeasureOf);
        Measure = ChooseMeasure(options.Measure, [.. rowsByMeasure.Select(group => group.Key)]);

        Soil = options.SoilIndex;
        events = table["event"];
        stations = table.Find("station");
        soils = Soil == SoilIndex.Sn ? table.Numbers(Soil.Key()) : table.Numbers(Soil.Key(), "m/s");
        motions = table.Numbers("sr");
        factors = table.Numbers("f");
        int[] rows = KeepUsable(rowsByMeasure[Measure], context);

        var raw = RawRecord.Read(table, rowsByMeasure[Measure]);
        Raw = rows.All(raw.ContainsKey) ? [.. raw.Values] : [];
        Terms = RefittedTerms.Of(Raw, context.Cancellation);
        All = [.. rows.Select(row => RecordOf(row, raw.GetValueOrDefault(row)))];

        Events = GroupByEvent(options.Terms);
        Points = [.. Events.SelectMany(quake => quake.Points)];
        SoilRange = Interval.Covering([.. rows.Select(row => soils[row])]);
        MotionRange = Interval.Covering([.. rows.Select(row => motions[row])]);
        Ground = CommonGround(rows);
        Flagged = IsSimulated && table.Find("flags") is { } flags ? rows.Count(row => flags.Text(row) is [_, ..]) : 0;
        RequireSeveralEvents();
    }

    /// <summary>They come from equivalent-linear: Sr is known, and the events are input motions.</summary>
    public bool IsSimulated { get; }

    /// <summary>How many equivalent-linear has doubts of.</summary>
    public int Flagged { get; }

    public Measure Measure { get; }

    public SoilIndex Soil { get; }

    public ReferenceGround Ground { get; }

    /// <summary>Those that the regression can use.</summary>
    public IReadOnlyList<FitRecord> All { get; }

    /// <summary>Those that stage 1 can use, with or without Sn. Empty unless the table gives each of them.</summary>
    public IReadOnlyList<RawRecord> Raw { get; }

    /// <summary>Null where stage 1 cannot be fitted again.</summary>
    public RefittedTerms? Terms { get; }

    /// <summary>Equation 3's, if the table tells it.</summary>
    public double? Mu => Raw.Count > 0 ? Raw.Average(record => record.Mu) : null;

    /// <summary>In the order of their names.</summary>
    public IReadOnlyList<EventPoints> Events { get; }

    public IReadOnlyList<Point> Points { get; }

    public Interval SoilRange { get; }

    public Interval MotionRange { get; }

    private string Maker => IsSimulated ? "equivalent-linear" : "region-sector";

    private static bool AreSimulated(Table table)
    {
        var column = table.Find("simulated");
        int count = Enumerable.Range(0, table.RowCount).Count(row => Words.Key(column?.Text(row) ?? "") == "yes");
        if (count > 0 && count < table.RowCount)
            throw new BadInputException($"{table.Source} mixes simulated and observed records. Fit each on its own.");
        return count > 0;
    }

    private void RequireColumns()
    {
        foreach (string name in NeededColumns)
        {
            BadInputException.ThrowIf(
                table.Find(name) is null,
                "records",
                $"{table.Source} has no column '{name}'. "
                    + "Give the records.csv that region-sector writes, and not the flatfile."
            );
        }
    }

    private Measure MeasureOf(int row)
    {
        if (!Measure.TryParse(table["measure"].Text(row), null, out var measure))
            throw table.Fault(row, "the measure is not pga, pgv or like sa_0.3. Correct it.");
        return measure;
    }

    private Measure ChooseMeasure(Measure? asked, Measure[] present)
    {
        string names = string.Join(", ", present);
        BadInputException.ThrowIf(
            asked is null && present.Length > 1 && !IsSimulated,
            "measure",
            $"{table.Source} has the measures {names}. Pick one with measure."
        );

        var measure = asked ?? present.First();
        BadInputException.ThrowIf(
            !present.Contains(measure),
            "measure",
            $"{table.Source} has no {measure}, only {names}. Run {Maker} for it."
        );
        return measure;
    }

    private Point PointOf(int row) => new(Soil.ToG(soils[row]), Math.Log10(motions[row]), Math.Log10(factors[row]));

    private FitRecord RecordOf(int row, RawRecord? raw) =>
        new(events.Text(row) ?? "", stations?.Text(row) ?? $"row {row}", PointOf(row), raw);

    private bool IsUsable(int row)
    {
        bool isTooStiff = Soil == SoilIndex.Sn && soils[row] < LeastSn;
        return PointOf(row).IsFinite && !isTooStiff;
    }

    private int[] KeepUsable(IEnumerable<int> rows, RunContext context)
    {
        var byUsable = rows.ToLookup(IsUsable);
        int[] usable = [.. byUsable[true]];
        BadInputException.ThrowIf(
            usable.Length == 0,
            "soil-index",
            $"{table.Source} has no record with {Soil.Key()}. "
                + (
                    IsSimulated
                        ? "Give logs that have it."
                        : "Give region-sector a flatfile or a soil table that has it."
                )
        );

        string[] leftOut = [.. byUsable[false].Select(table.Describe)];
        if (leftOut.Length > 0)
        {
            context.Warn(
                $"{table.Source}: {Words.Count(leftOut.Length, "record")} left out "
                    + $"for having no usable {Soil.Key()}, sr or f: {Words.Some(leftOut)}."
            );
        }

        return usable;
    }

    private List<EventPoints> GroupByEvent(TermsFrom source)
    {
        BadInputException.ThrowIf(
            source == TermsFrom.OtherRecords && Terms is null,
            "terms",
            $"The terms cannot be fitted again from {table.Source}. Give records.csv whole, as region-sector writes it."
        );

        var terms = source == TermsFrom.OtherRecords ? Terms : null;
        return All.GroupBy(record => record.Event, record => record.CorrectedBy(terms, source))
            .OrderBy(points => points.Key, StringComparer.Ordinal)
            .Select(points => new EventPoints(points.Key, [.. points]))
            .ToList();
    }

    private ReferenceGround CommonGround(int[] rows)
    {
        var column = table.Find("reference_ground");
        var grounds = rows.Select(row => column?.Text(row))
            .Distinct()
            .Select(text => ReferenceGround.FromText(text) ?? ReferenceGround.Vs400)
            .ToHashSet();
        if (grounds.Count > 1)
            throw new BadInputException($"{table.Source} mixes reference grounds. Fit each on its own.");
        return grounds.Single();
    }

    private void RequireSeveralEvents() =>
        BadInputException.ThrowIf(
            Events.Count < 2 && !IsSimulated,
            "records",
            $"{table.Source} has one event alone, {Events[0].Id}, "
                + "so the fit cannot be tested and its uncertainty is unknown. Add other events."
        );
}
