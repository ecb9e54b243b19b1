using SiteAmpGeo.Geostatistics;
using static SiteAmpGeo.Tests.SimulatedNetworks;

namespace SiteAmpGeo.Tests;

/// <summary>Blended patches beside kriging from all stations. The patches are small, so that there are many.</summary>
public class PatchBlendTests
{
    private const int Count = 625;
    private const int Size = 200;

    private static readonly Observations Cities = Of(Network.TwoCities, Count);
    private static readonly Observations Uniform = Of(Network.Uniform, Count);
    private static readonly Targets Across = Line(-20_000, Side + 20_000, northing: 104_000, step: 200);

    [Theory]
    [InlineData(Network.Uniform)]
    [InlineData(Network.TwoCities)]
    [InlineData(Network.OneCity)]
    [InlineData(Network.Road)]
    [InlineData(Network.Lattice)]
    public void OnEachNetwork_ItIsNearAllStations_WithNoSeam(Network network)
    {
        var data = Of(network, Count);
        var exact = new Kriger(data, Model).Predict(Across);

        var blended = Blend(data, Model).Predict(Across);

        Assert.InRange(Departure.OfValues(exact, blended).Greatest, 1e-6, 0.025);
        Assert.InRange(Departure.OfValues(exact, blended).Step, 0, 0.003);
        Assert.InRange(Departure.OfDeviations(exact, blended).Greatest, 0, 0.001);
        Assert.All(blended.Zip(exact), pair => Assert.True(pair.First.Variance > pair.Second.Variance - 1e-6));
    }

    [Fact]
    public void UnderAnisotropy_ThePatchesAreStretchedToo()
    {
        var model = Model with { Range = 150_000, Nugget = 0.005, Anisotropy = new Anisotropy(30, 0.05) };
        var exact = new Kriger(Uniform, model).Predict(Across);
        var unstretched = new PatchBlend(Uniform, some => new Kriger(some, model), Anisotropy.None, Size);

        double rms = Departure.OfValues(exact, Blend(Uniform, model).Predict(Across)).Rms;

        Assert.InRange(rms, 0, Departure.OfValues(exact, unstretched.Predict(Across)).Rms / 2);
    }

    [Fact]
    public void ItPassesThroughExactStations()
    {
        var estimates = Blend(Cities, Model).Predict(new Targets(Cities.Easting, Cities.Northing));

        Assert.All(estimates, (estimate, i) => Assert.Equal(Cities.Values[i], estimate.Value, 1e-10));
        Assert.All(estimates, estimate => Assert.Equal(0, estimate.Variance));
    }

    [Fact]
    public void AnEstimate_DependsOnItsPlaceAlone()
    {
        var random = new Random(2);
        var places = new Targets([.. random.Many(60, 0, Side)], [.. random.Many(60, 90_000, 110_000)]);
        var blend = Blend(Cities, Model);
        Estimate Alone(int i) => blend.Predict(new Targets([places.Easting[i]], [places.Northing[i]]))[0];

        Estimate[] oneByOne = [.. Enumerable.Range(0, 60).AsParallel().AsOrdered().Select(Alone)];

        Assert.Equal(Blend(Cities, Model).Predict(places), oneByOne);
    }

    [Fact]
    public void FarOutside_ItGivesTheMean_AndNothingWhereThereIsNoPlace()
    {
        var far = new Targets([3e6, -1e9, 1e15, double.NaN], [0, 1e9, 0, 0]);
        var blend = Blend(Cities, Model);

        var estimates = blend.Predict(far);

        Assert.InRange(
            Departure.OfValues(new Kriger(Cities, Model).Predict(far)[..3], estimates[..3]).Greatest,
            0,
            0.01
        );
        Assert.Equal(Estimate.None, estimates[3]);
        Assert.Equal([Estimate.None], blend.Predict(new Targets([double.NaN], [0])));
    }

    [Fact]
    public void ADriftThatVariesOnlyFarAway_KeepsItsEffect()
    {
        int[] marked = new int[4];
        Cities.Search.Nearest(Side / 4, Side / 2, marked);
        double[] drift = [.. Enumerable.Range(0, Count).Select(station => marked.Contains(station) ? 1.0 : 0)];
        var values = Cities.Values.Zip(drift, (value, mark) => value + 2 * mark);
        var data = new Observations(Cities.Easting, Cities.Northing, values, drift: [drift]);
        var places = Across with { Drift = [Across.Northing.Select(_ => 1.0).ToImmutableArray()] };
        var blend = Blend(data, Model);

        var departure = Departure.OfValues(new Kriger(data, Model).Predict(places), blend.Predict(places));

        Assert.InRange(departure.Greatest, 0, 0.2);
        Assert.Equal(KrigingNotes.None, blend.Notes);
    }

    [Fact]
    public void ADriftThatNeverVaries_IsNoted()
    {
        var data = new Observations(Cities.Easting, Cities.Northing, Cities.Values, drift: [new double[Count]]);
        var blend = Blend(data, Model);

        blend.Predict(new Targets([0], [0]) { Drift = [ImmutableArray.Create(0.0)] });

        Assert.Equal(KrigingNotes.DriftDropped, blend.Notes);
    }

    [Fact]
    public void MoreStationsAtOnePlaceThanAPatchHolds_AreAllUsed()
    {
        var errors = Enumerable.Repeat(0.01, 30);
        var data = new Observations(new double[30], new double[30], Cities.Values[..30], errors);
        var place = new Targets([0], [0]);

        var estimate = new PatchBlend(data, some => new Kriger(some, Model), Anisotropy.None, size: 10).Predict(place);

        Assert.Equal(data.Values.Average(), estimate[0].Value, 1e-9);
    }

    [Fact]
    public void LeaveOneOut_IsNearThatOfAllStations()
    {
        var exact = new Kriger(Cities, Model).LeaveOneOut();

        var blended = Blend(Cities, Model).LeaveOneOut();

        Assert.InRange(Departure.OfValues(exact, blended).Rms, 0, 0.005);
        Assert.InRange(Departure.OfDeviations(exact, blended).Greatest, 0, 0.001);
    }

    /// <summary>The first fold is a whole city, which is most of the stations of its patches.</summary>
    [Fact]
    public void LeaveOut_IsNearThatOfAllStations_AndNeverSeesTheFold()
    {
        var stations = Enumerable.Range(0, Count);
        int[] city = [.. Cities.Search.Within(Side / 4, Side / 2, 20_000)];
        int[][] folds = [city, .. stations.Except(city).Skip(1).Chunk(40)];
        int[] tested = [.. folds.SelectMany(fold => fold)];
        Estimate[] Of(int[] some, Estimate[] all) => Array.ConvertAll(some, station => all[station]);

        var blended = Blend(Cities, Model).LeaveOut(folds);

        var exact = new Kriger(Cities, Model).LeaveOut(folds);
        Assert.InRange(Departure.OfValues(Of(tested, exact), Of(tested, blended)).Rms, 0, 0.005);
        Assert.Equal(Estimate.None, blended[stations.Except(tested).Single()]);
        foreach (int[] fold in folds[..2])
        {
            var spoiled = Cities.Values.Select((value, station) => fold.Contains(station) ? 9 : value);
            var again = Blend(new Observations(Cities.Easting, Cities.Northing, spoiled), Model).LeaveOut([fold]);
            Assert.InRange(Departure.OfValues(Of(fold, blended), Of(fold, again)).Greatest, 0, 1e-9);
        }
    }

    [Fact]
    public void AFoldOfAllStations_HasNoEstimates()
    {
        var estimates = Blend(Uniform, Model).LeaveOut([Enumerable.Range(0, Count).ToArray()]);

        Assert.All(estimates, estimate => Assert.Equal(Estimate.None, estimate));
    }

    [Fact]
    public void CrossValidation_CanBeCancelled()
    {
        using var source = new CancellationTokenSource();
        Kriger KrigerOf(Observations some) => new(some, Model) { Cancellation = source.Token };
        var blend = new PatchBlend(Cities, KrigerOf, Anisotropy.None, Size, source.Token);

        source.Cancel();

        Assert.ThrowsAny<OperationCanceledException>(blend.LeaveOneOut);
    }

    private static PatchBlend Blend(Observations data, Variogram model) =>
        new(data, some => new Kriger(some, model), model.Anisotropy, Size);
}
