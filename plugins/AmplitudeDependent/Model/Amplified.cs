namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>What a model gives at one place.</summary>
/// <param name="Factor">F.</param>
/// <param name="FactorDeviation">Of log F.</param>
/// <param name="MotionDeviation">Of the log of the motion at the surface.</param>
/// <param name="Range">Which inputs were held at the edge of the fit's range.</param>
internal readonly record struct Amplified(
    double Factor,
    double FactorDeviation,
    double MotionDeviation,
    FitRange Range
);

/// <summary>Where a place lies against the records of a fit. The numbers are those of the band 'range'.</summary>
internal enum FitRange
{
    Inside = 1,
    SoilOutside = 2,
    MotionOutside = 3,
    BothOutside = 4,
}
