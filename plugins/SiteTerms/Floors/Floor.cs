using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>The level under which a network reports nothing.</summary>
/// <param name="Measure">What decides whether a record is reported. It need not be what is fitted.</param>
/// <param name="Level">The least value reported, in that measure's unit.</param>
/// <param name="Bound">The same on the scale of the fit, less half a step where the values are rounded.</param>
internal sealed record Floor(TermMeasure Measure, double Level, double Bound)
{
    // Our marks of a floor: so many values, and this share of all, lie within a quarter of a deviation of the least.
    // A normal tail has about one value there.
    private const int FewestAtEdge = 10;
    private const double LeastShareAtEdge = 0.02;
    private const double EdgeDeviations = 0.25;

    /// <summary>Our mark, of the values at JMA's floor. With no floor, more lie under 0.5 than at it.</summary>
    private const double MostStrayShare = 0.05;

    private const double Rounding = 1e-6;

    /// <summary>Intensity comes as whole classes, or cut to one decimal.</summary>
    private static readonly double[] IntensitySteps = [1, 0.1];

    public static Floor? Choose(SiteTermsOptions options, IReadOnlyList<Report> reports)
    {
        double[] values = [.. reports.Select(report => report.Value)];
        if (options.Floor.Level is { } level)
            return At(options.Measure, level, values);
        if (options.Floor.IsNone)
            return null;

        double[] intensities = [.. reports.Select(report => report.Intensity).Where(double.IsFinite)];
        bool mostHaveIntensity = 2 * intensities.Length > values.Length;
        var ofIntensity = mostHaveIntensity ? Find(TermMeasure.Intensity, intensities) : null;
        return ofIntensity ?? Find(options.Measure, values);
    }

    /// <summary>Whether a report lies under it, and so should not exist.</summary>
    public bool Excludes(Report report, TermMeasure fitted) =>
        (Measure == fitted ? report.Value : report.Intensity) < Bound - Rounding;

    public override string ToString() => $"{Measure.Title} {Numeral.Format(Level)} {Measure.Quantity.Unit}".TrimEnd();

    private static Floor? Find(TermMeasure measure, double[] values)
    {
        if (measure == TermMeasure.Intensity && StartAsJmasDo(values))
            return At(measure, JmaScale.Breaks[0], values);

        double least = values.Min();
        double mean = values.Average();
        double edge = least + EdgeDeviations * Descriptive.RootMeanSquare(values.Select(value => value - mean));
        bool isCutOff = values.Count(value => value < edge) >= Math.Max(FewestAtEdge, LeastShareAtEdge * values.Length);
        return isCutOff ? At(measure, measure.Scale.Undo(least), values) : null;
    }

    /// <summary>A few strays under it, such as a 0 for a missing value, do not take JMA's floor away.</summary>
    private static bool StartAsJmasDo(double[] intensities)
    {
        int at = intensities.Count(intensity => intensity == JmaScale.Breaks[0]);
        int under = intensities.Count(intensity => intensity < JmaScale.Breaks[0]);
        return under < MostStrayShare * at;
    }

    private static Floor At(TermMeasure measure, double level, double[] values)
    {
        if (measure != TermMeasure.Intensity)
            return new Floor(measure, level, measure.Scale.Apply(level));

        bool IsStep(double step) => values.All(value => Math.Abs(Math.IEEERemainder(value, step)) < Rounding);
        double step = IntensitySteps.FirstOrDefault(IsStep);
        return new Floor(measure, level, step > 0 ? (Math.Ceiling(level / step - Rounding) - 0.5) * step : level);
    }
}
