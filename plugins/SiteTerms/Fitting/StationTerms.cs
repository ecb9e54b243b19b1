using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>Every station's unshrunk term, relative to the mean station.</summary>
internal sealed class StationTerms
{
    private const int NewtonSteps = 6;

    public StationTerms(Regression whole, Folds folds, MagnitudeWeights bySize, Links links, RunContext context)
    {
        var offsets = whole.Design.Times(folds.Coefficients, folds.EventTerms);
        var stations = Array.ConvertAll(whole.Design.Network.ByStation, own => new StationResiduals(
            own,
            whole,
            offsets
        ));
        SiteDeviation = whole.Deviations.OfSites(whole.Design);
        RecordDeviation = whole.Deviations.Residual;
        for (int step = 0; step < NewtonSteps; step++)
        {
            var parts = context.Map(stations, station => station.Improve(RecordDeviation, SiteDeviation));
            double ratio = Math.Sqrt(parts.Sum(part => part.Squares) / parts.Sum(part => part.Freedom));
            RecordDeviation = Math.Max(whole.Deviations.Residual, RecordDeviation * ratio);
        }

        SourceVariance = BetweenSources(stations);
        StationTerm Pooled(StationResiduals own) =>
            TermOf(own.Station, own.BySource(bySize.Of), links.LevelVariance(own.Station, whole.Deviations.Event));

        var terms = context.Map(stations, Pooled);
        Level = MeanOf(terms);
        All = Array.ConvertAll(terms, term => term.Less(Level));
    }

    public StationTerm[] All { get; }

    /// <summary>In each lane, what the mean station adds to the regression.</summary>
    public Vector512<double> Level { get; }

    public double SiteDeviation { get; }

    /// <summary>Of a station's records about its term, with the errors of a path that was fitted without it.</summary>
    public double RecordDeviation { get; }

    /// <summary>Of a station's term from one source region to another.</summary>
    public double SourceVariance { get; }

    /// <summary>DerSimonian and Laird's (1986) estimate, pooled over the stations.</summary>
    private static double BetweenSources(StationResiduals[] stations)
    {
        double excess = 0;
        double scale = 0;
        foreach (var own in stations)
        {
            var sources = own.BySource(weightOf: _ => 1);
            if (sources.Length == 1)
                continue;

            int fold = own.Station.Place!.Fold;
            double precision = sources.Sum(source => source.Precision);
            double mean = StationTerm.Pool(own.Station, sources, sourceVariance: 0)!.Value;
            excess += sources.Sum(source => source.Precision * Math.Pow(source.Mean[fold] - mean, 2));
            excess -= sources.Length - 1;
            scale += precision - sources.Sum(source => source.Precision * source.Precision) / precision;
        }

        return excess > 0 ? excess / scale : 0;
    }

    private StationTerm TermOf(Station station, SourceMean[] sources, double levelVariance)
    {
        var term = StationTerm.Pool(station, sources, SourceVariance)!;
        return term with
        {
            Variance = term.Variance + levelVariance,
            Shallow = StationTerm.Pool(station, Array.FindAll(sources, source => !source.IsDeep), SourceVariance),
            Deep = StationTerm.Pool(station, Array.FindAll(sources, source => source.IsDeep), SourceVariance),
        };
    }

    /// <summary>Stations count alike, but for those whose error is as large as the terms themselves.</summary>
    private Vector512<double> MeanOf(StationTerm[] terms)
    {
        double Weight(StationTerm term) => 1 / (term.Variance + SiteDeviation * SiteDeviation);
        return Lanes.Sum(terms.Select(term => term.ByFold * Weight(term))) / terms.Sum(Weight);
    }
}
