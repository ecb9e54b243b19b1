using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>How far measured values lie from their predictions, event by event.</summary>
internal sealed class Scores
{
    // Indices in Prediction.Kinds.
    public const int WithoutSite = 0;
    public const int WithMap = 1;
    public const int WithOwn = 2;

    /// <summary>An event with one record has no scatter about its mean, and is not scored.</summary>
    public Scores(IEnumerable<Prediction> predictions, Func<Report, double> measured)
    {
        var scored = predictions.Where(prediction => double.IsFinite(measured(prediction.Report) + prediction.WithMap));
        var byEvent = scored.GroupBy(prediction => prediction.Report.Event).Where(records => records.Count() > 1);
        Events = [.. byEvent.Select(records => EventScore.Of(records, measured))];
    }

    public IReadOnlyList<EventScore> Events { get; }

    public int Records => Events.Sum(score => score.Records);

    /// <summary>The RMS of the residuals about each event's own mean.</summary>
    public double Scatter(int kind) => Math.Sqrt(Squares(kind) / Records);

    /// <summary>The mean of measured less predicted.</summary>
    public double Bias(int kind) => Events.Sum(score => score.Records * score.Means[kind]) / Records;

    /// <summary>Half of its 95 % interval. It is wide, since all the records of an event share its term.</summary>
    public double BiasMargin(int kind)
    {
        int records = Records;
        double sum = Bias(kind) * records;
        return Jackknife(score => (sum - score.Records * score.Means[kind]) / (records - score.Records));
    }

    /// <summary>The share by which site terms cut the scatter.</summary>
    public double Gain(int kind) => 1 - Scatter(kind) / Scatter(WithoutSite);

    /// <summary>Half of its 95 % interval.</summary>
    public double GainMargin(int kind)
    {
        double with = Squares(kind);
        double without = Squares(WithoutSite);
        return Jackknife(score => 1 - Math.Sqrt((with - score.Squares[kind]) / (without - score.Squares[WithoutSite])));
    }

    /// <summary>Half of a 95 % interval, by leaving out each event, whose records are not independent.</summary>
    private double Jackknife(Func<EventScore, double> without)
    {
        double[] values = [.. Events.Select(without)];
        double mean = values.Average();
        int freedom = values.Length - 1;
        return Student.T95(freedom) * Math.Sqrt(freedom * values.Average(value => (value - mean) * (value - mean)));
    }

    private double Squares(int kind) => Events.Sum(score => score.Squares[kind]);
}

/// <summary>An event's mean residual, and its sum of squares about that, for each kind of prediction.</summary>
internal sealed record EventScore(Quake Event, int Records, double[] Means, double[] Squares)
{
    public static EventScore Of(IGrouping<Quake, Prediction> records, Func<Report, double> measured)
    {
        double[][] residuals =
        [
            .. Prediction.Kinds.Select(kind => records.Select(one => measured(one.Report) - kind.Of(one)).ToArray()),
        ];
        double[] means = Array.ConvertAll(residuals, Enumerable.Average);
        var squares = residuals.Zip(means, (values, mean) => values.Sum(value => (value - mean) * (value - mean)));
        return new EventScore(records.Key, records.Count(), means, [.. squares]);
    }

    public double Scatter(int kind) => Math.Sqrt(Squares[kind] / Records);
}
