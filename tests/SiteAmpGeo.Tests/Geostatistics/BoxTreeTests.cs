using CsCheck;
using SiteAmpGeo.Geostatistics;
using static SiteAmpGeo.Geostatistics.VariogramShape;
using static SiteAmpGeo.Tests.SimulatedNetworks;

namespace SiteAmpGeo.Tests;

/// <summary>Tiles that are kriged by boxes, against the same cells each solved for with all stations.</summary>
public class BoxTreeTests
{
    private const int Count = 400;

    private static readonly Observations Uniform = Of(Network.Uniform, Count);

    public static TheoryData<string> Kinds => [.. Models.Keys];

    private static Dictionary<string, Variogram> Models =>
        new()
        {
            ["exponential"] = Model,
            ["no nugget"] = Model with { Nugget = 0 },
            ["spherical"] = Model with { Shape = Spherical },
            ["spherical, no nugget"] = Model with { Shape = Spherical, Nugget = 0 },
            ["gaussian"] = Model with { Shape = Gaussian },
            ["matern 1.5"] = Model with { Shape = Matern },
            ["matern 2.5"] = Model with { Shape = Matern, Smoothness = 2.5 },
            ["matern 0.8"] = Model with { Shape = Matern, Smoothness = 0.8 },
            ["anisotropic"] = Model with { Anisotropy = new(35, 0.2) },
            ["nested spherical"] = Model with { Range = 3000, Second = new(Spherical, 0.02, 25_000) },
        };

    [Theory]
    [MemberData(nameof(Kinds))]
    public void EveryShape_GoesByBoxes_AndHoldsTheTolerance(string kind)
    {
        double byBoxes = Compare(new Kriger(Uniform, Models[kind]), Uniform, Tile(90_000, 60_000, cell: 300));

        Assert.InRange(byBoxes, 0.99, 1);
    }

    [Fact]
    public void DriftsAndErrors_GoByBoxesToo()
    {
        var data = WithDriftAndErrors(Uniform);

        Assert.InRange(Compare(new Kriger(data, Model), data, WithDrift(Tile(90_000, 60_000, cell: 300))), 0.99, 1);
    }

    [Fact]
    public void APriorOnTheMean_GoesByBoxesToo()
    {
        var kriger = new Kriger(Uniform, Model) { MeanPrior = new Estimate(5, 0.001) };

        Assert.InRange(Compare(kriger, Uniform, Tile(-10_000, 60_000, cell: 300)), 0.99, 1);
    }

    [Fact]
    public void OnAnyNetwork_WithAnyVariogram_TheToleranceHolds()
    {
        var cases =
            from network in Gen.Enum<Network>()
            from shape in Gen.OneOf(Exponential, Spherical, Gaussian, Matern)
            from logRange in Evenly.Between(3, 6)
            from nugget in Gen.OneOf(0.0, 1e-6, 1e-3, 0.02)
            from ratio in Gen.OneOf(1.0, 0.5, 0.1)
            from logCell in Evenly.Between(1, 3.3)
            from west in Evenly.Between(-0.1 * Side, Side)
            from south in Evenly.Between(0.3 * Side, 0.5 * Side)
            from isNested in Gen.Bool
            let model = new Variogram(shape, 0.03, Math.Pow(10, logRange), nugget)
            {
                Anisotropy = new(20, ratio),
                Second = isNested ? new(Spherical, 0.01, 40_000) : null,
            }
            select (network, model, west, south, cell: Math.Pow(10, logCell));

        cases.Holds(30, map =>
        {
            var data = Of(map.network, Count);
            Compare(new Kriger(data, map.model), data, Tile(map.west, map.south, map.cell));
        });
    }

    [Fact]
    public void FarFromEveryStation_ABoxHasNoNearOnes()
    {
        var kriger = new Kriger(Uniform, Models["nested spherical"] with { Range = 300_000 });

        Assert.InRange(Compare(kriger, Uniform, Tile(3 * Side, 0, cell: 300)), 0.99, 1);
    }

    [Fact]
    public void ACellOnAStation_HasItsValue_AndNoVariance()
    {
        var data = Of(Network.Lattice, Count);

        var estimates = new Kriger(data, Model).Predict(Tile(west: 10_000, south: 0, cell: 500));

        Assert.Equal(data.Values[1], estimates[0].Value, 1e-12);
        Assert.Equal(data.Values[2], estimates[20].Value, 1e-12);
        Assert.Equal(16, estimates.Count(estimate => estimate.Variance == 0));
    }

    [Fact]
    public void ANearlySingularSystem_IsSolvedFor()
    {
        var kriger = new Kriger(Uniform, new Variogram(Gaussian, 0.03, 60_000));

        Assert.Equal(0, Compare(kriger, Uniform, Tile(90_000, 60_000, cell: 300)));
    }

    [Fact]
    public void ACovarianceInTheDrifts_IsSolvedFor()
    {
        var data = WithDriftAndErrors(Uniform);
        var kriger = new Kriger(data, Model with { DriftDecay = new(0.01, 20_000, [1]) });

        Assert.Equal(0, Compare(kriger, data, WithDrift(Tile(90_000, 60_000, cell: 300))));
    }

    [Fact]
    public void ValuesThatAreAllEqual_GoByBoxes()
    {
        var data = new Observations(Uniform.Easting, Uniform.Northing, Uniform.Values.Select(_ => 0.3));

        Assert.InRange(Compare(new Kriger(data, Model), Uniform, Tile(90_000, 60_000, cell: 300)), 0.99, 1);
    }

    [Fact]
    public void ATile_GetsTheSameNumbers_WhateverWasKrigedBeforeOrBesideIt()
    {
        Targets[] tiles =
        [
            .. Enumerable.Range(0, 8).Select(i => Tile(20_000 * i, 60_000, cell: i % 2 == 0 ? 300 : 50)),
        ];
        var shared = new Kriger(Uniform, Model);

        var together = tiles.AsParallel().AsOrdered().Select(shared.Predict).ToArray();

        Assert.Equal(tiles.Select(tile => new Kriger(Uniform, Model).Predict(tile)), together);
    }

    /// <summary>64 by 64 cells, row by row.</summary>
    private static Targets Tile(double west, double south, double cell)
    {
        var cells = Enumerable.Range(0, 64 * 64);
        return new Targets([.. cells.Select(i => west + i % 64 * cell)], [.. cells.Select(i => south + i / 64 * cell)]);
    }

    private static double DriftAt(double x, double y) => Math.Sin(x / 700) + Math.Cos(y / 30_000);

    private static Targets WithDrift(Targets targets) =>
        targets with
        {
            Drift =
            [
                [.. targets.Easting.Zip(targets.Northing, DriftAt)],
            ],
        };

    private static Observations WithDriftAndErrors(Observations data)
    {
        double[] drift = [.. data.Easting.Zip(data.Northing, DriftAt)];
        var values = data.Values.Zip(drift, (value, term) => value + term / 10);
        return new Observations(data.Easting, data.Northing, values, new Random(2).Many(Count, 0, 0.05), [drift]);
    }

    /// <summary>Scattered targets, if fewer than the stations, are solved for: those are the reference.</summary>
    /// <returns>The share of them that the tile did not get by solving, and so has other last digits for.</returns>
    private static double Compare(Kriger kriger, Observations data, Targets tile)
    {
        int[] cells = [.. Enumerable.Range(0, tile.Easting.Length)];
        new Random(3).Shuffle(cells);
        int[] some = cells[..128];
        ImmutableArray<double> Pick(ImmutableArray<double> list) => [.. some.Select(cell => list[cell])];
        var scattered = new Targets(Pick(tile.Easting), Pick(tile.Northing)) { Drift = [.. tile.Drift.Select(Pick)] };

        var solved = kriger.Predict(scattered);
        var mapped = kriger.Predict(tile);

        var found = Array.ConvertAll(some, cell => mapped[cell]);
        double tolerance = 1e-5 * Descriptive.RootMeanSquare(data.Values.Select(value => value - data.Mean));
        Assert.InRange(Departure.OfValues(solved, found).Greatest, 0, tolerance);
        Assert.InRange(Departure.OfDeviations(solved, found).Greatest, 0, tolerance);
        return solved.Zip(found, (a, b) => a == b ? 0 : 1).Average();
    }
}
