using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The cell is passed by reference, since copying it for each band costs more than the equations.</summary>
internal delegate double CellValue(in Cell cell);

/// <summary>A band of the map, and how its value, and its deviation if it has one, follow from a cell.</summary>
internal sealed record ShakingBand(Band Band, CellValue Value, CellValue? Deviation = null)
{
    /// <summary>In the order of <see cref="FitRange"/>.</summary>
    private static readonly Category[] RangeCategories =
    [
        new("inside the fit's range", "#f0f0f0"),
        new("soil outside", "#56b4e9"),
        new("motion outside", "#e69f00"),
        new("both outside", "#d55e00"),
    ];

    /// <param name="response">Its bands come with deviations if any is known.</param>
    /// <param name="linear">A linear model to show beside it, if there is one.</param>
    /// <param name="isStrengthGiven">It is then shown, even if it is 1.</param>
    public static ShakingBand[] AllFor(SiteResponse response, AmplitudeModel? linear, bool isStrengthGiven)
    {
        var model = response.Model;
        List<ShakingBand> bands = [Motion(model.Measure), Factor(model)];
        if (model.Measure == Measure.Pgv)
            bands.Add(Intensity());
        if (model.HasRange)
            bands.Add(Range());
        if (linear is not null)
            bands.Add(LinearFactor(linear));
        if (response.IsScaled || isStrengthGiven)
            bands.Add(Share("strength", "Strength of the site term", (in cell) => cell.Site.Strength));
        if (response.HasObserved)
            bands.Add(Share("observed_weight", "Weight of the observed map", ObservedWeight));

        string? omitted = model.Sigma is null ? "the model's scatter, sigma" : null;
        return response.HasDeviation ? [.. bands.SelectMany(band => band.WithDeviation(omitted))] : [.. bands];
    }

    private static ShakingBand Motion(Measure measure)
    {
        var band = new Band("motion")
        {
            Title = $"Surface {measure.Title}",
            Scale = Scale.Log10,
            Quantity = measure.Quantity with { ReferenceGround = ReferenceGround.Surface.ToString() },
        };
        return new ShakingBand(band, (in cell) => cell.Motion, (in cell) => cell.Amplified.MotionDeviation);
    }

    private static ShakingBand Factor(AmplitudeModel model)
    {
        var band = RatioBand("factor", $"Amplification of {model.Measure.Title}", model);
        return new ShakingBand(band, (in cell) => cell.Amplified.Factor, (in cell) => cell.Amplified.FactorDeviation);
    }

    private static ShakingBand Intensity()
    {
        var band = new Band("intensity") { Title = "JMA intensity", Quantity = JmaScale.Quantity };
        return new ShakingBand(
            band,
            (in cell) => cell.Jma.Intensity,
            (in cell) => cell.Jma.Slope * cell.Amplified.MotionDeviation
        );
    }

    private static ShakingBand Range()
    {
        var band = new Band("range")
        {
            Title = "Range of the fit",
            Role = BandRole.Class,
            Categories = RangeCategories,
        };
        return new ShakingBand(band, (in cell) => (int)cell.Amplified.Range);
    }

    private static ShakingBand LinearFactor(AmplitudeModel linear)
    {
        var band = RatioBand("linear_factor", "Linear PGV amplification", linear);
        return new ShakingBand(band, (in cell) =>
            Math.Pow(10, linear.Coefficients.LogFactor(Math.Log10(cell.Site.Soil.Value), x: 0))
        );
    }

    private static double ObservedWeight(in Cell cell) => cell.Site.Observed?.Weight ?? 0;

    private static ShakingBand Share(string name, string title, CellValue value) =>
        new(new Band(name) { Title = title }, value);

    private static Band RatioBand(string name, string title, AmplitudeModel model) =>
        new(name)
        {
            Title = title,
            Scale = Scale.Log10,
            Quantity = model.Measure.Quantity with { Unit = "ratio", ReferenceGround = model.Ground.ToString() },
        };

    private ShakingBand[] WithDeviation(string? omitted)
    {
        if (Deviation is null)
            return [this];

        var pair = (Band with { OmittedError = omitted }).WithDeviation();
        return [new ShakingBand(pair[0], Value), new ShakingBand(pair[1], Deviation)];
    }
}
