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

    public static string DescribeMu(double mu) =>
        $"The fit's records are {Numeral.Format(Math.Pow(10, mu))} times Kanno's motion on average "
        + $"(mu = {mu:0.000})";

    public string Describe()
    {
        string subject = $"{Measure.Title} over {Ground} ground, by {Basis}";
        return HasRange ? $"{subject}: {DescribeRange()}." : $"{subject}. Its range is unknown, so nothing is flagged.";
    }

    public string DescribeRange() => $"{Soil.Title()} {SoilRange}, and {MotionRange} {Measure.Unit}";

    /// <summary>Which of AVS30 or Sn, and the motion on reference ground, lie outside its records.</summary>
    public FitRange RangeOf(double soil, double motion) =>
        (SoilRange.Hold(soil) != soil, MotionRange.Hold(motion) != motion) switch
        {
            (false, false) => FitRange.Inside,
            (true, false) => FitRange.SoilOutside,
            (false, true) => FitRange.MotionOutside,
            (true, true) => FitRange.BothOutside,
        };
}
