namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>
/// All that is fitted to a network: the attenuation, the events, the path, the stations and their map.
/// </summary>
internal sealed class SiteModel
{
    /// <summary>
    /// Our mark, in deviations of a record: the floor hides almost nothing that is predicted so far over it.
    /// </summary>
    private const double ClearOfFloor = 3;

    private readonly Floor? floor;

    /// <summary>The fit to the measure that has the floor.</summary>
    private readonly Regression floored;

    public SiteModel(Network network, SiteTermsOptions options, Floor? floor, string events, RunContext context)
    {
        this.floor = floor;
        var measure = options.Measure;
        context.BeginStage($"fitting {events}");
        Design = new Design(network, context.Cancellation);
        bool isOfIntensity = floor is not null && floor.Measure != measure;
        var values = network.Reports.Select(report => isOfIntensity ? report.Intensity : report.Value);
        floored = Regression.Fit(Design, Response.Of(values, floor?.Bound), context);
        Whole = floored;
        if (isOfIntensity)
        {
            context.BeginStage($"allowing for the floor in {measure}");
            var corrected = SelectionByIntensity.Correct(Design, floored, context);
            context.BeginStage($"fitting {measure}");
            Whole = Regression.Fit(Design, corrected, context);
        }

        context.BeginStage("fitting again without each fold of places");
        Weights = MagnitudeWeights.For(network, options.FullWeightMagnitude);
        Folds = new Folds(Whole, Weights, context);

        context.BeginStage("pooling each station's records");
        Links = new Links(network);
        Terms = new StationTerms(Whole, Folds, Weights, Links, context);

        context.BeginStage("kriging the terms");
        Map = new TermMap(Terms.All, TermMap.ChooseVariogram(Terms.All, context), context.Cancellation);
    }

    public Design Design { get; }

    public Network Network => Design.Network;

    public Regression Whole { get; }

    public MagnitudeWeights Weights { get; }

    public Folds Folds { get; }

    public Links Links { get; }

    public StationTerms Terms { get; }

    public TermMap Map { get; }

    /// <summary>The attenuation curve of the mean station, as the mean over the folds.</summary>
    public double CurveAt(CurvePoint point) => Lanes.Mean(Design.CurveAt(point, Folds.Coefficients) + Terms.Level);

    /// <summary>At the mean station, for an event whose own term is unknown.</summary>
    public double WithoutSite(Report report)
    {
        var byFold = Design.Predict(report, Folds.Coefficients) + Terms.Level;
        return report.Station.Place is { } place ? byFold[place.Fold] : Lanes.Mean(byFold);
    }

    /// <summary>
    /// By the curve alone, so that a choice of records by it depends on neither their values nor their ground.
    /// </summary>
    public bool IsClearOfFloor(Report report) =>
        floor is null
        || Lanes.Mean(Design.CurveAt(CurvePoint.Of(report), floored.Coefficients))
            >= floor.Bound + ClearOfFloor * floored.Deviations.Residual;
}
