namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The spans of years that the curves' probabilities are for. None is ever converted to another.</summary>
/// <param name="OfRows">Each row's.</param>
/// <param name="Picked">Those that are worked out, rising.</param>
internal sealed record CurveYears(double[] OfRows, double[] Picked)
{
    private static readonly string[] Keys = ["years", "investigation_time"];

    public static CurveYears Of(Table table, IReadOnlyList<double> given)
    {
        double[] ofRows = Stated(table) ?? [.. Enumerable.Repeat(Only(given, table), table.RowCount)];
        int wrong = Array.FindIndex(ofRows, years => !(years > 0));
        if (wrong >= 0)
            throw table.Fault(wrong, "the span of years is missing, or no number above 0. Write it like 30.");

        double[] own = [.. ofRows.Distinct().Order()];
        double[] lacking = [.. given.Except(own)];
        BadInputException.ThrowIf(
            lacking.Length > 0,
            "years",
            $"{table.Source} has curves for {string.Join(" and ", own)} years, "
                + $"and none for {string.Join(" or ", lacking)}. "
                + "A span is never converted, since J-SHIS's sources are not Poisson. For sources that are, "
                + "P in T years is 1 - (1 - P)^(t/T) in the curves' t years: give that in probabilities."
        );
        return new CurveYears(ofRows, given.Count > 0 ? [.. own.Intersect(given)] : own);
    }

    private static double[]? Stated(Table table)
    {
        if (table.FindAny(Keys) is { } column && table.Numbers(column.Name).Any(double.IsFinite))
            return [.. table.Numbers(column.Name)];
        if (Statements.InComments(table, Keys) is not { } text)
            return null;
        return [.. Enumerable.Repeat(Numeral.TryParse(text, out double years) ? years : double.NaN, table.RowCount)];
    }

    private static double Only(IReadOnlyList<double> given, Table table)
    {
        BadInputException.ThrowIf(
            given.Count != 1,
            "years",
            $"{table.Source} does not say how many years its probabilities are for. Give that one span as years."
        );
        return given[0];
    }
}
