using CsCheck;
using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Tests;

public class StationClustersTests
{
    [Fact]
    public void StationsOnALattice_EachStandAlone()
    {
        double[] easting = [.. Enumerable.Range(0, 100).Select(i => i % 10 * 1000.0)];
        double[] northing = [.. Enumerable.Range(0, 100).Select(i => i / 10 * 1000.0)];

        var clusters = StationClusters.For(easting, northing, cellDistances: [100, 300, 500, 700]);

        Assert.Equal(100, clusters.Count);
        Assert.Equal(1000, clusters.HeldOutDistance);
        Assert.True(clusters.ReachesCells);
    }

    [Fact]
    public void TheHeldOutDistance_IsThatOfABruteSearch_EvenAmongTies()
    {
        var places = Gen.Select(Gen.Int[0, 30], Gen.Int[0, 30]).Array[1, 120];
        Gen.Select(places, Gen.Int[0, 20])
            .Holds(100, given =>
            {
                var (stations, cellDistance) = given;
                double[] x = [.. stations.Select(station => (double)station.Item1)];
                double[] y = [.. stations.Select(station => (double)station.Item2)];

                var clusters = StationClusters.For(x, y, [cellDistance]);

                var all = Enumerable.Range(0, x.Length);
                double ToOtherFolds(int i) =>
                    all.Where(j => clusters.FoldOf[j] != clusters.FoldOf[i])
                        .Select(j => double.Hypot(x[i] - x[j], y[i] - y[j]))
                        .DefaultIfEmpty(double.PositiveInfinity)
                        .Min();
                Assert.Equal(Descriptive.Quantile(all.Select(ToOtherFolds), 0.5), clusters.HeldOutDistance, 1e-9);
                Assert.Equal(Enumerable.Range(0, clusters.Count), clusters.ClusterOf.Distinct().Order());
            });
    }
}
