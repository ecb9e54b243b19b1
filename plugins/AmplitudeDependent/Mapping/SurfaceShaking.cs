using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The shaking at one place.</summary>
/// <param name="Soil">AVS30 or Sn, as given.</param>
/// <param name="Motion">At the surface, in the measure's unit.</param>
/// <param name="Amplified">The factor, and the deviations.</param>
internal readonly record struct Cell(double Soil, double Motion, Amplified Amplified)
{
    /// <summary>Has a meaning only where the motion is PGV.</summary>
    public (double Intensity, double Slope) Jma { get; } = JmaScale.FromPgv(Motion);
}

/// <summary>Applies a model at each place: the motion at the surface is F times the reference motion.</summary>
internal sealed class SurfaceShaking(AmplitudeModel model, ReferenceMotion motion, MuCorrection mu, Surface soil)
{
    // Values beyond these are taken for the other index, or for another unit.
    private const double LargestPlausibleSn = 3;
    private const double LeastPlausibleAvs30 = 10;

    private readonly bool isSn = model.Soil == SoilIndex.Sn;
    private readonly double toReferenceMotion = motion.FactorToUnitOf(model.Measure) * mu.Factor;

    public Surface ToSurface(IReadOnlyList<ShakingBand> bands, RunContext context) =>
        new(bands.Select(band => band.Band), at =>
        {
            var cells = CellsAt(at, context);
            return [.. bands.Select(band => band.ValuesOf(cells))];
        });

    /// <summary>Null for a place that lacks a usable soil or motion.</summary>
    private Cell?[] CellsAt(Locations at, RunContext context)
    {
        var soils = soil.Evaluate(at);
        var motions = motion.Surface.Evaluate(at);
        var soilDeviations = isSn ? soil.Deviation(at) : soil.LogDeviation(at);
        var motionDeviations = motion.Surface.LogDeviation(at);

        var cells = new Cell?[at.Count];
        for (int i = 0; i < cells.Length; i++)
        {
            if (IsImplausible(soils[i]))
                throw ImplausibleSoil(soils[i]);
            if (IsUsable(soils[i]) && motions[i] > 0)
                cells[i] = Amplify(soils[i], motions[i], soilDeviations?[i] ?? 0, motionDeviations?[i] ?? 0);
        }

        if (motions.Any(value => value <= 0) || (!isSn && soils.Any(value => value <= 0)))
            context.Warn("The motion or AVS30 is zero or negative at some places, which get no value.");
        WarnIfOutsideRange(cells, context);
        return cells;
    }

    private Cell Amplify(double soilValue, double givenMotion, double soilDeviation, double motionDeviation)
    {
        double referenceMotion = givenMotion * toReferenceMotion;
        var amplified = model.Apply(soilValue, referenceMotion, soilDeviation, motionDeviation);
        return new Cell(soilValue, referenceMotion * amplified.Factor, amplified);
    }

    private bool IsUsable(double soilValue) => isSn ? !double.IsNaN(soilValue) : soilValue > 0;

    private bool IsImplausible(double soilValue) =>
        isSn ? Math.Abs(soilValue) > LargestPlausibleSn : soilValue is > 0 and < LeastPlausibleAvs30;

    private BadInputException ImplausibleSoil(double soilValue)
    {
        string expected = isSn ? "Sn" : "AVS30 in m/s";
        string message =
            $"The soil has the value {Numeral.Format(soilValue)}, which is no {expected}. "
            + "Check that it is the index that the model is for.";
        return new BadInputException(message) { Option = "soil" };
    }

    private void WarnIfOutsideRange(Cell?[] cells, RunContext context)
    {
        if (cells.Any(cell => cell is { Amplified.Range: not FitRange.Inside }))
        {
            context.Warn(
                $"Some places are outside the fit's range ({model.DescribeRange()}). "
                    + "Their factor is that at its edge, and the band 'range' marks them."
            );
        }
    }
}
