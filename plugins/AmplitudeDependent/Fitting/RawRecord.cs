namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>A record as equation 2 takes it, before any term is taken out.</summary>
internal sealed record RawRecord
{
    private const double ReferenceAvs30 = 400;

    private static readonly string[] NumberColumns = ["avs30", "sr0", "f0", "sr", "event_term", "sector_term"];
    private static readonly string[] TextColumns = ["event", "ring", "sector", "stage_1"];

    public required string Event { get; init; }

    /// <summary>Each event has sectors of its own.</summary>
    public required string Sector { get; init; }

    public required bool InStage1 { get; init; }

    /// <summary>log(AVS30 / 400).</summary>
    public required double LogAvs30Ratio { get; init; }

    public required double LogSr0 { get; init; }

    public required double LogF0 { get; init; }

    /// <summary>The mu that region-sector put into this record's Sr.</summary>
    public required double Mu { get; init; }

    private bool IsComplete =>
        double.IsFinite(LogF0) && double.IsFinite(Mu) && (!InStage1 || double.IsFinite(LogAvs30Ratio));

    /// <summary>By row, for the rows that have all their numbers. None if a column of records.csv is missing.</summary>
    public static Dictionary<int, RawRecord> Read(Table table, IEnumerable<int> rows)
    {
        if (NumberColumns.Concat(TextColumns).Any(name => table.Find(name) is null))
            return [];

        var numbers = NumberColumns.ToDictionary(name => name, table.Numbers);
        var texts = TextColumns.ToDictionary(name => name, name => table[name]);
        Dictionary<int, RawRecord> records = [];
        foreach (int row in rows)
        {
            var record = Of(name => numbers[name][row], name => texts[name].Text(row) ?? "");
            if (record.IsComplete)
                records[row] = record;
        }

        return records;
    }

    private static RawRecord Of(Func<string, double> number, Func<string, string> text) =>
        new()
        {
            Event = text("event"),
            Sector = $"{text("event")}\n{text("ring")}\n{text("sector")}",
            InStage1 = Words.Key(text("stage_1")) == "yes",
            LogAvs30Ratio = Math.Log10(number("avs30") / ReferenceAvs30),
            LogSr0 = Math.Log10(number("sr0")),
            LogF0 = Math.Log10(number("f0")),

            // Equation 3: log Sr = log Sr0 + mu + eta + delta.
            Mu = Math.Log10(number("sr") / number("sr0")) - number("event_term") - number("sector_term"),
        };
}
