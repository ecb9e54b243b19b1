namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>One place, ready to amplify a motion of any level.</summary>
/// <param name="Response">What is the same for all places.</param>
/// <param name="Soil">With its errors.</param>
/// <param name="Observed">Its log F in weak motion, if an observed map has one for it.</param>
internal readonly record struct Site(SiteResponse Response, SoilAt Soil, WeakTerm? Observed)
{
    /// <summary>The share of the model's log factor that is kept.</summary>
    public double Strength => Response.Strength * Soil.Reliability;

    /// <summary>
    /// The factor and its scatter, with an input that is outside the model's range held at its edge. The deviations
    /// are NaN unless <see cref="SiteResponse.HasDeviation"/>.
    /// </summary>
    /// <param name="motion">On the reference ground, in the measure's unit.</param>
    /// <param name="motionDeviation">Of log motion.</param>
    public Amplified Amplify(double motion, double motionDeviation = 0)
    {
        double x = Response.Terms.LevelOf(motion);
        var term = AtStrength(FullTerm(x), x);
        var range = Response.Model.RangeOf(Soil.Value, motion);

        // An error in log Sr reaches log F by k2, and the log of the surface motion, F Sr, by 1 + k2.
        double k2 = range is FitRange.MotionOutside or FitRange.BothOutside ? 0 : term.ByLevel;
        double variance = Response.HasDeviation ? term.Variance : double.NaN;
        double factorVariance = variance + k2 * k2 * motionDeviation * motionDeviation;
        double motionVariance = variance + (1 + k2) * (1 + k2) * motionDeviation * motionDeviation;
        return new Amplified(Math.Pow(10, term.Value), Math.Sqrt(factorVariance), Math.Sqrt(motionVariance), range);
    }

    /// <summary>What a strength multiplies: log F at full strength, less that of typical ground.</summary>
    public double Contrast(double motion)
    {
        double x = Response.Terms.LevelOf(motion);
        return FullTerm(x).Value - Response.Terms.Typical(x).Value;
    }

    private SiteTerm FullTerm(double x)
    {
        if (Observed is not { } weak)
            return Response.Terms.At(Soil, x);

        var change = Response.Terms.Change(Soil, weak.Level, x);
        return change with { Value = weak.Value + change.Value, Variance = weak.Variance + change.Variance };
    }

    /// <summary>
    /// A strength k under 1 acts as a reliability does. The share 1 - k of the variance that the soil explained goes
    /// back into the deviation.
    /// </summary>
    private SiteTerm AtStrength(SiteTerm full, double x)
    {
        double k = Response.Strength;
        var term = full.DrawnToward(Response.Terms.Typical(x), k);
        if (k >= 1)
            return term;

        double amongSites = Response.Model.Coefficients.SoilSlope(x) * Response.SoilSpread;
        return term with { Variance = term.Variance + (1 - k) * Soil.Reliability * amongSites * amongSites };
    }
}
