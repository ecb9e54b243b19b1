using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>The events, the attenuation curve and the deviations. Each is the mean over the folds.</summary>
internal static class ModelReport
{
    public static void AddTo(Result result, SiteModel model, TermMeasure measure)
    {
        result.Tables["events"] = Events(model);
        result.Tables["coefficients"] = Coefficients(model);
        result.Figures["attenuation"] = Attenuation(model, measure);
        foreach (var (name, deviation) in Deviations(model))
            result.Summary[$"sigma_{name}"] = deviation;
    }

    private static IEnumerable<(string Name, double Value)> Deviations(SiteModel model)
    {
        var deviations = model.Whole.Deviations;
        yield return ("event", deviations.Event);
        yield return ("site", model.Terms.SiteDeviation);
        yield return ("residual", deviations.Residual);
        foreach (var (index, effect) in model.Design.Effects.Index())
        {
            if (effect.Role != Role.Site && model.Design.ColumnsOf(index).Count > 0)
                yield return (effect.Name, deviations.Effects[index]);
        }

        yield return ("record", model.Terms.RecordDeviation);
        yield return ("source_region", Math.Sqrt(model.Terms.SourceVariance));
        yield return ("nugget", Math.Sqrt(model.Map.Variogram.Nugget));
    }

    private static Table Events(SiteModel model)
    {
        var events = model.Network.Events;
        return new Table([
            new Column("event", events.Select(quake => quake.Id)),
            new Column("magnitude", events.Select(quake => quake.Magnitude)),
            new Column("depth_km", events.Select(quake => quake.DepthKm)),
            new Column("event_lon", events.Select(quake => quake.Epicentre?.Longitude ?? double.NaN)),
            new Column("event_lat", events.Select(quake => quake.Epicentre?.Latitude ?? double.NaN)),
            new Column("records", model.Network.ByEvent.Select(reports => reports.Length)),
            new Column("term", model.Folds.EventTerms.Select(Lanes.Mean)),
        ]);
    }

    private static Table Coefficients(SiteModel model)
    {
        var terms = model.Design.Curve.Terms;
        double[] values = [.. model.Folds.Coefficients.Take(terms.Count).Select(Lanes.Mean)];
        values[0] += Lanes.Mean(model.Terms.Level);
        return new Table([new Column("coefficient", terms.Select(term => term.Name)), new Column("value", values)]);
    }

    /// <summary>
    /// For small, middling and large events, each over the distances of the records nearest to it in size.
    /// </summary>
    private static Figure Attenuation(SiteModel model, TermMeasure measure)
    {
        const int Points = 40;

        var reports = model.Network.Reports;
        double depthKm = Math.Round(Descriptive.Quantile(model.Network.Events.Select(quake => quake.DepthKm), 0.25));
        double[] magnitudes = [.. reports.Select(report => report.Event.Magnitude).Order()];
        double nearest = Math.Max(Math.Max(1, depthKm), reports.Min(report => report.DistanceKm));
        double ratio = reports.Max(report => report.DistanceKm) / nearest;
        double[] distances =
        [
            .. Enumerable.Range(0, Points + 1).Select(i => nearest * Math.Pow(ratio, (double)i / Points)),
        ];

        Series CurveOf(double magnitude)
        {
            var motions = distances.Select(km =>
                measure.Scale.Undo(model.CurveAt(CurvePoint.Of(magnitude, km, depthKm)))
            );
            return new Series($"M {magnitude:0.0}", distances, [.. motions]);
        }

        double[] shares = [0.99, 0.75, 0.25];
        var shown = shares.Select(share => Math.Round(Descriptive.QuantileOfSorted(magnitudes, share), 1)).Distinct();
        string label = measure.Motion is { } motion ? $"{motion.Title} ({motion.Unit})" : measure.Title;
        return new Figure(
            $"Attenuation at the mean station, for a depth of {depthKm} km",
            new FigureAxis("Distance (km)", Scale.Log10),
            new FigureAxis(label, measure.Scale),
            [.. shown.Select(CurveOf)]
        );
    }
}
