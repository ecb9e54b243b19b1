namespace SiteAmpGeo.IO;

/// <summary>One entry of a legend: values up to <paramref name="Upper"/>, or for a category that very value.</summary>
internal sealed record Swatch(double Upper, string Colour, string Label);

/// <summary>Chooses a legend: up to about ten steps between round numbers, with both ends open.</summary>
internal static class ColourScale
{
    public static IReadOnlyList<Swatch> Of(IReadOnlyList<Category> categories) =>
        [
            .. categories.Select(
                (category, i) =>
                    new Swatch(i + 1, category.Colour ?? Palette.Heat.At(i, categories.Count), category.Label)
            ),
        ];

    /// <param name="band">What the values are.</param>
    /// <param name="values">All of them, or an even sample.</param>
    public static IReadOnlyList<Swatch> Of(Band band, IEnumerable<double> values)
    {
        if (band.Role == BandRole.Class)
            return Of(band.Categories);
        double[] sorted = [.. values.Where(double.IsFinite).DefaultIfEmpty(0)];
        Array.Sort(sorted);
        // A few extreme cells must not take the whole ramp.
        double low = sorted[sorted.Length / 100],
            high = sorted[^(1 + sorted.Length / 100)];
        if (high - low <= 1e-6 * Math.Abs(high))
            (low, high) = (sorted[0], sorted[^1]);

        string unit = band.Quantity.Unit is null or "ratio" or "probability" ? "" : $" {band.Quantity.Unit}";
        double[] breaks =
            band.Role == BandRole.Probability ? [0.05, 0.2, 0.4, 0.6, 0.8, 0.95] : Breaks(low, high, band.Scale);
        var palette = band.Role switch
        {
            BandRole.Deviation => Palette.Uncertainty,
            BandRole.Probability => Palette.Chance,
            _ => Palette.Heat,
        };
        if (breaks.Length == 0)
            return [new Swatch(double.PositiveInfinity, palette.At(0, 1), $"{Numeral.Format(low, 4)}{unit}")];

        // Values of both signs diverge from zero, with equal colour for equal size.
        int zero = band.Role == BandRole.Estimate ? Array.IndexOf(breaks, 0.0) : -1;
        string Colour(int i) =>
            zero < 0
                ? palette.At(i, breaks.Length + 1)
                : Palette.Diverging.At(0.5 + 0.5 * (i - zero - 0.5) / (Math.Max(zero, breaks.Length - 1 - zero) + 0.5));
        string At(int i) => Numeral.Format(breaks[i], 12);
        return
        [
            .. breaks
                .Append(double.PositiveInfinity)
                .Select(
                    (upper, i) =>
                        new Swatch(
                            upper,
                            Colour(i),
                            (
                                i == 0 ? $"≤ {At(0)}"
                                : i == breaks.Length ? $"> {At(i - 1)}"
                                : $"{At(i - 1)} to {At(i)}"
                            ) + unit
                        )
                ),
        ];
    }

    /// <summary>The first swatch that reaches up to a value.</summary>
    public static int IndexOf(IReadOnlyList<Swatch> swatches, double value)
    {
        int index = 0;
        while (index < swatches.Count - 1 && value > swatches[index].Upper)
            index++;
        return index;
    }

    private static double[] Breaks(double low, double high, Scale scale)
    {
        if (high - low <= 1e-6 * Math.Abs(high) || high - low < 1e-200)
            return [];
        if (scale == Scale.Log10 && low > 0 && high / low > 4)
        {
            double[][] ladders =
            [
                [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8],
                [1, 1.5, 2, 3, 5, 7],
                [1, 2, 5],
                [1, 3],
                [1],
            ];
            int first = (int)Math.Floor(Math.Log10(low)),
                decades = (int)Math.Log10(high / low) + 2;
            var choices = ladders
                .Select(ladder =>
                    Enumerable
                        .Range(first, decades)
                        .SelectMany(power => ladder.Select(step => Numeral.Round(step * Math.Pow(10, power), 2)))
                        .Where(value => value > low && value < high)
                        .ToArray()
                )
                .ToList();
            return choices.FirstOrDefault(choice => choice.Length <= 10) ?? choices[^1];
        }
        double size = Numeral.NiceStep((high - low) / 11);
        return
        [
            .. Enumerable
                .Range(0, 13)
                .Select(i => Numeral.Round((Math.Floor(low / size) + i) * size, 12) + 0.0)
                .Where(value => value > low && value < high),
        ];
    }
}
