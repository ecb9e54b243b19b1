using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Tests;

public class GeostatisticsTests
{
    private static readonly Gen<Place> Places = Gen.Select(Evenly.Between(0, 100), Evenly.Between(0, 100), (x, y) =>
        new Place(x, y)
    );

    private static readonly Gen<Station> Stations =
        from place in Places
        from value in Evenly.Between(-1, 1)
        select new Station(place, value);

    [Fact]
    public void NeighborSearch_AgreesWithSorting()
    {
        // Whole coordinates, so that there are ties.
        static Gen<Place> WholePlaces(int low, int high) =>
            Gen.Select(Gen.Int[low, high], Gen.Int[low, high], (x, y) => new Place(x, y));
        var cases =
            from places in WholePlaces(0, 29).ListOf(1, 299)
            from target in WholePlaces(-5, 34)
            from wanted in Gen.Int[1, places.Count]
            select new Search(places, target, wanted);

        cases.Holds(50, search =>
        {
            var (places, target, wanted) = search;
            var nearestFirst = Enumerable.Range(0, places.Count).OrderBy(i => places[i].SquaredDistanceTo(target));
            double[] easting = [.. places.Select(place => place.X)];
            double[] northing = [.. places.Select(place => place.Y)];
            var found = new int[wanted];

            new NeighborSearch(easting, northing).Nearest(target.X, target.Y, found);

            Assert.Equal(nearestFirst.Take(wanted), found);
        });
    }

    [Fact]
    public void Kriger_SolvesTheTextbookSystem()
    {
        var models =
            from shape in Gen.Enum<VariogramShape>()
            from partialSill in Gen.Double[0.5, 2]
            from range in Gen.Double[5, 40]
            from nugget in Gen.Double[0.01, 0.5]
            select new Variogram(shape, partialSill, range, nugget);
        var cases =
            from stations in Stations.ListOf(3, 89).Where(AreApart)
            from model in models
            from target in Places
            select new Prediction(stations, model, target);

        cases.Holds(40, prediction =>
        {
            var (stations, model, target) = prediction;
            var expected = SolveTextbookSystem(stations, model, target);

            var estimate = new Kriger(Observed(stations), model).Predict(new Targets([target.X], [target.Y]))[0];

            Assert.Equal(expected.Value, estimate.Value, 1e-9);
            Assert.Equal(expected.Variance, estimate.Variance, 1e-9);
        });
    }

    [Fact]
    public void LeaveOneOut_EqualsKrigingWithoutTheStation()
    {
        var withErrorAndDrift =
            from station in Stations
            from errorVariance in Evenly.Between(0, 0.1)
            from drift in Gen.Double[100, 900]
            select station with
            {
                ErrorVariance = errorVariance,
                Drift = drift,
            };
        var cases =
            from stations in withErrorAndDrift.ListOf(40).Where(AreApart)
            from isGlobal in Gen.Bool
            select new Network(stations, Neighbors: isGlobal ? null : 12);
        var model = new Variogram(VariogramShape.Exponential, 1, 20, 0.1);

        cases.Holds(10, network =>
        {
            var (stations, neighbors) = network;
            var slow = new List<Estimate>();
            foreach (var leftOut in stations)
            {
                var others = ObservedWithDrift([.. stations.Where(station => station != leftOut)]);
                ImmutableArray<double> drift = [leftOut.Drift];
                var target = new Targets([leftOut.Place.X], [leftOut.Place.Y]) { Drift = [drift] };
                slow.Add(new Kriger(others, model, neighbors).Predict(target)[0]);
            }

            var fast = new Kriger(ObservedWithDrift(stations), model, neighbors).LeaveOneOut();

            Near.Absolute(slow.Select(estimate => estimate.Value), fast.Select(estimate => estimate.Value), 1e-9);
            Near.Absolute(slow.Select(estimate => estimate.Variance), fast.Select(estimate => estimate.Variance), 1e-9);
        });
    }

    [Fact]
    public void VariogramFitter_RecoversASimulatedField()
    {
        const int Count = 900;
        const double Range = 30;
        const double Nugget = 0.2;
        var random = new Random(3);
        double[] x = random.Many(Count, 0, 600);
        double[] y = random.Many(Count, 0, 600);
        double Covariance(int i, int j) =>
            Math.Exp(-double.Hypot(x[i] - x[j], y[i] - y[j]) / Range) + (i == j ? Nugget : 0);
        var root = Matrix<double>.Build.Dense(Count, Count, Covariance).Cholesky().Factor;
        var values = root * Vector<double>.Build.Dense(Count, _ => random.Normal());

        var fitter = new VariogramFitter(new Observations(x, y, values));
        var fit = fitter.Fit(new VariogramRequest(VariogramShape.Exponential)).Variogram;

        Assert.InRange(fit.PartialSill, 0.7, 1.3);
        Assert.InRange(fit.Range, 20, 42);
        Assert.InRange(fit.Nugget, 0.1, 0.3);
    }

    [Fact]
    public void EmpiricalVariogram_IsHalfTheMeanSquaredDifference()
    {
        var inARow = new Observations(easting: [0, 1, 2], northing: [0, 0, 0], values: [0, 1, 4]);

        var bins = EmpiricalVariogram.Compute(inARow, Anisotropy.None, 2.5);

        Near.Absolute([1, 2], bins.Select(bin => bin.Distance), 1e-12);
        Near.Absolute([(1 + 9) / 4.0, 16 / 2.0], bins.Select(bin => bin.Semivariance), 1e-12);
        Near.Absolute([2, 1], bins.Select(bin => (double)bin.Pairs), 1e-12);
    }

    /// <summary>Ordinary kriging in semivariances. The last row and column make the weights sum to 1.</summary>
    private static (double Value, double Variance) SolveTextbookSystem(
        PrintedList<Station> stations,
        Variogram model,
        Place target
    )
    {
        int n = stations.Count;
        var left = Matrix<double>.Build.Dense(n + 1, n + 1, 1);
        var right = Vector<double>.Build.Dense(n + 1, 1);
        left[n, n] = 0;
        for (int i = 0; i < n; i++)
        {
            var place = stations[i].Place;
            right[i] = model.At(place.DistanceTo(target));
            for (int j = 0; j < n; j++)
                left[i, j] = i == j ? 0 : model.At(place.DistanceTo(stations[j].Place));
        }

        var weights = left.Solve(right);
        double value = stations.Select((station, i) => station.Value * weights[i]).Sum();
        return (value, weights.DotProduct(right));
    }

    /// <summary>Two exact values at one place make the system singular, so the estimator merges them first.</summary>
    private static bool AreApart(PrintedList<Station> stations) =>
        stations.DistinctBy(station => station.Place).Count() == stations.Count;

    private static Observations Observed(IReadOnlyList<Station> stations) =>
        new(
            stations.Select(station => station.Place.X),
            stations.Select(station => station.Place.Y),
            stations.Select(station => station.Value)
        );

    private static Observations ObservedWithDrift(IReadOnlyList<Station> stations) =>
        new(
            stations.Select(station => station.Place.X),
            stations.Select(station => station.Place.Y),
            stations.Select(station => station.Value),
            stations.Select(station => station.ErrorVariance),
            [stations.Select(station => station.Drift)]
        );

    private sealed record Place(double X, double Y)
    {
        public double DistanceTo(Place other) => double.Hypot(X - other.X, Y - other.Y);

        public double SquaredDistanceTo(Place other) => Math.Pow(X - other.X, 2) + Math.Pow(Y - other.Y, 2);
    }

    private sealed record Station(Place Place, double Value, double ErrorVariance = 0, double Drift = 0);

    private sealed record Search(PrintedList<Place> Places, Place Target, int Wanted);

    private sealed record Prediction(PrintedList<Station> Stations, Variogram Model, Place Target);

    private sealed record Network(PrintedList<Station> Stations, int? Neighbors);
}
