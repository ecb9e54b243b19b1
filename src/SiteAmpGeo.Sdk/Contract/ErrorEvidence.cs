namespace SiteAmpGeo.Sdk;

/// <summary>What the sizes of errors say of their scale, where their positive values are to be logged.</summary>
internal sealed class ErrorEvidence
{
    /// <summary>Our mark: a typical error of a factor of 10 is no measurement.</summary>
    private const double MostTypicalLogError = 1;

    /// <summary>Our mark: values scatter at least as much as their errors, so chance seldom gives this ratio.</summary>
    private const double MostErrorOverScatter = 3;

    /// <summary>Our mark: errors that follow their values this closely are likely a share of them.</summary>
    private const double MostCorrelationWithValue = 0.9;

    /// <summary>Our mark: a slope of log error on log value this near to 1 is that of a share.</summary>
    private const double SlopeTolerance = 0.25;

    /// <summary>Our mark: the slope must be this many standard errors above a half.</summary>
    private const double SlopeStandardErrors = 2;

    /// <summary>Our mark: an error under this share of its value is more likely on another scale.</summary>
    private const double LeastShareOfValue = 0.005;

    private const int FewestToJudgeByScatter = 8;

    private static readonly double Ln10 = Math.Log(10);

    private readonly double[] logValues;
    private readonly double[] logErrors;

    /// <summary>The median of error over value.</summary>
    private readonly double typicalShare;

    /// <param name="uncertain">At least one, with its error as the column has it, and above 0.</param>
    public ErrorEvidence(IReadOnlyList<Sample> uncertain)
    {
        logValues = [.. uncertain.Select(sample => Math.Log10(sample.Value))];
        logErrors = [.. uncertain.Select(sample => Math.Log10(sample.Error))];
        Typical = Middle(uncertain.Select(sample => sample.Error));
        typicalShare = Middle(uncertain.Select(sample => sample.Error / sample.Value));
    }

    /// <summary>The median error.</summary>
    public double Typical { get; }

    /// <summary>The standard deviation of the values' log10.</summary>
    public double Scatter => Math.Sqrt(Covariance(logValues, logValues));

    public bool AreTooLargeForLogs => Typical >= MostTypicalLogError;

    public bool RulesOutLog10 => AreTooLargeForLogs || DwarfsScatter(Typical);

    public bool RulesOutLn => AreTooLargeForLogs || DwarfsScatter(Typical / Ln10);

    public bool AllowsUnitOfValues => typicalShare is > LeastShareOfValue and < 1;

    public bool GrowWithValues => CanJudge && Correlation > MostCorrelationWithValue;

    /// <summary>Errors in log units have no cause to be in proportion to their values.</summary>
    public bool AreInProportion
    {
        get
        {
            if (!CanJudge)
                return false;

            double spread = Covariance(logValues, logValues);
            double slope = Covariance(logValues, logErrors) / spread;
            double unexplained = Math.Max(0, Covariance(logErrors, logErrors) - slope * slope * spread);
            double doubt = SlopeStandardErrors * Math.Sqrt(unexplained / spread / (logValues.Length - 2));
            return slope - doubt > 0.5 && Math.Abs(slope - 1) <= Math.Max(SlopeTolerance, doubt);
        }
    }

    private bool CanJudge => logValues.Length >= FewestToJudgeByScatter && logValues.Distinct().Count() > 1;

    private double Correlation =>
        Covariance(logValues, logErrors) / (Scatter * Math.Sqrt(Covariance(logErrors, logErrors)));

    private static double Middle(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return sorted[sorted.Length / 2];
    }

    private static double Covariance(double[] x, double[] y)
    {
        double meanX = x.Average();
        double meanY = y.Average();
        return x.Zip(y, (a, b) => (a - meanX) * (b - meanY)).Sum() / (x.Length - 1);
    }

    private bool DwarfsScatter(double logError) => CanJudge && logError > MostErrorOverScatter * Scatter;
}
