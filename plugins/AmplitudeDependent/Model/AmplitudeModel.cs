using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>An amplification model, with all that is needed to apply it safely.</summary>
internal sealed record AmplitudeModel(Measure Measure, SoilIndex Soil, Coefficients Coefficients)
{
    public ReferenceGround Ground { get; init; } = ReferenceGround.Vs400;

    /// <summary>The scatter of records about it, in log10, if known.</summary>
    public double? Sigma { get; init; }

    /// <summary>Equation 3's mu, if known: log10 of its records' reference motion over Kanno's, on average.</summary>
    public double? Mu { get; init; }

    /// <summary>It was fitted to simulations, whose input motion is known, so no mu belongs to it.</summary>
    public bool IsSimulated { get; init; }

    public Covariance Covariance { get; init; } = Covariance.Zero;

    /// <summary>The AVS30 or Sn of its records.</summary>
    public Interval SoilRange { get; init; }

    public Interval MotionRange { get; init; }

    /// <summary>What it was fitted to, in words.</summary>
    public required string Basis { get; init; }

    public bool HasRange => SoilRange.HasEnd || MotionRange.HasEnd;

    /// <summary>The factor at a place, with an input that is outside the model's range held at its edge.</summary>
    /// <param name="soil">AVS30 or Sn.</param>
    /// <param name="motion">On the reference ground.</param>
    /// <param name="soilDeviation">Of log AVS30, or of Sn.</param>
    /// <param name="motionDeviation">Of log motion.</param>
    public Amplified Apply(double soil, double motion, double soilDeviation, double motionDeviation)
    {
        double heldSoil = SoilRange.Hold(soil);
        double heldMotion = MotionRange.Hold(motion);
        bool soilOutside = heldSoil != soil;
        bool motionOutside = heldMotion != motion;

        double g = Soil.ToG(heldSoil);
        double x = Math.Log10(heldMotion);
        double factor = Math.Pow(10, Coefficients.LogFactor(g, x));

        // An uncertain soil counts even where it is held, since the truth may lie inside the range.
        double bySoil = Coefficients.SoilSlope(x) * soilDeviation;
        double variance = Covariance.PredictionVariance(Sigma ?? double.NaN, g, x) + bySoil * bySoil;

        // An error in log Sr reaches log F by k2, and the log of the surface motion, F Sr, by 1 + k2.
        double k2 = motionOutside ? 0 : Coefficients.K2(g);
        double factorVariance = variance + k2 * k2 * motionDeviation * motionDeviation;
        double motionVariance = variance + (1 + k2) * (1 + k2) * motionDeviation * motionDeviation;

        var range = RangeOf(soilOutside, motionOutside);
        return new Amplified(factor, Math.Sqrt(factorVariance), Math.Sqrt(motionVariance), range);
    }

    public static string DescribeMu(double mu) =>
        $"The fit's records are {Numeral.Format(Math.Pow(10, mu))} times Kanno's motion on average "
        + $"(mu = {mu:0.000})";

    public string Describe()
    {
        string subject = $"{Measure.Title} over {Ground} ground, by {Basis}";
        return HasRange ? $"{subject}: {DescribeRange()}." : $"{subject}. Its range is unknown, so nothing is flagged.";
    }

    public string DescribeRange() => $"{Soil.Title()} {SoilRange}, and {MotionRange} {Measure.Unit}";

    private static FitRange RangeOf(bool soilOutside, bool motionOutside) =>
        (soilOutside, motionOutside) switch
        {
            (false, false) => FitRange.Inside,
            (true, false) => FitRange.SoilOutside,
            (false, true) => FitRange.MotionOutside,
            (true, true) => FitRange.BothOutside,
        };
}
