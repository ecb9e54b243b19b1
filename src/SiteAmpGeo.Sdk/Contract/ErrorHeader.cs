using System.Text.RegularExpressions;

namespace SiteAmpGeo.Sdk;

/// <summary>What the header of a column of errors says that they are in.</summary>
internal static partial class ErrorHeader
{
    /// <summary>Null if it does not say.</summary>
    public static ErrorScale? ScaleOf(Column column, Band values)
    {
        if (LogIn(column.Name, column.Quantity) is { } log)
            return log;

        string? unit = column.Quantity.Unit;
        if (unit == "%" && values.Quantity.Unit != "%")
            return ErrorScale.Percent;

        bool saysLinear = Words.Key(column.Name).Contains("linear", StringComparison.Ordinal);
        bool hasUnitOfValues = unit is not null && unit == values.Quantity.Unit;
        return saysLinear || hasUnitOfValues || Units.Recognize(unit) is not null ? ErrorScale.Linear : null;
    }

    /// <summary>The logarithm that a header or its unit names, if any.</summary>
    public static ErrorScale? LogIn(string header, Quantity quantity)
    {
        string words = Words.Key($"{header} {quantity.Unit}");
        if (SaysLog10().IsMatch(words))
            return ErrorScale.Log10;
        return SaysLn().IsMatch(words) ? ErrorScale.Ln : null;
    }

    /// <summary>It names no scale, yet speaks against the value's unit, as sd_log, cv and sd (dB) do.</summary>
    public static bool HintsAtOtherScale(Column column) =>
        column.Quantity.Unit is not null || SaysRelative().IsMatch(Words.Key(column.Name));

    /// <summary>As avs30_sd is after avs30.</summary>
    public static bool IsNamedAfter(Column column, Band values) =>
        Words.Key(column.Name).Contains(Units.Split(values.Name).Name, StringComparison.Ordinal);

    [GeneratedRegex(@"log_?10|常用対数|(?<![a-z])dex(?![a-z])")]
    private static partial Regex SaysLog10();

    [GeneratedRegex(@"(?<![a-z])(sigma|sd|std)?(ln(sd|std|sig|pg|sa|vs|(?![a-z]))|log_?e(?![a-z]))|natural|自然対数")]
    private static partial Regex SaysLn();

    [GeneratedRegex(
        @"log(?!ged)|対数|変動係数|相対|perc|factor|(?<![a-z])(cv|cov|rel|relative|rsd|gsd|pct|db)(?![a-z])"
    )]
    private static partial Regex SaysRelative();
}
