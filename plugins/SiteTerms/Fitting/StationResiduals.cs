using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>What the curve, the event and the path leave of one station's records.</summary>
/// <param name="reports">Its indices in the network.</param>
/// <param name="whole">Holds the reports and their values.</param>
/// <param name="offsets">For each report of the network, in each lane: all but the site.</param>
internal sealed class StationResiduals(int[] reports, Regression whole, Vector512<double>[] offsets)
{
    /// <summary>Our mark: events in one such block reach a station by much the same path.</summary>
    private static readonly Cells SourceRegions = Cells.OnSurface(degrees: 1);

    private readonly Working[] working = new Working[reports.Length];

    /// <summary>
    /// The shrunken term, about which the floor is allowed for. The unshrunk one may run far under it.
    /// </summary>
    private double centre;

    public Station Station => ReportAt(0).Station;

    private int Fold => Station.Place!.Fold;

    /// <summary>One Newton step for the term.</summary>
    /// <returns>Its share in the sum of squared standard scores, and in their degrees of freedom.</returns>
    public (double Squares, double Freedom) Improve(double residualDeviation, double siteDeviation)
    {
        for (int i = 0; i < reports.Length; i++)
            working[i] = whole.Response.Near(reports[i], offsets[reports[i]][Fold] + centre, residualDeviation);

        var all = Pool(Enumerable.Range(0, reports.Length), weightOf: _ => 1);
        double mean = all.Mean[Fold];
        centre = mean * all.Precision / (all.Precision + 1 / (siteDeviation * siteDeviation));

        double squares = 0;
        double freedom = 0;
        foreach (var (i, value) in working.Index())
        {
            double residual = ResidualAt(i)[Fold] - mean;
            squares += value.Share * value.Precision * residual * residual;
            freedom += value.Share * (1 - value.Precision / all.Precision);
        }

        return (squares, freedom);
    }

    /// <summary>The mean residual of the events of each source region, shallow and deep apart.</summary>
    public SourceMean[] BySource(Func<Quake, double> weightOf)
    {
        (bool IsDeep, long? Region, string? UnlocatedEvent) SourceOf(int i)
        {
            var quake = ReportAt(i).Event;
            if (quake.Epicentre is { } epicentre)
                return (quake.IsDeep, SourceRegions.KeyOf(epicentre), null);
            return (quake.IsDeep, null, quake.Id);
        }

        return [.. Enumerable.Range(0, reports.Length).GroupBy(SourceOf).Select(source => Pool(source, weightOf))];
    }

    private Report ReportAt(int i) => whole.Design.Network.Reports[reports[i]];

    private Vector512<double> ResidualAt(int i) => Lanes.All(working[i].Value) - offsets[reports[i]];

    private SourceMean Pool(IEnumerable<int> some, Func<Quake, double> weightOf)
    {
        double precision = 0;
        var sum = Vector512<double>.Zero;
        foreach (int i in some)
        {
            double weight = weightOf(ReportAt(i).Event) * working[i].Precision;
            precision += weight;
            sum += ResidualAt(i) * weight;
        }

        return new SourceMean(sum / precision, precision, some.Count(), ReportAt(some.First()).Event.IsDeep);
    }
}

/// <summary>The weighted mean of some of a station's residuals, in each lane.</summary>
internal sealed record SourceMean(Vector512<double> Mean, double Precision, int Records, bool IsDeep);
