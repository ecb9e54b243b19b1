using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>The columns of the regression: the attenuation curve's, and then each term of each effect.</summary>
internal sealed class Design
{
    private readonly Dictionary<long, int>[] columnsByKey;
    private readonly List<int?> effectOfColumn = [];
    private readonly List<Quake?> eventOfColumn = [];
    private readonly List<EventRows> events = [];

    public Design(Network network, CancellationToken cancellation)
    {
        Network = network;
        Curve = new Curve(network);
        Effects = Effect.For(network);
        columnsByKey = [.. Effects.Select(_ => new Dictionary<long, int>())];
        effectOfColumn.AddRange(Curve.Terms.Select(_ => (int?)null));
        eventOfColumn.AddRange(Curve.Terms.Select(_ => (Quake?)null));

        int first = 0;
        foreach (var reports in network.ByEvent)
        {
            cancellation.ThrowIfCancellationRequested();
            events.Add(RowsOf(reports, first));
            first += reports.Length;
        }

        var regions = new Cells(Degrees: 1, DepthKm: 40);
        long RegionOf(Quake quake) => quake.Epicentre is { } point ? regions.KeyOf(point, quake.DepthKm) : 0;
        EventsByRegion = [.. Enumerable.Range(0, events.Count).OrderBy(index => RegionOf(network.Events[index]))];
    }

    public Network Network { get; }

    public Curve Curve { get; }

    public IReadOnlyList<Effect> Effects { get; }

    public IReadOnlyList<EventRows> Events => events;

    /// <summary>Indices in <see cref="Events"/>, with neighbours together.</summary>
    public int[] EventsByRegion { get; }

    /// <summary>An index in <see cref="Effects"/>, or null for a column of the curve.</summary>
    public IReadOnlyList<int?> EffectOfColumn => effectOfColumn;

    /// <summary>Null unless the column belongs to one event.</summary>
    public IReadOnlyList<Quake?> EventOfColumn => eventOfColumn;

    public IReadOnlyCollection<int> ColumnsOf(int effect) => columnsByKey[effect].Values;

    /// <summary>Each report's row times the coefficients, plus its event's term.</summary>
    public Vector512<double>[] Times(Vector512<double>[] coefficients, Vector512<double>[] eventTerms)
    {
        var sums = new Vector512<double>[Network.Reports.Length];
        foreach (var (rows, eventTerm) in events.Zip(eventTerms))
        {
            for (int row = 0; row < rows.Count; row++)
                sums[rows.First + row] = eventTerm + rows.Times(row, coefficients);
        }

        return sums;
    }

    public Vector512<double> CurveAt(CurvePoint point, Vector512<double>[] coefficients) =>
        Lanes.Sum(Curve.ValuesAt(point).Select((value, term) => coefficients[term] * value));

    /// <summary>
    /// The curve and the path, for a report of any event. A cell that no ray has crossed adds nothing.
    /// </summary>
    public Vector512<double> Predict(Report report, Vector512<double>[] coefficients)
    {
        var sum = CurveAt(CurvePoint.Of(report), coefficients);
        foreach (var (index, effect) in Effects.Index().Where(effect => effect.Item.Role == Role.Path))
        {
            foreach (var (key, value) in effect.Of(report))
            {
                if (columnsByKey[index].TryGetValue(key, out int column))
                    sum += coefficients[column] * value;
            }
        }

        return sum;
    }

    private EventRows RowsOf(Report[] reports, int first)
    {
        List<int> starts = [0];
        List<Entry> entries = [];
        foreach (var report in reports)
        {
            double[] ofCurve = Curve.ValuesAt(CurvePoint.Of(report));
            for (int term = 0; term < ofCurve.Length; term++)
                entries.Add(new Entry(term, (float)ofCurve[term]));

            for (int effect = 0; effect < Effects.Count; effect++)
            {
                foreach (var (key, value) in Effects[effect].Of(report))
                    entries.Add(new Entry(ColumnOf(effect, key, report.Event), (float)value));
            }

            starts.Add(entries.Count);
        }

        return new EventRows(first, [.. starts], [.. entries]);
    }

    private int ColumnOf(int effect, long key, Quake quake)
    {
        if (columnsByKey[effect].TryGetValue(key, out int column))
            return column;

        columnsByKey[effect].Add(key, effectOfColumn.Count);
        effectOfColumn.Add(effect);
        eventOfColumn.Add(Effects[effect].Role == Role.Event ? quake : null);
        return effectOfColumn.Count - 1;
    }
}
