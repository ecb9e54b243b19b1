using System.Globalization;
using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>
/// N values as logs write them. A test that was stopped short, such as 50/12 for 50 blows in 12 cm, is scaled to the
/// full 30 cm. A bound such as "&gt;50" counts as 50, as does a sampler that would not enter, and one that sank
/// under its own weight as 0.
/// </summary>
internal static partial class BlowCounts
{
    private const double FullDriveCm = 30;

    /// <summary>The test is stopped at so many blows.</summary>
    public const double BlowsAtRefusal = 50;

    /// <summary>Our mark, which keeps the N value of 50/0 finite.</summary>
    private const double LeastDriveCm = 1;

    // Our marks, in cm, for the lengths that a drive can have.
    private const double ShortestFullDrive = 25;
    private const double LongestRefusal = 35;
    private const double LongestFullDrive = 90;
    private const double LongestSinking = 200;

    /// <summary>With no more blows, the sampler may have sunk far past the full drive.</summary>
    private const double MostBlowsInSinking = 2;

    public static ImmutableArray<double> Read(Table table, Column column, ReadOptions options)
    {
        string[] cells = [.. Enumerable.Range(0, table.RowCount).Select(row => Words.Key(column.Text(row) ?? ""))];

        // No refusal is longer than the full drive, so a log with 50/120 is in millimetres.
        string bareUnit = cells.Any(IsRefusalInMillimetres) ? "mm" : "cm";
        double?[] written = Array.ConvertAll(cells, cell => OfNotation(cell, bareUnit));

        int[] plainRows = [.. Enumerable.Range(0, cells.Length).Where(row => written[row] is null)];
        foreach (var (row, number) in plainRows.Zip(table.Rows(plainRows).Numbers(column.Name)))
            written[row] = number;

        int first = Array.FindIndex(cells, cell => OfNotation(cell, bareUnit) is not null);
        if (first >= 0)
        {
            string count = Words.Count(cells.Length - plainRows.Length, "cell");
            options.Note(
                "N values",
                $"{count} converted, as {cells[first]} to {Numeral.Format(written[first]!.Value)}"
            );
        }

        return [.. written.Select(value => value!.Value)];
    }

    /// <summary>Blows to the full drive. With no length (NaN), the drive was a full one.</summary>
    public static double Scaled(double blows, double driveCm) =>
        double.IsNaN(driveCm) ? blows : blows * FullDriveCm / Math.Max(driveCm, LeastDriveCm);

    /// <summary>A table may mix holes in cm and in mm, so a length that fits only one unit is taken in that.</summary>
    public static bool IsInMillimetres(double blows, double length, bool othersAre) =>
        (blows, length) switch
        {
            (_, > LongestSinking) or (> MostBlowsInSinking, > LongestFullDrive) => true,
            (>= BlowsAtRefusal, > LongestRefusal) => true,
            (< BlowsAtRefusal, >= ShortestFullDrive and <= LongestFullDrive) => false,
            _ => othersAre,
        };

    /// <summary>The N value that words stand for, if any. They are given as a <see cref="Words.Key"/>.</summary>
    public static double? OfWords(string words)
    {
        if (SankByItself().IsMatch(words))
            return 0;
        return WouldNotEnter().IsMatch(words) ? BlowsAtRefusal : null;
    }

    /// <summary>Null for a plain number, and for text that is no notation.</summary>
    private static double? OfNotation(string cell, string bareUnit)
    {
        if (OfWords(cell) is { } meant)
            return meant;
        if (Bound().Match(cell) is { Success: true } bound)
            return NumberIn(bound, "blows");
        if (PartDrive().Match(cell) is not { Success: true } drive)
            return null;

        string unit = drive.Groups["unit"].Value switch
        {
            "" => IsInMillimetres(NumberIn(drive, "blows"), NumberIn(drive, "length"), bareUnit == "mm") ? "mm" : "cm",
            "\"" => "in",
            var stated => stated,
        };
        double driveCm = NumberIn(drive, "length") * Units.Factor(unit, "cm")!.Value;
        return Scaled(NumberIn(drive, "blows"), driveCm);
    }

    private static bool IsRefusalInMillimetres(string cell) =>
        PartDrive().Match(cell) is { Success: true } drive
        && !drive.Groups["unit"].Success
        && NumberIn(drive, "blows") >= BlowsAtRefusal
        && NumberIn(drive, "length") > LongestRefusal;

    private static double NumberIn(Match match, string group) =>
        double.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^(\D*自沈|woh|wor)$")]
    private static partial Regex SankByItself();

    [GeneratedRegex("^(貫入不能|貫入不可|反発|refusal|ref)$")]
    private static partial Regex WouldNotEnter();

    [GeneratedRegex("""^(?<blows>[0-9]{1,3}) ?/ ?(?<length>[0-9]{1,4}(\.[0-9]{1,3})?) ?(?<unit>cm|mm|in|")?$""")]
    private static partial Regex PartDrive();

    [GeneratedRegex(@"^((>=?|≥|≧) ?(?<blows>[0-9]{2,3})|(?<blows>[0-9]{2,3}) ?(\+|<|以上|超))$")]
    private static partial Regex Bound();
}
