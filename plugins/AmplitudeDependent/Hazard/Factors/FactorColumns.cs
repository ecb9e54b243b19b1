using System.Text.RegularExpressions;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>One measure's numbers in a table of factors, which is laid out as OpenQuake's or is long.</summary>
/// <param name="Table">The rows of that measure.</param>
/// <param name="Levels">In the curves' unit. Null if each factor holds at all levels.</param>
/// <param name="Factors">The medians.</param>
/// <param name="Sigmas">In natural logarithms.</param>
/// <param name="IsOpenQuakes">It has a column for each measure.</param>
internal sealed partial record FactorColumns(
    Table Table,
    double[]? Levels,
    double[] Factors,
    double[] Sigmas,
    bool IsOpenQuakes
)
{
    public static FactorColumns Of(Table table, Measure measure, string unit)
    {
        BadInputException.ThrowIf(
            table.FindAny("from_mag", "from_rrup") is not null,
            "factors",
            $"{table.Source} has factors by magnitude and distance, which a hazard curve does not tell. "
                + "Give factors by level alone."
        );
        return table.Find("factor") is null
            ? OfOpenQuake(table, measure, unit)
            : OfLong(Statements.RowsOf(table, measure), measure, unit);
    }

    /// <summary>OpenQuake's sigma is in natural logarithms.</summary>
    private static FactorColumns OfOpenQuake(Table table, Measure measure, string unit)
    {
        var factors = table.Columns.FirstOrDefault(column => MeasureIn(column.Name) == measure)
            ?? throw Lacking(table, measure);
        var scatters = ScatterColumns(table);
        var sigmas = scatters.Find(column => MeasureIn(AfterSigma(column)) == measure);
        if (sigmas is null && scatters.Find(column => MeasureIn(AfterSigma(column)) is null) is { } odd)
            throw new BadInputException($"{table.Source}: head {odd.Name} as sigma_{factors.Name}, if it is in ln.");

        // Only OpenQuake's own tables, which have ampcodes, are known to be in its units.
        string? usualUnit = table.Find("ampcode") is null ? null : CurveQuantity.OpenQuakesUnit(measure);
        double[]? levels = LevelsIn(table, unit, usualUnit);
        return new FactorColumns(table, levels, [.. table.Numbers(factors.Name)], Scaled(table, sigmas, 1), true);
    }

    private static FactorColumns OfLong(Table table, Measure measure, string unit)
    {
        if (Statements.MeasureOf(table) is { } own && own != measure)
            throw Lacking(table, measure);

        double[]? levels = LevelsIn(table, unit, usualUnit: null);
        return new FactorColumns(table, levels, [.. table.Numbers("factor", "ratio")], SigmasOfLong(table), false);
    }

    private static double[] SigmasOfLong(Table table)
    {
        if (ScatterColumns(table) is not [var sigma, ..])
            return new double[table.RowCount];

        string written = AfterSigma(sigma);
        double[] sigmas = Scaled(table, sigma, written == "log10" ? Math.Log(10) : 1);
        BadInputException.ThrowIf(
            written is not ("ln" or "log10") && sigmas.Any(value => value > 0),
            "factors",
            $"{table.Source}: the column {sigma.Name} does not say its base. Head it sigma_ln or sigma_log10."
        );
        return sigmas.All(double.IsNaN) ? new double[table.RowCount] : sigmas;
    }

    /// <summary>Any that looks like a scatter, so that none is taken as absent for its spelling.</summary>
    private static List<Column> ScatterColumns(Table table) =>
        [.. table.Columns.Where(column => Scatter().IsMatch(Words.Key(column.Name)))];

    /// <summary>"ln" of sigma_ln, and "pga" of sigma_PGA.</summary>
    private static string AfterSigma(Column column) =>
        Words.Key(column.Name).Replace("sigma", "").Trim('_', '-', ' ', '(', ')', '[', ']');

    private static Measure? MeasureIn(string text) => Measure.TryParse(text, null, out var measure) ? measure : null;

    [GeneratedRegex("sigma|σ|(?<![a-z])(sd|std|stdev|stddev)(?![a-z])")]
    private static partial Regex Scatter();

    private static double[]? LevelsIn(Table table, string unit, string? usualUnit)
    {
        if (table.FindAny("level") is not { } column)
        {
            if (table.Columns.FirstOrDefault(other => Words.Key(other.Name).Contains("level")) is { } like)
                throw new BadInputException($"{table.Source}: head the column {like.Name} as level, with its unit.");
            return null;
        }

        string? own = column.Quantity.Unit ?? Statements.Of(table, "unit") ?? usualUnit;
        if (Units.Factor(own, unit) is { } scale)
            return Scaled(table, column, scale);

        string fault = own is null ? "does not say its unit" : $"is in {own}, but the curves are in {unit}";
        throw new BadInputException($"{table.Source}: the column {column.Name} {fault}. Head it like level ({unit}).");
    }

    private static double[] Scaled(Table table, Column? column, double scale) =>
        column is null ? new double[table.RowCount] : [.. table.Numbers(column.Name).Select(value => scale * value)];

    private static BadInputException Lacking(Table table, Measure measure) =>
        new(
            $"{table.Source} has no factors for {measure.Title}, which the curves are of. "
                + $"It needs a column {measure}, or the columns level and factor with rows of that measure."
        )
        {
            Option = "factors",
        };
}
