using System.Text.RegularExpressions;

namespace SiteAmpGeo.Sdk;

/// <summary>Settles what a column of measurement errors is in, and brings it to the scale of a method.</summary>
internal sealed partial class ErrorColumn
{
    private const string AskForScale =
        "Say what they are in, with kriging's error-scale or in the header: (linear), (%), (ln) or (log10).";

    /// <summary>Our mark: a typical error of a factor of 10 is no measurement.</summary>
    private const double MostTypicalLogError = 1;

    /// <summary>Our mark: values scatter at least as much as their errors, so chance seldom gives this ratio.</summary>
    private const double MostErrorOverScatter = 3;

    /// <summary>Our mark: errors that follow their values this closely are likely a share of them.</summary>
    private const double MostCorrelationWithValue = 0.9;

    private const int FewestToJudgeByScatter = 8;

    private static readonly double Ln10 = Math.Log(10);

    private readonly Column column;
    private readonly Band band;
    private readonly string source;

    /// <summary>Null if neither the user nor the header says.</summary>
    private readonly ErrorScale? stated;

    /// <summary>Set if the values are logarithms already, and are used as they are.</summary>
    private readonly ErrorScale? logOfValues;

    private readonly bool valuesAreTakenAsLogs;

    /// <summary>From the column's unit to the values'.</summary>
    private readonly double unitFactor = 1;

    public ErrorColumn(Column column, Band band, ErrorScale? given, string source)
    {
        this.column = column;
        this.band = band;
        this.source = source;

        var byHeader = ScaleInHeader();
        BadInputException.ThrowIf(
            given is not null && byHeader is not null && given != byHeader,
            "error-scale",
            $"{source}: the header {column.Name} says that its errors are in {Describe(byHeader)}, "
                + $"and error-scale says {Describe(given)}. Correct one of them."
        );
        stated = given ?? byHeader;

        if (band.Scale == Scale.Linear)
        {
            // Values with no unit, such as station terms, are taken as the logarithms that their errors are of.
            logOfValues = LogIn(band.Name, band.Quantity);
            valuesAreTakenAsLogs = logOfValues is null && band.Quantity.Unit is null && IsLog(stated);
            if (valuesAreTakenAsLogs)
                logOfValues = stated;
        }

        if (stated == ErrorScale.Linear && band.Quantity.Unit is { } unit)
            unitFactor = ColumnNumbers.FactorTo(unit, column, source);
    }

    /// <summary>What was assumed or converted. Null where the errors plainly are on the method's scale.</summary>
    public string? Note
    {
        get
        {
            string subject = $"{band.Name}: the errors in {column.Name}";
            if (stated is null)
                return band.Scale == Scale.Log10 ? $"{subject} are taken to be in log10 units." : null;
            if (stated == Wanted && unitFactor == 1)
                return null;

            string from = unitFactor == 1 ? Describe(stated) : column.Quantity.Unit!;
            return $"{subject} were converted from {from} to {Describe(Wanted)}.";
        }
    }

    private ErrorScale Wanted => band.Scale == Scale.Log10 ? ErrorScale.Log10 : logOfValues ?? ErrorScale.Linear;

    /// <summary>To first order, by way of the relative error: d(ln x) = dx / |x| = ln 10 d(log10 x).</summary>
    public double Convert(double error, double value)
    {
        bool isInUnitOfValues = stated == ErrorScale.Linear && band.Scale == Scale.Linear;
        if (stated is not { } scale || scale == Wanted || isInUnitOfValues)
            return error * unitFactor;

        return error * unitFactor * SizeOf(Wanted, value) / SizeOf(scale, value);
    }

    /// <summary>Tests what neither the user nor the headers say against the numbers themselves.</summary>
    public void CheckAssumption(IEnumerable<Sample> samples, RunContext context)
    {
        Sample[] uncertain = [.. samples.Where(sample => sample.Error > 0)];
        if (uncertain.Length == 0)
            return;

        WarnIfValuesMayNotBeLogs(uncertain, context);
        if (stated is null && band.Scale == Scale.Log10)
            RequireSizeOfLogs(uncertain, context);
    }

    /// <summary>Errors that are only assumed to be in log10 units must look as if they are.</summary>
    private void RequireSizeOfLogs(Sample[] uncertain, RunContext context)
    {
        double typical = uncertain.Select(sample => sample.Error).Order().ElementAt(uncertain.Length / 2);
        string subject = $"{source}: the errors in {column.Name}, typically {Numeral.Format(typical)},";
        BadInputException.ThrowIf(
            typical >= MostTypicalLogError,
            "error",
            $"{subject} are too large to be in log10 units, as the log transform takes them. "
                + $"They look as if they are in the unit of {band.Name}. {AskForScale}"
        );
        if (uncertain.Length < FewestToJudgeByScatter)
            return;

        double[] logValues = [.. uncertain.Select(sample => Math.Log10(sample.Value))];
        double scatter = Math.Sqrt(Covariance(logValues, logValues));
        BadInputException.ThrowIf(
            typical > MostErrorOverScatter * scatter && logValues.Distinct().Count() > 1,
            "error",
            $"{subject} cannot be in log10 units, as the log transform takes them: "
                + $"log10 of {band.Name} itself scatters by only {Numeral.Format(scatter)}. {AskForScale}"
        );

        double[] logErrors = [.. uncertain.Select(sample => Math.Log10(sample.Error))];
        if (Correlation(logValues, logErrors) > MostCorrelationWithValue)
        {
            context.Warn(
                $"{subject} are taken to be in log10 units, "
                    + $"but grow with {band.Name} as errors in its own unit do. {AskForScale}"
            );
        }
    }

    /// <summary>Logarithms of either sign need no word. Positive values may as well be amplifications.</summary>
    private void WarnIfValuesMayNotBeLogs(Sample[] samples, RunContext context)
    {
        if (valuesAreTakenAsLogs && samples.All(sample => sample.Value > 0))
        {
            context.Warn(
                $"{source}: the errors in {column.Name} are in {Describe(stated)}, so {band.Name} is taken to be too. "
                    + "If it is not a logarithm, use the log transform, or state its unit."
            );
        }
    }

    private static bool IsLog(ErrorScale? scale) => scale is ErrorScale.Log10 or ErrorScale.Ln;

    /// <summary>An error of 1 in ln x, on each scale.</summary>
    private static double SizeOf(ErrorScale scale, double value) =>
        scale switch
        {
            ErrorScale.Linear => Math.Abs(value),
            ErrorScale.Percent => 100,
            ErrorScale.Log10 => 1 / Ln10,
            _ => 1,
        };

    private static string Describe(ErrorScale? scale) =>
        scale switch
        {
            ErrorScale.Percent => "percent of the value",
            ErrorScale.Log10 => "log10 units",
            ErrorScale.Ln => "natural-log units",
            _ => "the value's unit",
        };

    private static ErrorScale? LogIn(string header, Quantity quantity)
    {
        string words = Words.Key($"{header} {quantity.Unit}");
        if (SaysLog10().IsMatch(words))
            return ErrorScale.Log10;
        return SaysLn().IsMatch(words) ? ErrorScale.Ln : null;
    }

    private static double Covariance(double[] x, double[] y)
    {
        double meanX = x.Average();
        double meanY = y.Average();
        return x.Zip(y, (a, b) => (a - meanX) * (b - meanY)).Sum() / (x.Length - 1);
    }

    private static double Correlation(double[] x, double[] y) =>
        Covariance(x, y) / Math.Sqrt(Covariance(x, x) * Covariance(y, y));

    [GeneratedRegex(@"log_?10|常用対数|(?<![a-z])dex(?![a-z])")]
    private static partial Regex SaysLog10();

    [GeneratedRegex(@"(?<![a-z])(sigma|sd|std)?(ln(sd|std|sig|pg|sa|vs|(?![a-z]))|log_?e(?![a-z]))|natural|自然対数")]
    private static partial Regex SaysLn();

    private ErrorScale? ScaleInHeader()
    {
        if (LogIn(column.Name, column.Quantity) is { } log)
            return log;

        string? unit = column.Quantity.Unit;
        if (unit == "%" && band.Quantity.Unit != "%")
            return ErrorScale.Percent;

        bool saysLinear = Words.Key(column.Name).Contains("linear", StringComparison.Ordinal);
        return saysLinear || Units.Recognize(unit) is not null ? ErrorScale.Linear : null;
    }
}
