using System.Text.RegularExpressions;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>Which columns of a table hold its curves, and what their headers say.</summary>
/// <param name="Probabilities">One in a long table, and one for each level in a wide table.</param>
/// <param name="LevelColumn">Of a long table.</param>
/// <param name="Levels">Of a wide table.</param>
internal sealed partial record CurveColumns(Column[] Probabilities, Column? LevelColumn, double[] Levels)
{
    public const string CureForRates = "give 1 - exp(-rate x years), which holds for Poisson sources only.";

    public Measure? Measure { get; private init; }

    public string? Unit { get; private init; }

    /// <summary>Its columns are headed as OpenQuake's.</summary>
    public bool ArePoes { get; private init; }

    public static CurveColumns Of(Table table)
    {
        var headers = table.Columns.Select(column =>
            (Column: column, Parts: WideHeader().Match(Words.Key(column.Name)))
        );
        var wide = headers.Where(header => header.Parts.Success).ToList();
        return wide.Count > 1 ? OfWide(table, wide) : OfLong(table);
    }

    /// <summary>Takes a column's cells to probabilities from 0 to 1.</summary>
    public static double ScaleOf(Column column) => column.Quantity.Unit == "%" ? 0.01 : 1;

    private static CurveColumns OfWide(Table table, List<(Column Column, Match Parts)> headers)
    {
        string[] Distinct(string part) => [.. headers.Select(header => header.Parts.Groups[part].Value).Distinct()];

        if (Distinct("lead") is not [var lead] || Distinct("unit") is not [var unit])
        {
            throw new BadInputException(
                $"{table.Source} has columns of levels in several styles or units. Head them all like poe-0.1."
            );
        }

        var others = table.Columns.Except(headers.Select(header => header.Column));
        if (others.FirstOrDefault(column => LikeLevel().IsMatch(Words.Key(column.Name))) is { } odd)
            throw new BadInputException($"{table.Source}: '{odd.Name}' is not plainly a level. Head it like poe-0.1.");

        if (lead == "rate")
            throw Rates(table, headers[0].Column);

        Column[] columns = [.. headers.Select(header => table[header.Column.Name])];
        double[] levels = [.. headers.Select(header => double.Parse(header.Parts.Groups["level"].Value))];
        return new CurveColumns(columns, LevelColumn: null, levels)
        {
            Measure = MeasureIn(lead),
            Unit = unit is "" or "%" ? null : unit.Replace('_', '/'),
            ArePoes = lead == "poe",
        };
    }

    private static CurveColumns OfLong(Table table)
    {
        var probability = table.FindAny([
            "probability",
            "poe",
            "prob",
            "exceedance_probability",
            "probability_of_exceedance",
            "超過確率",
        ]);
        if (probability is null && table.Columns.FirstOrDefault(column => Rate().IsMatch(column.Name)) is { } rates)
            throw Rates(table, rates);

        var named = table.Columns.Where(column => MeasureIn(column.Name) is not null).ToList();
        var level = table.FindAny("level", "iml") ?? (named is [var only] ? table[only.Name] : null);
        if (probability is null || level is null)
        {
            throw new BadInputException(
                $"{table.Source} holds no hazard curves. It needs the columns level and probability, or one like "
                    + $"poe-0.1 for each level. It has: {Words.Some([.. table.Columns.Select(column => column.Name)])}."
            );
        }

        return new CurveColumns([probability], level, Levels: [])
        {
            Measure = MeasureIn(level.Name),
            Unit = level.Quantity.Unit,
        };
    }

    private static Measure? MeasureIn(string header)
    {
        string word = MeasureWord().Match(Words.Key(header)).Value;
        return Seismology.Measure.TryParse(word == "bv" ? "pgv" : word, null, out var measure) ? measure : null;
    }

    private static BadInputException Rates(Table table, Column column) =>
        new(
            $"{table.Source}: the column {column.Name} holds rates or return periods, "
                + $"but probabilities of exceedance are needed. In its place, {CureForRates}"
        );

    [GeneratedRegex(
        @"^(?<lead>poe|p|prob|pgv|pga|bv|rate)?[-_ ]?(?<level>[0-9]+(\.[0-9]*)?(e[-+]?[0-9]{1,2})?)"
            + @"[ _]?[(\[]?(?<unit>%|g|gal|kine|c?m[/_]s2?)?[)\]]?$"
    )]
    private static partial Regex WideHeader();

    [GeneratedRegex("^(poe-|(poe|p|prob|pgv|pga|bv|rate)?[-_ ]?[0-9])")]
    private static partial Regex LikeLevel();

    [GeneratedRegex(@"(?<![a-z])(pg[av](?![a-z])|bv(?![a-z])|sa[_(]?[0-9.]+)")]
    private static partial Regex MeasureWord();

    [GeneratedRegex("(?<![a-z])(rate|frequency|m?afe|lambda|return.period)(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex Rate();
}
