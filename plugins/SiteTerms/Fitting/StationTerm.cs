using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>A station's term as its own records give it: unshrunk, and so fit for kriging with its error.</summary>
/// <param name="Station">Whose it is.</param>
/// <param name="ByFold">Against the regression of each lane.</param>
/// <param name="Variance">Of its error.</param>
/// <param name="Records">How many it rests on.</param>
internal sealed record StationTerm(Station Station, Vector512<double> ByFold, double Variance, int Records)
{
    /// <summary>Against the regression that never saw its place.</summary>
    public double Value => ByFold[Station.Place!.Fold];

    /// <summary>From the shallow events alone. Null if it recorded none.</summary>
    public StationTerm? Shallow { get; init; }

    public StationTerm? Deep { get; init; }

    /// <summary>
    /// The weighted mean over source regions, each of which has an error that no more records remove.
    /// </summary>
    public static StationTerm? Pool(Station station, SourceMean[] sources, double sourceVariance)
    {
        if (sources.Length == 0)
            return null;

        double Weight(SourceMean source) => 1 / (1 / source.Precision + sourceVariance);
        double precision = sources.Sum(Weight);
        var mean = Lanes.Sum(sources.Select(source => source.Mean * Weight(source))) / precision;
        return new StationTerm(station, mean, 1 / precision, sources.Sum(source => source.Records));
    }

    public StationTerm Less(Vector512<double> level) =>
        this with
        {
            ByFold = ByFold - level,
            Shallow = Shallow?.Less(level),
            Deep = Deep?.Less(level),
        };

    /// <summary>As if that lane were every station's own.</summary>
    public StationTerm InFold(int fold) => this with { ByFold = Lanes.All(ByFold[fold]) };
}
