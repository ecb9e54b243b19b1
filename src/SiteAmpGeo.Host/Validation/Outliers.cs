using MathNet.Numerics.Distributions;
using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Host;

/// <summary>Stations that are far off what the others predict for them, as a slip of the pen would be.</summary>
internal sealed class Outliers
{
    /// <summary>Normal errors put some station beyond the mark in about this share of surveys. It is ours.</summary>
    private const double FalseAlarmRate = 0.01;

    /// <summary>The median size of a standard normal error.</summary>
    private const double MedianOfNormal = 0.6745;

    /// <summary>A median of n errors fixes their scale as well as this share of n would by their squares.</summary>
    private const double EfficiencyOfMedian = 0.37;

    private const int FewestStations = 8;

    /// <summary>Errors under this share of the values' spread are those of an exact fit.</summary>
    private const double RoundingShare = 1e-6;

    private readonly CrossValidation validation;

    public Outliers(CrossValidation validation)
    {
        this.validation = validation;
        Stations = Find(validation.LeaveOneOut);
    }

    /// <summary>Indices among the samples, the furthest off first.</summary>
    public IReadOnlyList<int> Stations { get; }

    public string Warning()
    {
        var samples = validation.Samples;
        string count = Words.Count(Stations.Count, "station");
        string others = validation.Fit.IsSpatial ? "the stations around" : "the other stations";
        return $"{validation.Name}: {samples.Table.Source} has {count} far off what {others} predict: "
            + $"{Words.Some([.. Stations.Select(Describe)])}. "
            + "Check the value and the place, starting with the first, since one slip also draws its neighbours off. "
            + "All were used; to leave one out, blank its value.";
    }

    /// <summary>
    /// A wild value widens the fitted deviations, and so hides itself. The scores are therefore measured against
    /// their own median, which it cannot move.
    /// </summary>
    private static int[] Find(Trial trial)
    {
        double[] sizes = Array.ConvertAll(trial.HasIntervals ? trial.Scores : trial.Residuals, Math.Abs);
        int[] scored = [.. Enumerable.Range(0, sizes.Length).Where(station => double.IsFinite(sizes[station]))];
        if (scored.Length < FewestStations)
            return [];

        double scale = Descriptive.Quantile(scored.Select(station => sizes[station]), 0.5) / MedianOfNormal;
        double mark = scale * MarkFor(scored.Length);
        bool IsFarOff(int station) =>
            sizes[station] > mark && Math.Abs(trial.Residuals[station]) > RoundingShare * trial.MeanRmse;
        return [.. scored.Where(IsFarOff).OrderByDescending(station => sizes[station])];
    }

    /// <summary>In deviations: Student's t, with the rate of false alarms shared among the stations.</summary>
    private static double MarkFor(int stations) =>
        -StudentT.InvCDF(location: 0, scale: 1, EfficiencyOfMedian * stations, FalseAlarmRate / 2 / stations);

    private string Describe(int station)
    {
        var sample = validation.Samples.Items[station];
        string rows = string.Join(" + ", sample.Rows.Select(validation.Samples.Table.Describe));
        double predicted = validation.LeaveOneOut.Estimates[station].Estimate;
        return $"{rows} has {Numeral.Format(sample.Value)} against {Numeral.Format(predicted)}";
    }
}
