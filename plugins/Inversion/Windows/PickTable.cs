using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>The arrivals that the user picked, by station and event.</summary>
internal sealed class PickTable
{
    /// <summary>A pick that is given both in seconds and as a time must agree this well.</summary>
    private const double AgreementSeconds = 0.1;

    private readonly Table table;
    private readonly Dictionary<string, int> rows;

    public PickTable(Table table)
    {
        this.table = table;
        rows = SiteNames.Index(Enumerable.Range(0, table.RowCount), NameOf, table.Source);
    }

    /// <summary>In seconds from the start of the motion; null for a wave that was not picked.</summary>
    public (double? P, double? S) Of(Recording recording, Aligned motion)
    {
        if (RowOf(recording) is not { } row)
            return (null, null);

        double? pickedP = Arrival("p", row, recording, motion);
        double? pickedS = Arrival("s", row, recording, motion);
        if (pickedP is { } p && pickedS is { } s && p > s)
        {
            throw table.Fault(
                row,
                $"P, at {Numeral.Format(p)} s, is later than the picked S, at {Numeral.Format(s)} s. "
                    + "Pick both, with P first."
            );
        }

        return (pickedP, pickedS);
    }

    public void WarnOfUnused(List<RecordWindow> windows, RunContext context)
    {
        void Warn(IEnumerable<int> unused, string what, string cure)
        {
            var names = unused.Order().Select(NameOf).ToList();
            if (names.Count > 0)
                context.Warn($"{table.Source}: {Words.Count(names.Count, "row")} {what}: {Words.Some(names)}. {cure}");
        }

        Dictionary<int, RecordWindow> matched = [];
        foreach (var window in windows)
        {
            if (RowOf(window.Recording) is { } row)
                matched[row] = window;
        }

        Warn(
            rows.Values.Except(matched.Keys),
            "matched no record",
            "list-records shows the names of sites and events."
        );
        Warn(matched.Keys.Where(IsBlank), "gave no arrival", "Give s_seconds or s_time.");
        Warn(
            matched.Keys.Where(row => Number("s_length", row) is { } seconds && seconds != matched[row].SSeconds),
            "gave an s_length that is not used",
            "The option s-length sets it, for all records."
        );
    }

    private string NameOf(int row) => $"{table.NameOf(row)} {table["event"].Text(row)}";

    private int? RowOf(Recording recording) => rows.TryGetValue(Words.Key(recording.Name()), out int row) ? row : null;

    private bool IsBlank(int row) => !Gives("p", row) && !Gives("s", row);

    private bool Gives(string wave, int row) =>
        Number($"{wave}_seconds", row) is not null || Time($"{wave}_time", row) is not null;

    private double? Number(string column, int row)
    {
        if (table.Find(column) is null)
            return null;

        double number = table.Numbers(column, "s")[row];
        return double.IsNaN(number) ? null : number;
    }

    private DateTimeOffset? Time(string column, int row) =>
        table.Find(column) is { } times && !Numeral.IsMissing(times.Text(row))
            ? RecordSet.TimeIn(table, times, row)
            : null;

    private double? Arrival(string wave, int row, Recording recording, Aligned motion)
    {
        double? counted = Number($"{wave}_seconds", row);
        var time = Time($"{wave}_time", row);
        double? timed = (time - motion.Start)?.TotalSeconds;
        if (time is not null && motion.Start is null && counted is null)
        {
            throw table.Fault(
                row,
                $"{recording.Label} does not say when it starts, so {wave}_time has no place in it. "
                    + $"Give {wave}_seconds."
            );
        }

        if (counted - timed is { } difference && Math.Abs(difference) > AgreementSeconds)
        {
            throw table.Fault(
                row,
                $"{wave}_seconds and {wave}_time differ by {Numeral.Format(Math.Abs(difference))} s. Give one of them."
            );
        }

        if ((counted ?? timed) is not { } seconds)
            return null;
        if (seconds >= 0 && seconds < motion.Seconds())
            return seconds;

        string cure = counted is null
            ? "Correct it, and check its time zone."
            : "Count its seconds from the record's start.";
        throw table.Fault(row, $"the {wave.ToUpperInvariant()} arrival is outside {recording.Label}. {cure}");
    }
}
