using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Tests;

/// <summary>Kriging from near stations, with a drift that is fitted to all.</summary>
public class SharedDriftTests
{
    private const int Count = 100;

    private static readonly SimulatedGround Field = new(Ground.Plain | Ground.Curved, Count + 40, seed: 1);
    private static readonly Observations Stations = Field.Observed(..Count);

    /// <summary>Its curves have over 32 bumps, which take two panels.</summary>
    private static readonly Variogram Model = new(VariogramShape.Exponential, 0.6, 20_000, 0.05)
    {
        Second = new NestedStructure(VariogramShape.Spherical, 0.1, 5000),
        DriftDecay = new DriftDecay(0.3, 15_000, [1, 400]),
        DriftCurve = new DriftCurve(0.3, [0.8, 100]),
    };

    [Fact]
    public void LeaveOneOut_EqualsFittingAndKrigingWithoutTheStation()
    {
        Estimate Without(int station)
        {
            var others = Stations.Subset([.. Enumerable.Range(0, Count).Where(other => other != station)]);
            return Shared(others, 12).Predict(Field.Places(station..(station + 1)))[0];
        }

        AreNear([.. Enumerable.Range(0, 30).Select(Without)], Shared(Stations, 12).LeaveOneOut()[..30], 1e-4);
    }

    /// <summary>A stray station is nobody's neighbour, and its error leaves it no weight.</summary>
    [Fact]
    public void WithEveryStationThatMatters_ItIsUniversalKriging()
    {
        var withAStray = new Observations(
            [.. Stations.Easting, 0],
            [.. Stations.Northing, 0],
            [.. Stations.Values, 0],
            [.. Stations.ErrorVariance, 1e9],
            Stations.Drift.Select(term => term.Append(term[0]))
        );
        var places = Field.Places(Count..);

        AreNear(new Kriger(Stations, Model).Predict(places), Shared(withAStray, Count).Predict(places), 1e-3);
    }

    [Fact]
    public void FarBeyondTheStationsDrifts_ItIsAsUnsureAsUniversalKriging()
    {
        var place = new Targets([450_000], [3_850_000])
        {
            Drift =
            [
                [6],
                [1500],
            ],
        };

        double expected = new Kriger(Stations, Model).Predict(place)[0].Variance;

        Near.Relative(expected, Shared(Stations, 32).Predict(place)[0].Variance, 0.03);
    }

    [Fact]
    public void Stations_AreHonoured()
    {
        var estimates = Shared(Stations, 12).Predict(Field.Places(..Count));

        AreNear([.. Stations.Values.Select(value => new Estimate(value, 0))], estimates, 1e-10);
    }

    [Fact]
    public void AnEstimate_DoesNotDependOnItsBatch()
    {
        var kriger = Shared(Stations, 90);

        var alone = Enumerable.Range(Count, 40).Select(place => kriger.Predict(Field.Places(place..(place + 1)))[0]);

        Assert.Equal(kriger.Predict(Field.Places(Count..)), alone);
    }

    [Fact]
    public void ARepeatedOrConstantDrift_IsLeftOutAndNoted()
    {
        var plain = new Variogram(VariogramShape.Exponential, 1, 20_000, 0.05);
        Kriger With(params IEnumerable<double>[] drift) =>
            new(new Observations(Stations.Easting, Stations.Northing, Stations.Values, null, drift), plain, 12)
            {
                SharesDrift = true,
            };
        var padded = With(Stations.Drift[0], Stations.Drift[0], Stations.Values.Select(_ => 7.0));

        AreNear(With(Stations.Drift[0]).LeaveOneOut(), padded.LeaveOneOut(), 1e-12);
        Assert.Equal(KrigingNotes.DriftDropped, padded.Notes);
    }

    private static Kriger Shared(Observations data, int neighbors) =>
        new(data, Model, neighbors) { SharesDrift = true };

    private static void AreNear(Estimate[] expected, Estimate[] actual, double tolerance)
    {
        Near.Absolute(expected.Select(one => one.Value), actual.Select(one => one.Value), tolerance);
        Near.Absolute(expected.Select(one => one.Variance), actual.Select(one => one.Variance), tolerance);
    }
}
