using MathNet.Numerics.LinearAlgebra;
using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Tests;

/// <summary>Kriging with a prior on the mean, against simple kriging by a dense solve.</summary>
public class MeanPriorTests
{
    private const int Count = 40;
    private const double PriorMean = 0.5;

    private static readonly Variogram Model = new(VariogramShape.Exponential, 0.6, Range: 2000, Nugget: 0.1);
    private static readonly Observations Data = Simulate(new Random(1));

    [Theory]
    [InlineData(0)]
    [InlineData(0.36)]
    [InlineData(100)]
    public void EstimatesMeanAndLeaveOneOut_AreThoseOfSimpleKriging(double variance)
    {
        var kriger = new Kriger(Data, Model) { MeanPrior = new Estimate(PriorMean, variance) };
        int[] all = [.. Enumerable.Range(0, Count)];

        AssertSame(Solve(all, 4000, 6000, variance), kriger.Predict(new Targets([4000], [6000]))[0]);

        var far = Solve(all, 1e7, 0, variance);
        AssertSame(far with { Variance = far.Variance - Model.Sill }, kriger.EstimateMean());

        foreach (var (station, estimate) in kriger.LeaveOneOut().Index())
        {
            int[] others = [.. all.Except([station])];
            AssertSame(Solve(others, Data.Easting[station], Data.Northing[station], variance), estimate);
        }
    }

    [Fact]
    public void EachNeighbourhood_HasThePrior()
    {
        var kriger = new Kriger(Data, Model, neighbors: 5) { MeanPrior = new Estimate(PriorMean, 0.2) };
        var nearest = new int[5];
        Data.Search.Nearest(4000, 6000, nearest);

        AssertSame(Solve(nearest, 4000, 6000, 0.2), kriger.Predict(new Targets([4000], [6000]))[0]);
    }

    private static Observations Simulate(Random random) =>
        new(
            random.Many(Count, 0, 1e4),
            random.Many(Count, 0, 1e4),
            random.Many(Count, 1, 4),
            random.Many(Count, 0, 0.2)
        );

    private static Estimate Solve(int[] stations, double east, double north, double variance)
    {
        double Covariance(int station, double x, double y)
        {
            double distance = double.Hypot(Data.Easting[station] - x, Data.Northing[station] - y);
            return variance + 0.6 * Math.Exp(-distance / 2000) + (distance == 0 ? 0.1 : 0);
        }

        double Entry(int i, int j) =>
            Covariance(i, Data.Easting[j], Data.Northing[j]) + (i == j ? Data.ErrorVariance[i] : 0);

        var matrix = Matrix<double>.Build.Dense(stations.Length, stations.Length, (i, j) =>
            Entry(stations[i], stations[j])
        );
        var toTarget = Vector<double>.Build.Dense(stations.Length, i => Covariance(stations[i], east, north));
        var values = Vector<double>.Build.Dense(stations.Length, i => Data.Values[stations[i]] - PriorMean);
        var weights = matrix.Solve(toTarget);
        return new Estimate(PriorMean + weights * values, variance + 0.7 - weights * toTarget);
    }

    private static void AssertSame(Estimate expected, Estimate actual) =>
        Near.Absolute([expected.Value, expected.Variance], [actual.Value, actual.Variance], 1e-9);
}
