namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>
/// The error of a corrected spectrum that the deviations of Alf and Ra leave out, in log10. It is our own addition to
/// the paper. It is known at some frequencies, and for the geometric mean between each two of them.
/// </summary>
internal sealed class ShapeError
{
    public const string FromColumn = "from_hz";
    public const string ToColumn = "to_hz";
    public const string DeviationColumn = "shape_sd_log10";

    private const string Cure = "Give the table shape_error of spectrum-comparison, or a number as shape-sd.";

    private readonly Dictionary<FrequencyBand, double> deviations;

    /// <summary>Rising. At each of them a band of no width has a deviation.</summary>
    private readonly double[] frequencies;

    private ShapeError(Dictionary<FrequencyBand, double> deviations)
    {
        this.deviations = deviations;
        frequencies = [.. deviations.Keys.Where(band => band.Low == band.High).Select(band => band.Low).Order()];
    }

    public FrequencyBand Range => new(frequencies[0], frequencies[^1]);

    public static ShapeError Read(Table table)
    {
        string? missing = Array.Find([FromColumn, ToColumn, DeviationColumn], name => table.Find(name) is null);
        BadInputException.ThrowIf(
            missing is not null,
            "shape-error",
            $"{table.Source} has no column {missing}. {Cure}"
        );

        var lows = table.Numbers(FromColumn, "Hz");
        var highs = table.Numbers(ToColumn, "Hz");
        Dictionary<FrequencyBand, double> deviations = [];
        foreach (var (row, deviation) in table.Numbers(DeviationColumn).Index())
        {
            if (!(lows[row] > 0 && highs[row] >= lows[row] && deviation >= 0))
                throw table.Fault(row, $"a band from low to high, and a deviation of 0 or more, are needed. {Cure}");
            if (!deviations.TryAdd(new FrequencyBand(lows[row], highs[row]), deviation))
                throw table.Fault(row, "this band is in the table twice. Remove one of its rows.");
        }

        var error = new ShapeError(deviations);
        BadInputException.ThrowIf(
            error.frequencies.Length == 0,
            "shape-error",
            $"{table.Source} has no row for a single frequency, with {FromColumn} equal to {ToColumn}. {Cure}"
        );
        return error;
    }

    /// <summary>
    /// Linear in the log frequency of both ends, between three tabled bands. The three are so chosen that a single
    /// frequency takes nothing from a band's mean, whose error is smaller.
    /// </summary>
    public double Over(FrequencyBand band)
    {
        var (low, lowShare) = Locate(band.Low);
        var (high, highShare) = Locate(band.High);
        double between = highShare >= lowShare ? Tabled(low, high + 1) : Tabled(low + 1, high);
        return (1 - Math.Max(lowShare, highShare)) * Tabled(low, high)
            + Math.Abs(highShare - lowShare) * between
            + Math.Min(lowShare, highShare) * Tabled(low + 1, high + 1);
    }

    /// <summary>The tabled frequency at or below one, and the share of the way from there to the next.</summary>
    private (int Index, double Share) Locate(double frequency)
    {
        int below = Array.FindLastIndex(frequencies, tabled => tabled <= frequency);
        if (below < 0 || below == frequencies.Length - 1)
            return (Math.Max(below, 0), 0);

        double step = Math.Log(frequencies[below + 1] / frequencies[below]);
        return (below, Math.Log(frequency / frequencies[below]) / step);
    }

    /// <summary>A band with no row gets the mean of the errors in it, as if none of them cancelled.</summary>
    private double Tabled(int low, int high)
    {
        int last = frequencies.Length - 1;
        double[] inBand = frequencies[Math.Min(low, last)..(Math.Min(high, last) + 1)];
        if (deviations.TryGetValue(new FrequencyBand(inBand[0], inBand[^1]), out double deviation))
            return deviation;
        return inBand.Average(frequency => deviations[new FrequencyBand(frequency, frequency)]);
    }
}
