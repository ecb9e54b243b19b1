using MathNet.Numerics.LinearAlgebra;
using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Tests;

public class GeostatisticsTests
{
    [Fact]
    public void NeighborSearch_AgreesWithSorting() => Seeded.Cases(50, random =>
        {
            // Whole coordinates, so that there are ties.
            int count = random.Next(1, 300);
            double[] x = [.. random.Many(count, 0, 30).Select(Math.Floor)],
                y = [.. random.Many(count, 0, 30).Select(Math.Floor)];
            double east = random.Next(-5, 35),
                north = random.Next(-5, 35);
            var found = new int[random.Next(1, count + 1)];

            new NeighborSearch(x, y).Nearest(east, north, found);
            Assert.Equal(
                Enumerable
                    .Range(0, count)
                    .OrderBy(i => Math.Pow(x[i] - east, 2) + Math.Pow(y[i] - north, 2))
                    .Take(found.Length),
                found
            );
        });

    [Fact]
    public void Kriger_SolvesTheTextbookSystem() => Seeded.Cases(40, random =>
        {
            int count = random.Next(3, 90);
            var data = new Observations(
                random.Many(count, 0, 100),
                random.Many(count, 0, 100),
                random.Many(count, -1, 1)
            );
            var model = new Variogram(
                (VariogramShape)random.Next(4),
                random.Between(0.5, 2),
                random.Between(5, 40),
                random.Between(0.01, 0.5)
            );
            double[] x = [.. data.Easting, random.Between(0, 100)],
                y = [.. data.Northing, random.Between(0, 100)];
            double Gamma(int i, int j) => model.At(double.Hypot(x[i] - x[j], y[i] - y[j]));
            var right = Vector<double>.Build.Dense(count + 1, i => i == count ? 1 : Gamma(i, count));
            var weights = Matrix<double>
                .Build.Dense(count + 1, count + 1, (i, j) => i == j ? 0
                    : i == count || j == count ? 1
                    : Gamma(i, j))
                .Solve(right);

            var estimate = new Kriger(data, model).Predict(new Targets([x[count]], [y[count]]))[0];
            Assert.Equal(data.Values.Zip(weights, (value, weight) => value * weight).Sum(), estimate.Value, 1e-9);
            Assert.Equal(weights.DotProduct(right), estimate.Variance, 1e-9);
        });

    [Fact]
    public void LeaveOneOut_EqualsKrigingWithoutTheStation() => Seeded.Cases(10, random =>
        {
            var data = new Observations(
                random.Many(40, 0, 100),
                random.Many(40, 0, 100),
                random.Many(40, -1, 1),
                random.Many(40, 0, 0.1),
                [random.Many(40, 100, 900)]
            );
            var model = new Variogram(VariogramShape.Exponential, 1, 20, 0.1);
            int? neighbors = random.Next(2) == 0 ? null : 12;

            var slow = Enumerable
                .Range(0, 40)
                .Select(i =>
                    new Kriger(data.Subset([.. Enumerable.Range(0, 40).Where(j => j != i)]), model, neighbors).Predict(
                        new Targets([data.Easting[i]], [data.Northing[i]])
                        {
                            Drift =
                            [
                                [data.Drift[0][i]],
                            ],
                        }
                    )[0]
                )
                .ToList();
            var fast = new Kriger(data, model, neighbors).LeaveOneOut();
            Near.Absolute(slow.Select(e => e.Value), fast.Select(e => e.Value), 1e-9);
            Near.Absolute(slow.Select(e => e.Variance), fast.Select(e => e.Variance), 1e-9);
        });

    [Fact]
    public void VariogramFitter_RecoversASimulatedField()
    {
        var random = new Random(3);
        double[] x = random.Many(900, 0, 600),
            y = random.Many(900, 0, 600);
        var root = Matrix<double>
            .Build.Dense(900, 900, (i, j) =>
                Math.Exp(-double.Hypot(x[i] - x[j], y[i] - y[j]) / 30) + (i == j ? 0.2 : 0)
            )
            .Cholesky()
            .Factor;
        var values = root * Vector<double>.Build.Dense(900, _ => random.Normal());

        var fit = new VariogramFitter(new Observations(x, y, values))
            .Fit(new VariogramRequest(VariogramShape.Exponential))
            .Variogram;
        Assert.InRange(fit.PartialSill, 0.7, 1.3);
        Assert.InRange(fit.Range, 20, 42);
        Assert.InRange(fit.Nugget, 0.1, 0.3);
    }

    [Fact]
    public void EmpiricalVariogram_IsHalfTheMeanSquaredDifference()
    {
        var bins = EmpiricalVariogram.Compute(new Observations([0, 1, 2], [0, 0, 0], [0, 1, 4]), Anisotropy.None, 2.5);
        Near.Absolute(
            [1, (1 + 9) / 4.0, 2, 2, 8, 1],
            bins.SelectMany(bin => new[] { bin.Distance, bin.Semivariance, bin.Pairs }),
            1e-12
        );
    }
}
