namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>One place, ready to amplify a motion of any level.</summary>
internal readonly record struct Site(AmplitudeModel Model, SoilAt Soil)
{
    /// <summary>The factor and its scatter. The deviations are NaN if the model's scatter is unknown.</summary>
    /// <param name="motion">On the reference ground, in the measure's unit.</param>
    /// <param name="motionDeviation">Of log motion.</param>
    public Amplified Amplify(double motion, double motionDeviation = 0) =>
        Model.Apply(Soil.Value, motion, Soil.Deviation, motionDeviation);
}
