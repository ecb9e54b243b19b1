using MathNet.Numerics.Distributions;

namespace SiteAmpGeo.Geostatistics;

/// <summary>For each richer form: when it is tried, what it must gain, and where its fit starts.</summary>
/// <param name="data">The stations.</param>
internal sealed class FormRules(Observations data)
{
    /// <summary>Our mark. Each form is put to a likelihood-ratio test at this level.</summary>
    private const double Confidence = 0.99;

    /// <summary>
    /// Our mark. The other forms add a variance, which cannot fall below 0, so they pass by chance less often than
    /// chi-squared says. Anisotropy has no such margin against values with heavy tails.
    /// </summary>
    private const double AnisotropyConfidence = 0.999;

    // A new structure starts with this share of the nugget or of another structure, at so many times its range.
    private const double StartingShare = 0.4;
    private static readonly double[] RangeFactors = [0.03, 0.2, 1, 5];

    /// <summary>How much longer the first structure starts beside a new, short one.</summary>
    private const double Lengthening = 1.5;

    // In standard deviations of each drift.
    private static readonly double[] StartingDriftRanges = [0.5, 1.5];

    private int VaryingDrifts => data.DriftDeviations.Count(deviation => deviation > 0);

    public static Variogram Without(VariogramForm form, Variogram variogram) =>
        form switch
        {
            VariogramForm.Anisotropy => variogram with { Anisotropy = Anisotropy.None },
            VariogramForm.Nested => variogram with { Second = null },
            VariogramForm.DriftDecay => variogram with { DriftDecay = null },
            _ => variogram with { DriftCurve = null },
        };

    /// <summary>Drifts may tell something even where places alone tell nothing.</summary>
    public bool IsWorthTrying(VariogramForm form, bool showsStructure) =>
        form is VariogramForm.DriftDecay or VariogramForm.DriftCurve
            ? VaryingDrifts is > 0 and <= FormChoice.MostDrifts
            : showsStructure;

    /// <summary>The point of chi-squared for the form's number of parameters.</summary>
    public double Penalty(VariogramForm form)
    {
        int parameters = form == VariogramForm.DriftDecay ? 2 + VaryingDrifts : 2;
        return ChiSquared.InvCDF(parameters, form == VariogramForm.Anisotropy ? AnisotropyConfidence : Confidence);
    }

    /// <summary>Guesses at a variogram with the form added.</summary>
    public IEnumerable<Variogram> Starts(VariogramForm form, Variogram variogram) =>
        form switch
        {
            VariogramForm.Anisotropy => [variogram],
            VariogramForm.Nested => NestedStarts(variogram),
            VariogramForm.DriftDecay => DriftDecayStarts(variogram),
            _ => DriftCurveStarts(variogram),
        };

    private static IEnumerable<Variogram> NestedStarts(Variogram variogram)
    {
        static Variogram Nest(Variogram first, double sill, double range) =>
            first with
            {
                Second = new NestedStructure(VariogramShape.Exponential, sill, range),
            };

        // At the first structure's own range, a second one would only repeat it.
        foreach (var split in Splits(variogram).Where(split => split.Range != variogram.Range))
            yield return Nest(split.Remainder, split.Sill, split.Range);

        // One rough structure can pass for a short one beside a longer and smoother one.
        double half = variogram.PartialSill / 2;
        var longer = variogram with { PartialSill = half, Range = Lengthening * variogram.Range };
        foreach (var shape in Enum.GetValues<VariogramShape>())
            yield return Nest(longer.WithShape(shape), half, variogram.Range / 2);
    }

    /// <summary>Ways to hand some of a variogram's variance to a new structure.</summary>
    private static IEnumerable<(Variogram Remainder, double Sill, double Range)> Splits(Variogram variogram)
    {
        double ofFirst = StartingShare * variogram.PartialSill;
        var lessOfFirst = variogram with { PartialSill = variogram.PartialSill - ofFirst };
        foreach (double times in RangeFactors)
            yield return (lessOfFirst, ofFirst, times * variogram.Range);

        // What a short structure takes from the nugget leaves the first one free to be longer.
        double ofNugget = StartingShare * variogram.Nugget;
        var lessOfNugget = variogram with
        {
            Nugget = variogram.Nugget - ofNugget,
            Range = Lengthening * variogram.Range,
        };
        foreach (double times in RangeFactors.Where(times => times < 1))
            yield return (lessOfNugget, Math.Max(ofNugget, ofFirst / 4), times * variogram.Range);

        if (variogram.Second is { } second)
        {
            double ofSecond = StartingShare * second.PartialSill;
            var lessOfSecond = variogram with { Second = second with { PartialSill = second.PartialSill - ofSecond } };
            foreach (double times in RangeFactors.Where(times => times >= 1))
                yield return (lessOfSecond, ofSecond, times * second.Range);
        }
    }

    private IEnumerable<Variogram> DriftDecayStarts(Variogram variogram) =>
        from split in Splits(variogram)
        from deviations in StartingDriftRanges
        select split.Remainder with
        {
            DriftDecay = new DriftDecay(split.Sill, split.Range, data.DriftRanges(deviations)),
        };

    private IEnumerable<Variogram> DriftCurveStarts(Variogram variogram) =>
        from deviations in StartingDriftRanges
        select variogram with
        {
            DriftCurve = new DriftCurve(StartingShare * variogram.Sill / 4, data.DriftRanges(2 * deviations)),
        };
}
