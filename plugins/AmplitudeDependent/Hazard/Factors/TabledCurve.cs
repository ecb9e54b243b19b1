namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>Makes one site's rows into a factor. As in OpenQuake, it is straight in the level between them.</summary>
internal static class TabledCurve
{
    /// <summary>In ln of the level: knots so close follow a straight line in the level.</summary>
    private const double KnotStep = 0.03;

    /// <summary>A stretch from level 0 is followed down to this share of its end.</summary>
    private const double NearZero = 1e-3;

    /// <summary>Our mark: a factor that changes by less between its two lowest levels is linear below them.</summary>
    private const double Flat = 0.02;

    /// <param name="columns">Of the whole table.</param>
    /// <param name="rows">The site's.</param>
    /// <param name="sigma">In place of the table's, if it is set.</param>
    public static FactorCurve Of(FactorColumns columns, int[] rows, double? sigma)
    {
        Knot[] given = [.. Checked(columns, rows, sigma)];
        List<Knot> knots = given[0].Level > 0 ? [given[0]] : [];
        foreach (var (low, high) in given.Zip(given.Skip(1)))
        {
            double from = Math.Log(low.Level > 0 ? low.Level : NearZero * high.Level);
            var levels = FactorCurve.Knots(from, Math.Log(high.Level), KnotStep).Skip(1).Select(Math.Exp);
            knots.AddRange(levels.Select(level => Between(low, high, level)));
        }

        if (knots.Count == 0)
            knots.Add(given[0] with { Level = 1 });
        return new FactorCurve(
            [.. knots.Select(knot => Math.Log(knot.Level))],
            [.. knots.Select(knot => Math.Log(knot.Factor))],
            [.. knots.Select(knot => knot.Sigma)]
        )
        {
            Known = KnownRange(given),
        };
    }

    private static IEnumerable<Knot> Checked(FactorColumns columns, int[] rows, double? sigma)
    {
        double? before = null;
        foreach (int row in rows.OrderBy(row => columns.Levels?[row]))
        {
            var knot = new Knot(columns.Levels?[row] ?? 0, columns.Factors[row], sigma ?? columns.Sigmas[row]);
            string? wrong = knot switch
            {
                { Level: not >= 0 } => "the level is empty or negative. Give the bedrock motion itself.",
                { Factor: not > 0 } => "the factor is empty or not above 0. Give the ratio, and not its logarithm.",
                { Sigma: not >= 0 } => "sigma is empty or negative. Write 0 for no scatter.",
                _ when knot.Level == before => "an earlier row has the same site and level. Remove one.",
                _ => null,
            };
            if (wrong is not null)
                throw columns.Table.Fault(row, wrong);

            before = knot.Level;
            yield return knot;
        }
    }

    private static Knot Between(Knot low, Knot high, double level)
    {
        double share = (level - low.Level) / (high.Level - low.Level);
        return new Knot(level, double.Lerp(low.Factor, high.Factor, share), double.Lerp(low.Sigma, high.Sigma, share));
    }

    /// <summary>A factor that is the same at several levels, or has none, is meant for any.</summary>
    private static Interval KnownRange(Knot[] given)
    {
        if (given is [{ Level: > 0 } only])
            return new Interval(Math.Log(only.Level), Math.Log(only.Level));
        if (given.All(knot => knot.Factor == given[0].Factor))
            return default;

        bool startsLinear = given[0].Level == 0 || Math.Abs(given[1].Factor / given[0].Factor - 1) < Flat;
        return new Interval(startsLinear ? null : Math.Log(given[0].Level), Math.Log(given[^1].Level));
    }

    private readonly record struct Knot(double Level, double Factor, double Sigma);
}
