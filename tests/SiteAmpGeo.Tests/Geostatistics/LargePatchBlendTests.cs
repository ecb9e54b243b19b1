using System.Text.Json.Nodes;
using SiteAmpGeo.Geostatistics;
using static SiteAmpGeo.Tests.SimulatedNetworks;

namespace SiteAmpGeo.Tests;

/// <summary>Patches of the usual size, on lines with a place every 100 m. The manual quotes these figures.</summary>
[Trait("Size", "Long")]
public class LargePatchBlendTests
{
    [Fact]
    public void BetweenTwoCities_PatchesLeaveNoSeam_WhereNeighborhoodsDo()
    {
        var line = Line(0, Side, northing: 110_000, step: 100);

        var (ofPatches, ofNeighbors) = Departures(Of(Network.TwoCities, 7000), Model, line);

        Assert.Equal(0.001, ofPatches.Greatest, tolerance: 5e-4);
        Assert.Equal(0.00007, ofPatches.Step, tolerance: 5e-6);
        Assert.Equal(0.079, ofNeighbors.Greatest, tolerance: 5e-4);
        Assert.Equal(0.043, ofNeighbors.Step, tolerance: 5e-4);
    }

    /// <summary>The line runs from Kyoto to the tip of the Boso peninsula, in part over the sea.</summary>
    [FactWith(Need.SharedData)]
    public void OnJmasStations_PatchesLeaveNoSeam_WhereNeighborhoodsDo()
    {
        var model = new Variogram(VariogramShape.Exponential, 0.019, 22_000, Nugget: 0.0076);
        var line = Line(-150_000, 300_000, northing: -120_000, step: 100);

        var (ofPatches, ofNeighbors) = Departures(JmaStations(), model, line);

        Assert.Equal(0.006, ofPatches.Greatest, tolerance: 5e-4);
        Assert.Equal(0.00001, ofPatches.Step, tolerance: 5e-6);
        Assert.Equal(0.056, ofNeighbors.Greatest, tolerance: 5e-4);
        Assert.Equal(0.008, ofNeighbors.Step, tolerance: 5e-4);
    }

    private static (Departure Patches, Departure Neighbors) Departures(Observations data, Variogram model, Targets line)
    {
        var exact = new Kriger(data, model).Predict(line);
        var blended = new PatchBlend(data, some => new Kriger(some, model), model.Anisotropy).Predict(line);
        var local = new Kriger(data, model, neighbors: 64).Predict(line);

        Assert.InRange(Departure.OfDeviations(exact, blended).Greatest, 0, 0.0005);
        return (Departure.OfValues(exact, blended), Departure.OfValues(exact, local));
    }

    /// <summary>log10 of the factor, in rough metres from 137° E, 36° N. A factor of 0 is missing.</summary>
    private static Observations JmaStations()
    {
        var rows = JsonNode.Parse(File.ReadAllText(Repository.Shared("stations/JMA_Int_Points.json")))!.AsArray();
        var stations = rows.Select(row => (X: (double)row!["x"]!, Y: (double)row["y"]!, A: (double?)row["a"] ?? 0))
            .Where(station => station.A > 0)
            .DistinctBy(station => (station.X, station.Y))
            .ToArray();
        return new Observations(
            stations.Select(station => (station.X - 137) * 90_000),
            stations.Select(station => (station.Y - 36) * 111_000),
            stations.Select(station => Math.Log10(station.A))
        );
    }
}
