using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The shaking at one place.</summary>
/// <param name="Site">Its ground.</param>
/// <param name="Motion">At the surface, in the measure's unit.</param>
/// <param name="Amplified">The factor, and the deviations.</param>
internal readonly record struct Cell(Site Site, double Motion, Amplified Amplified)
{
    /// <summary>Has a meaning only where the motion is PGV.</summary>
    public (double Intensity, double Slope) Jma { get; } = JmaScale.FromPgv(Motion);
}

/// <summary>Applies a model at each place: the motion at the surface is F times the reference motion.</summary>
internal sealed class SurfaceShaking(SiteResponse response, Surface motion, MuCorrection mu)
{
    public const string NotPositive = "The motion or AVS30 is zero or negative at some places, which get no value.";

    private readonly double toReferenceMotion = response.ToModelsUnit * mu.Factor;

    public Surface ToSurface(ShakingBand[] bands, RunContext context) =>
        new(bands.Select(band => band.Band), at => Evaluate(bands, at, context));

    /// <summary>A place that lacks a usable soil or motion is NaN in every band.</summary>
    private double[][] Evaluate(ShakingBand[] bands, Locations at, RunContext context)
    {
        var sites = response.At(at, context);
        var motions = motion.Evaluate(at);
        var motionDeviations = motion.LogDeviation(at);

        double[][] values = Array.ConvertAll(bands, _ => Enumerable.Repeat(double.NaN, at.Count).ToArray());
        bool isAnyOutsideRange = false;
        for (int i = 0; i < motions.Length; i++)
        {
            if (sites[i] is { } site && motions[i] > 0)
            {
                var cell = Amplify(site, motions[i], motionDeviations?[i] ?? 0);
                isAnyOutsideRange |= cell.Amplified.Range != FitRange.Inside;
                for (int band = 0; band < bands.Length; band++)
                    values[band][i] = bands[band].Value(cell);
            }
        }

        if (motions.Any(value => value <= 0))
            context.Warn(NotPositive);
        if (isAnyOutsideRange)
            WarnOfRange(context);
        return values;
    }

    private Cell Amplify(Site site, double givenMotion, double motionDeviation)
    {
        double referenceMotion = givenMotion * toReferenceMotion;
        var amplified = site.Amplify(referenceMotion, motionDeviation);
        return new Cell(site, referenceMotion * amplified.Factor, amplified);
    }

    private void WarnOfRange(RunContext context) =>
        context.Warn(
            $"Some places are outside the fit's range ({response.Model.DescribeRange()}). "
                + "Their factor is that at its edge, and the band 'range' marks them."
        );
}
