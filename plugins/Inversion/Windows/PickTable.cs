using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>The arrivals that the user picked, by station and event.</summary>
internal sealed class PickTable
{
    private readonly Table table;
    private readonly Dictionary<string, int> rows;

    public PickTable(Table table)
    {
        this.table = table;
        rows = SiteNames.Index(Enumerable.Range(0, table.RowCount), NameOf, table.Source);
    }

    /// <summary>In seconds from the start of the motion; null if it was not picked.</summary>
    public double? P(Recording recording, Aligned motion) => Arrival("p", recording, motion);

    /// <inheritdoc cref="P"/>
    public double? S(Recording recording, Aligned motion) => Arrival("s", recording, motion);

    /// <summary>For a record whose P was picked.</summary>
    public void RequirePBeforeS(Recording recording, Arrivals arrivals)
    {
        if (arrivals.P <= arrivals.S)
            return;

        string whichS = arrivals.IsPicked ? "the picked S" : "the estimated S";
        throw table.Fault(
            rows[Words.Key(recording.Name())],
            $"P, at {Numeral.Format(arrivals.P)} s, is later than {whichS}, at {Numeral.Format(arrivals.S)} s. "
                + "Pick both, with P first."
        );
    }

    public void WarnOfUnused(int usedRows, RunContext context)
    {
        int unused = rows.Count - usedRows;
        if (unused > 0)
        {
            context.Warn(
                $"{table.Source}: {unused:N0} rows gave no S arrival to any record. "
                    + "list-records shows the names of sites and events."
            );
        }
    }

    private string NameOf(int row) => $"{table.NameOf(row)} {table["event"].Text(row)}";

    private double? Arrival(string columnPrefix, Recording recording, Aligned motion)
    {
        if (!rows.TryGetValue(Words.Key(recording.Name()), out int row))
            return null;

        double? seconds;
        if (table.Find($"{columnPrefix}_seconds") is not null)
        {
            seconds = table.Numbers($"{columnPrefix}_seconds")[row];
            if (seconds is double.NaN)
                return null;
        }
        else if (table.Find($"{columnPrefix}_time") is { } times && !Numeral.IsMissing(times.Text(row)))
        {
            // A record that does not say when it starts has no place for a time, and is refused below.
            seconds = (RecordSet.TimeIn(table, times, row) - motion.Start)?.TotalSeconds;
        }
        else
        {
            return null;
        }

        if (seconds >= 0 && seconds < motion.Seconds())
            return seconds;

        string wave = columnPrefix.ToUpperInvariant();
        throw table.Fault(
            row,
            $"the {wave} arrival is outside {recording.Label}. Correct it, and check its time zone."
        );
    }
}
