namespace SiteAmpGeo.IO;

/// <summary>Chooses a legend: up to about ten steps between round numbers, with both ends open.</summary>
internal static class ColourScale
{
    private static readonly double[] ProbabilityBreaks = [0.05, 0.2, 0.4, 0.6, 0.8, 0.95];

    public static IReadOnlyList<Swatch> Of(IReadOnlyList<Category> categories)
    {
        var swatches = new Swatch[categories.Count];
        for (int i = 0; i < swatches.Length; i++)
        {
            string colour = categories[i].Colour ?? Palette.Heat.At(i, categories.Count);
            swatches[i] = new Swatch(Upper: i + 1, colour, categories[i].Label);
        }

        return swatches;
    }

    /// <param name="band">What the values are.</param>
    /// <param name="values">All of them, or an even sample.</param>
    public static IReadOnlyList<Swatch> Of(Band band, IEnumerable<double> values)
    {
        if (band.Role == BandRole.Class)
            return Of(band.Categories);

        var (low, high) = RangeOf(values);
        double[] breaks = band switch
        {
            _ when band.Quantity.Measure == HazardProbability.Quantity.Measure => [.. HazardProbability.Breaks],
            { Role: BandRole.Probability } => ProbabilityBreaks,
            _ => RoundBreaks.Between(low, high, band.Scale),
        };
        string unit = band.Quantity.Unit is null or "ratio" or "probability" ? "" : $" {band.Quantity.Unit}";

        var swatches = new Swatch[breaks.Length + 1];
        for (int step = 0; step < swatches.Length; step++)
        {
            double upper = step < breaks.Length ? breaks[step] : double.PositiveInfinity;
            string label = breaks.Length == 0 ? Numeral.Format(low, digits: 4) : LabelOf(step, breaks);
            swatches[step] = new Swatch(upper, ColourOf(step, breaks, band.Role), label + unit);
        }

        return swatches;
    }

    /// <summary>The first swatch that reaches up to a value.</summary>
    public static int IndexOf(ReadOnlySpan<Swatch> swatches, double value)
    {
        int index = 0;
        while (index < swatches.Length - 1 && value > swatches[index].Upper)
            index++;
        return index;
    }

    /// <summary>
    /// A few extreme cells must not take the whole ramp, so 1 % is cut from each end, if a range is left.
    /// </summary>
    private static (double Low, double High) RangeOf(IEnumerable<double> values)
    {
        double[] finite = Ranks.Finite(values);
        if (finite.Length == 0)
            return (0, 0);

        int onePercent = finite.Length / 100;
        double low = Ranks.At(finite, onePercent);
        double high = Ranks.At(finite, finite.Length - 1 - onePercent);
        return RoundBreaks.AreAlike(low, high) ? (finite.Min(), finite.Max()) : (low, high);
    }

    private static string ColourOf(int step, double[] breaks, BandRole role)
    {
        if (role == BandRole.Estimate && breaks.Contains(0.0))
            return DivergingColourOf(step, breaks);

        var palette = role switch
        {
            BandRole.Deviation => Palette.Uncertainty,
            BandRole.Probability => Palette.Chance,
            _ => Palette.Heat,
        };
        return palette.At(step, breaks.Length + 1);
    }

    /// <summary>Values of both signs diverge from zero, with equal colour for equal size.</summary>
    private static string DivergingColourOf(int step, double[] breaks)
    {
        int zero = Array.IndexOf(breaks, 0.0);
        double stepsFromZero = step - zero - 0.5;
        double farthest = Math.Max(zero, breaks.Length - 1 - zero) + 0.5;
        return Palette.Diverging.At(0.5 + 0.5 * stepsFromZero / farthest);
    }

    private static string LabelOf(int step, double[] breaks)
    {
        string Break(int index) => Numeral.Format(breaks[index], RoundBreaks.Digits);

        if (step == 0)
            return $"≤ {Break(0)}";
        if (step == breaks.Length)
            return $"> {Break(step - 1)}";
        return $"{Break(step - 1)} to {Break(step)}";
    }
}
