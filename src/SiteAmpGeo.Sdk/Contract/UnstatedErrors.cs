namespace SiteAmpGeo.Sdk;

/// <summary>Settles, under the log transform, the scale of errors for which nobody has stated one.</summary>
internal sealed class UnstatedErrors(Column column, Band band, string source, ErrorEvidence evidence)
{
    private const string AskForScale =
        "Say what they are in, with kriging's error-scale or in the header: (linear), (%), (ln) or (log10).";

    private string Subject => $"{source}: the errors in {column.Name}, typically {Numeral.Format(evidence.Typical)},";

    /// <summary>True for the value's own unit, and false for log10 units.</summary>
    /// <exception cref="BadInputException">They are not in log10 units, and the rest is open.</exception>
    public bool AreLinear(RunContext context)
    {
        bool mayBeLinear = evidence.AllowsUnitOfValues && !ErrorHeader.HintsAtOtherScale(column);
        if (evidence.RulesOutLog10)
        {
            bool isNotLn = evidence.RulesOutLn || evidence.AreInProportion || ErrorHeader.IsNamedAfter(column, band);
            BadInputException.ThrowIf(!(mayBeLinear && isNotLn), "error", NotLog10());
            return true;
        }

        if (mayBeLinear && evidence.AreInProportion)
        {
            context.Warn(
                $"{Subject} grow with {band.Name} in proportion, so they are taken to be in its own unit. "
                    + "If they are in log10 units, set error-scale to log10, or put (log10) in the header."
            );
            return true;
        }

        if (evidence.GrowWithValues)
        {
            context.Warn(
                $"{Subject} are taken to be in log10 units, "
                    + $"but grow with {band.Name} as errors in its own unit do. {AskForScale}"
            );
        }
        return false;
    }

    private string NotLog10() =>
        evidence.AreTooLargeForLogs
            ? $"{Subject} are too large to be in log10 units, "
                + $"and are not plainly in the unit of {band.Name}. {AskForScale}"
            : $"{Subject} cannot be in log10 units, as the log transform takes them: "
                + $"log10 of {band.Name} itself scatters by only {Numeral.Format(evidence.Scatter)}. {AskForScale}";
}
