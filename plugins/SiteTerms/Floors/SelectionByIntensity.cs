namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>
/// JMA lists a motion only where the intensity reached the floor. The two residuals are correlated, so the motions that
/// are seen are too high on quiet ground (Heckman, 1979). Each is lowered by its part in the intensity's own bias.
/// </summary>
internal static class SelectionByIntensity
{
    /// <param name="design">Of reports that all have an intensity.</param>
    /// <param name="intensity">The fit to those intensities.</param>
    /// <param name="context">Takes the progress.</param>
    public static Response Correct(Design design, Regression intensity, RunContext context)
    {
        var asSeen = Response.Of(design.Network.Reports.Select(report => report.Value), bound: null);
        var motion = Regression.Fit(design, asSeen, context);
        var (slope, explained) = RegressResiduals(motion, intensity);

        var values = new double[asSeen.Values.Length];
        var weights = new double[values.Length];
        for (int report = 0; report < values.Length; report++)
        {
            var working = intensity.WorkingAt(report);
            values[report] = asSeen.Values[report] + slope * (working.Value - intensity.Response.Values[report]);
            weights[report] = 1 / (1 - explained + explained / working.Share);
        }

        return new Response(values, weights, Bound: null);
    }

    /// <summary>The motion's residual on the intensity's. A selection by the latter does not bias the slope.</summary>
    /// <returns>The slope, and the share of the variance that it explains.</returns>
    private static (double Slope, double Explained) RegressResiduals(Regression motion, Regression intensity)
    {
        double products = 0;
        double intensitySquares = 0;
        double motionSquares = 0;
        for (int report = 0; report < motion.Fitted.Length; report++)
        {
            var working = intensity.WorkingAt(report);
            double ofIntensity = working.Share * (working.Value - intensity.Fitted[report]);
            double ofMotion = motion.Response.Values[report] - motion.Fitted[report];
            products += ofIntensity * ofMotion;
            intensitySquares += ofIntensity * ofIntensity;
            motionSquares += ofMotion * ofMotion;
        }

        return (products / intensitySquares, products * products / (intensitySquares * motionSquares));
    }
}
