using MathNet.Numerics.LinearAlgebra;
using SiteAmpGeo.Geostatistics;
using static SiteAmpGeo.Tests.SimulatedNetworks;

namespace SiteAmpGeo.Tests;

/// <summary>Folds left out in closed form, against kriging afresh from the other stations.</summary>
public class LeftOutFoldTests
{
    private const int Count = 300;

    private static readonly Observations Plain = Of(Network.TwoCities, Count);

    private static readonly int[][] Folds =
    [
        [.. Enumerable.Range(0, 70)],
        [299],
        [.. Enumerable.Range(100, 190)],
    ];

    [Fact]
    public void WithDriftsAndErrors() =>
        Compare(WithDrift(station => Math.Sin(station)), some => new Kriger(some, Model));

    [Fact]
    public void WithAPriorOnTheMean() =>
        Compare(Plain, some => new Kriger(some, Model) { MeanPrior = new Estimate(1, 0.002) });

    [Fact]
    public void WithACurveInTheDrift() =>
        Compare(WithDrift(station => Math.Sin(station)), some => new Kriger(
            some,
            Model with
            {
                DriftCurve = new(0.01, [1]),
            }
        ));

    [Fact]
    public void WhereAFoldAloneShowsADrift() =>
        Compare(WithDrift(station => station < 70 ? station : 0), some => new Kriger(some, Model));

    [Fact]
    public void WithNeighborhoods() => Compare(Plain, some => new Kriger(some, Model, neighbors: 12));

    [Fact]
    public void WithANearlySingularSystem() =>
        Compare(Plain, some => new Kriger(some, new Variogram(VariogramShape.Gaussian, 0.03, 30_000)));

    [Fact]
    public void AStationInTwoFolds_IsRefused() =>
        Assert.Throws<ArgumentException>(() =>
            new Kriger(Plain, Model).LeaveOut([
                [1, 2],
                [2, 3],
            ])
        );

    [Fact]
    public void AStationInNoFold_OrWithNoOthers_HasNoEstimate()
    {
        var kriger = new Kriger(Plain, Model);

        Assert.Equal(Estimate.None, kriger.LeaveOut(Folds)[80]);
        Assert.All(
            kriger.LeaveOut([
                [.. Enumerable.Range(0, Count)],
            ]),
            each => Assert.Equal(Estimate.None, each)
        );
    }

    [Fact]
    public void TheInverse_IsMathNets()
    {
        const int Order = 203;
        var matrix = Matrix<double>.Build.Dense(Order, Order, (i, j) => 1.0 / (1 + Math.Abs(i - j)));

        var inverse = new SymmetricInverse(
            Cholesky.TryOf(Order, matrix.At, 0)!,
            progress: null,
            CancellationToken.None
        );

        var found = Matrix<double>.Build.Dense(Order, Order, (i, j) => inverse[i, j]);
        Near.Absolute(matrix.Inverse().Enumerate(), found.Enumerate(), 1e-12);
    }

    private static Observations WithDrift(Func<int, double> driftOf)
    {
        double[] errors = new Random(2).Many(Count, 0, 0.05);
        return new(Plain.Easting, Plain.Northing, Plain.Values, errors, [Enumerable.Range(0, Count).Select(driftOf)]);
    }

    private static void Compare(Observations data, Func<Observations, Kriger> krigerOf)
    {
        var estimates = krigerOf(data).LeaveOut(Folds);

        foreach (int[] fold in Folds)
        {
            var left = data.Subset(fold);
            var others = data.Subset([.. Enumerable.Range(0, Count).Except(fold)]);
            var expected = krigerOf(others).Predict(new Targets(left.Easting, left.Northing) { Drift = left.Drift });
            Near.Absolute(expected.Select(each => each.Value), fold.Select(i => estimates[i].Value), 1e-9);
            Near.Absolute(expected.Select(each => each.Variance), fold.Select(i => estimates[i].Variance), 1e-9);
        }
    }
}
