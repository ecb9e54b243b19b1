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

    public Surface ToSurface(IReadOnlyList<ShakingBand> bands, RunContext context) =>
        new(bands.Select(band => band.Band), at =>
        {
            var cells = CellsAt(at, context);
            return [.. bands.Select(band => band.ValuesOf(cells))];
        });

    /// <summary>Null for a place that lacks a usable soil or motion.</summary>
    private Cell?[] CellsAt(Locations at, RunContext context)
    {
        var sites = response.At(at, context);
        var motions = motion.Evaluate(at);
        var motionDeviations = motion.LogDeviation(at);

        var cells = new Cell?[at.Count];
        for (int i = 0; i < cells.Length; i++)
        {
            if (sites[i] is { } site && motions[i] > 0)
                cells[i] = Amplify(site, motions[i], motionDeviations?[i] ?? 0);
        }

        if (motions.Any(value => value <= 0))
            context.Warn(NotPositive);
        WarnIfOutsideRange(cells, context);
        return cells;
    }

    private Cell Amplify(Site site, double givenMotion, double motionDeviation)
    {
        double referenceMotion = givenMotion * toReferenceMotion;
        var amplified = site.Amplify(referenceMotion, motionDeviation);
        return new Cell(site, referenceMotion * amplified.Factor, amplified);
    }

    private void WarnIfOutsideRange(Cell?[] cells, RunContext context)
    {
        if (cells.Any(cell => cell is { Amplified.Range: not FitRange.Inside }))
        {
            context.Warn(
                $"Some places are outside the fit's range ({response.Model.DescribeRange()}). "
                    + "Their factor is that at its edge, and the band 'range' marks them."
            );
        }
    }
}
