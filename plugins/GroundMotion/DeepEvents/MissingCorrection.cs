using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>Says about how much a correction would have been, where there is no line to measure it from.</summary>
internal sealed class MissingCorrection(MotionModel model, Plate plate, IReadOnlyList<MappedMeasure> measures)
{
    /// <summary>Our mark, in log10: about 10 %.</summary>
    private const double Notable = 0.04;

    public void Warn(bool isPlateTermApplied, RunContext context)
    {
        if (model.FeatureFor(plate) is not { } feature)
            return;

        (double ForeArc, double BackArc) Logs(MappedMeasure measure)
        {
            var correction = model.Correction(measure, plate);
            double ofPlate = isPlateTermApplied ? 0 : model.PlateTerm(measure, plate);
            double km = model.Scenario.DepthKm;
            return (correction(km, feature.ForeArcKm) + ofPlate, correction(km, feature.BackArcKm) + ofPlate);
        }

        double Size(MappedMeasure measure) =>
            Math.Max(Math.Abs(Logs(measure).ForeArc), Math.Abs(Logs(measure).BackArc));

        var worst = measures.MaxBy(Size);
        if (Size(worst) < Notable)
            return;

        var (foreArc, backArc) = Logs(worst);
        context.Warn(
            $"The motion is not corrected for the anomalous intensity of a deep event. In the {plate.Title()}, that "
                + $"would change {worst.Title} by about {Show(foreArc, worst)} in the fore-arc "
                + $"and {Show(backArc, worst)} in the back-arc. "
                + $"Give the {feature.Title} as a line layer, with the option {feature.Option}."
        );
    }

    private static string Show(double log, MappedMeasure measure) =>
        measure.Motion is null ? $"{2 * log:+0.0;-0.0}" : $"a factor of {Numeral.Format(Math.Pow(10, log), digits: 2)}";
}
