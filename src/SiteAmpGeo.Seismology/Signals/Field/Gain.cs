namespace SiteAmpGeo.Seismology;

/// <summary>The overall sensitivity of a channel.</summary>
/// <param name="Counts">For one unit of motion. It is negative where the polarity is reversed.</param>
/// <param name="Unit">cm/s2 or cm/s. Null for the record's own unit.</param>
internal sealed record Gain(double Counts, string? Unit)
{
    /// <summary>The lengths in which responses are stated, in cm.</summary>
    private static readonly Dictionary<string, double> Lengths = new()
    {
        ["m"] = 100,
        ["cm"] = 1,
        ["mm"] = 0.1,
        ["um"] = 1e-4,
        ["µm"] = 1e-4,
        ["μm"] = 1e-4,
        ["nm"] = 1e-7,
    };

    /// <summary>Where it holds within 3 dB, if that is known.</summary>
    public FrequencyBand? Flat { get; init; }

    /// <summary>False if a table gives only the unit that the samples are already in.</summary>
    public bool IsOfCounts { get; init; } = true;

    /// <summary>Of a row of a table, whose unit is in its column unit or in the header: gain (counts/gal).</summary>
    /// <returns>Null if the row has none.</returns>
    public static Gain? In(Table table, TableCells gains, int row)
    {
        string? unit = table.Find("unit")?.Text(row);
        if (gains.At(row) is not { } counts)
            return Per(unit ?? "", counts: 1) is { } unitAlone ? unitAlone with { IsOfCounts = false } : null;
        if (counts == 0)
            throw table.Fault(row, "the gain is 0. Give the counts for one unit of motion.");

        string remark = RemarkOf(gains.Column!.Name);
        if (remark.Split('/', 2) is ["count" or "counts", var below])
            unit = below;
        else if (remark.EndsWith("/count", StringComparison.Ordinal))
            (unit, counts) = (remark[..remark.LastIndexOf('/')], 1 / counts);
        else if (remark is not "")
            throw table.Fault(row, $"the gain is in {remark}. Give it in counts for one unit, as gain (counts/gal).");

        if (string.IsNullOrEmpty(unit))
            return new Gain(counts, null);
        return Per(unit, counts)
            ?? throw table.Fault(
                row,
                $"the gain is for {unit}, which is neither acceleration nor velocity. "
                    + "Give one for a unit such as m/s2 or m/s, or leave out that channel's record."
            );
    }

    /// <summary>Null unless the unit is one of acceleration or velocity.</summary>
    private static Gain? Per(string unit, double counts)
    {
        string key = string.Concat(Words.Key(unit).Where(letter => letter is not ('*' or '^' or '(' or ')' or ' ')));
        string[] parts = key.Replace("sec", "s").Replace('²', '2').Split('/', 2);
        if (parts is [var length, "s" or "s2" or "s/s"] && Lengths.TryGetValue(length, out double centimetres))
            return new Gain(counts / centimetres, parts[1] == "s" ? Kinematics.Velocity : Kinematics.Acceleration);

        if (Kinematics.KindOf(unit) is not { } kind)
            return null;
        return new Gain(counts / Units.Factor(unit, kind)!.Value, kind);
    }

    private static string RemarkOf(string header)
    {
        string key = Words.Key(header);
        int bracket = key.IndexOfAny(['(', '[']);
        return bracket < 0 ? "" : key[(bracket + 1)..^1].Trim();
    }
}
