using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PeakFrequency;

/// <summary>Alf or Ra as a power of fp, in the form of equations 5 to 8.</summary>
internal sealed record IndexEquation(Band Band, PeakFrequencyLaw Law)
{
    public static Band Alf { get; } = IndexBand("alf", "Alf");

    public static Band Ra { get; } = IndexBand("ra", "Ra");

    public string Text => $"{Band.Title} = 10^{Numeral.Format(Law.Intercept)} fp^{Numeral.Format(Law.Exponent)}";

    /// <summary>The index wherever fp is known, with its deviation if the law has a scatter.</summary>
    /// <param name="fp">In Hz.</param>
    /// <param name="context">Is warned of an fp that the law does not hold for. Null in cross-validation.</param>
    public Surface Apply(Surface fp, RunContext? context) =>
        new(Law.Deviation is null ? [Band] : Band.WithDeviation(), at => Evaluate(fp, at, context));

    private static Band IndexBand(string name, string title) =>
        new(name)
        {
            Title = title,
            Scale = Scale.Log10,
            Quantity = new Quantity { Measure = name, Unit = "ratio" },
        };

    private double[][] Evaluate(Surface fp, Locations at, RunContext? context)
    {
        var frequencies = fp.Evaluate(at);
        if (context is not null)
            WarnOfUnfitFrequencies(frequencies, context);

        double[] values = [.. frequencies.Select(Law.At)];
        if (Law.Deviation is not { } scatter)
            return [values];

        // An uncertain fp adds to the scatter.
        var fpDeviations = fp.LogDeviation(at);
        var deviations = new double[values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            double throughFp = Law.Exponent * (fpDeviations?[i] ?? 0);
            deviations[i] = double.IsNaN(values[i]) ? values[i] : double.Hypot(scatter, throughFp);
        }

        return [values, deviations];
    }

    private void WarnOfUnfitFrequencies(ImmutableArray<double> frequencies, RunContext context)
    {
        if (frequencies.Any(fp => fp <= 0))
        {
            context.Warn(
                "fp is zero or negative at some places, which get no value. "
                    + "If 0 marks missing data in a raster, set it as the no-data value."
            );
        }

        if (frequencies.Any(fp => fp > 0 && (fp < Law.LowestFp || fp > Law.HighestFp)))
        {
            context.Warn(
                $"{Band.Title} is extrapolated where fp is outside "
                    + $"{Numeral.Format(Law.LowestFp)} to {Numeral.Format(Law.HighestFp)} Hz, "
                    + "the range of its equation."
            );
        }
    }
}
