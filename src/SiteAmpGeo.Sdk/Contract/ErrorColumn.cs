namespace SiteAmpGeo.Sdk;

/// <summary>Settles what a column of measurement errors is in, and brings it to the scale of a method.</summary>
internal sealed class ErrorColumn
{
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

    /// <summary>Nothing states their scale, and their sizes show it to be the value's unit.</summary>
    private bool seemLinear;

    public ErrorColumn(Column column, Band band, ErrorScale? given, string source)
    {
        this.column = column;
        this.band = band;
        this.source = source;

        var byHeader = ErrorHeader.ScaleOf(column, band);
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
            logOfValues = ErrorHeader.LogIn(band.Name, band.Quantity);
            valuesAreTakenAsLogs = logOfValues is null && band.Quantity.Unit is null && IsLog(stated);
            if (valuesAreTakenAsLogs)
                logOfValues = stated;
        }

        if (stated == ErrorScale.Linear && band.Quantity.Unit is { } unit && unit != column.Quantity.Unit)
            unitFactor = ColumnNumbers.FactorTo(unit, column, source);
    }

    /// <summary>What was assumed or converted. Null where the errors plainly are on the method's scale.</summary>
    public string? Note
    {
        get
        {
            string subject = $"{band.Name}: the errors in {column.Name}";
            if (seemLinear)
            {
                return $"{subject} are taken to be in the value's unit, by their size, and were converted to log10 "
                    + "units. If they are in percent or another scale, give error-scale.";
            }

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
        if ((seemLinear ? ErrorScale.Linear : stated) is not { } scale || scale == Wanted || isInUnitOfValues)
            return error * unitFactor;

        return error * unitFactor * SizeOf(Wanted, value) / SizeOf(scale, value);
    }

    /// <summary>Settles by the numbers, not yet converted, what neither the user nor the headers say.</summary>
    public void Settle(IEnumerable<Sample> samples, RunContext context)
    {
        Sample[] uncertain = [.. samples.Where(sample => sample.Error > 0)];
        if (uncertain.Length == 0)
            return;

        WarnIfValuesMayNotBeLogs(uncertain, context);
        if (stated is null && band.Scale == Scale.Log10)
            seemLinear = new UnstatedErrors(column, band, source, new ErrorEvidence(uncertain)).AreLinear(context);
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
}
