using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>Predicts reports of events that a model has not seen. It never reads their values.</summary>
internal static class Predictor
{
    public static Prediction[] Predict(SiteModel model, IReadOnlyList<Report> reports, RunContext context)
    {
        context.BeginStage("predicting the test's records");
        var byMap = MapTerms(model, [.. reports.Select(report => report.Station).Distinct()], context);
        var own = model.Terms.All.ToDictionary(
            term => term.Station,
            term => model.Map.Best(term, model.Terms.SiteDeviation).Value
        );

        return context.Map(reports, report =>
        {
            double withoutSite = model.WithoutSite(report);
            double mapTerm = byMap[report.Station];
            bool hasOwn = own.TryGetValue(report.Station, out double ownTerm);
            return new Prediction(
                report,
                withoutSite,
                withoutSite + mapTerm,
                withoutSite + (hasOwn ? ownTerm : mapTerm)
            )
            {
                HasOwnTerm = hasOwn,
                IsClearOfFloor = model.IsClearOfFloor(report),
            };
        });
    }

    /// <summary>
    /// At each station, from the other places, whose terms are taken against the fit without its fold.
    /// </summary>
    private static Dictionary<Station, double> MapTerms(SiteModel model, Station[] stations, RunContext context)
    {
        Station[][] folds = [.. stations.GroupBy(station => station.Place?.Fold).Select(Enumerable.ToArray)];
        var terms = context.Map(folds, fold => MapTerms(MapFor(fold[0].Place?.Fold, model, context), fold, context));
        return folds.SelectMany(fold => fold).Zip(terms.SelectMany(fold => fold)).ToDictionary();
    }

    private static TermMap MapFor(int? fold, SiteModel model, RunContext context)
    {
        if (fold is not { } lane)
            return model.Map;

        var terms = Array.ConvertAll(model.Terms.All, term => term.InFold(lane));
        var others = Array.FindAll(terms, term => term.Station.Place!.Fold != lane);
        bool canRefit = model.Map.HasFewPlaces && TermMap.CanMap(others);
        var variogram = canRefit ? TermMap.ChooseVariogram(others, context) : model.Map.Variogram;
        return new TermMap(terms, variogram, context.Cancellation);
    }

    private static double[] MapTerms(TermMap map, Station[] stations, RunContext context)
    {
        var at = new Locations(context.Frame, [.. stations.Select(station => (GeoPoint?)station.Position)]);
        var drifts = map.Data.Drift.Select((known, drift) => DriftAt(stations, drift, usual: known.Average()));
        var fromAll = map.Predict(
            new Targets(at.Easting, at.Northing) { Drift = [.. drifts.Select(ImmutableArray.CreateRange)] }
        );

        Estimate? LeftOut(Station station) => station.Place is { } place ? map.Without(place) : null;
        return [.. stations.Select((station, index) => (LeftOut(station) ?? fromAll[index]).Value)];
    }

    /// <summary>JMA's rounded positions put some stations at sea, where a mesh has no value.</summary>
    private static IEnumerable<double> DriftAt(Station[] stations, int drift, double usual) =>
        stations.Select(station => double.IsFinite(station.Drift[drift]) ? station.Drift[drift] : usual);
}

/// <summary>On the scale of the fit. The event's own term is unknown, and is in none of them.</summary>
internal sealed record Prediction(Report Report, double WithoutSite, double WithMap, double WithOwn)
{
    public static IReadOnlyList<(string Name, Func<Prediction, double> Of)> Kinds { get; } =
    [
        ("without_site", prediction => prediction.WithoutSite),
        ("with_map", prediction => prediction.WithMap),
        ("with_own", prediction => prediction.WithOwn),
    ];

    public bool HasOwnTerm { get; init; }

    public bool IsClearOfFloor { get; init; }
}
