namespace SiteAmpGeo.Geostatistics;

/// <summary>Places to estimate, with the value of each drift there.</summary>
public sealed record Targets(ImmutableArray<double> Easting, ImmutableArray<double> Northing)
{
    public ImmutableArray<ImmutableArray<double>> Drift { get; init; } = [];

    /// <summary>For targets that serve a tile of a map, but are not its cells: the side of a cell, in metres.</summary>
    internal double? MapStep { get; init; }

    /// <summary>Which targets have a finite place and finite drifts.</summary>
    internal List<int> Usable()
    {
        var usable = new List<int>(Easting.Length);
        for (int i = 0; i < Easting.Length; i++)
        {
            // One test of the sum also turns away numbers that are so large that they overflow.
            double sum = Easting[i] + Northing[i];
            foreach (var term in Drift)
                sum += term[i];
            if (double.IsFinite(sum))
                usable.Add(i);
        }

        return usable;
    }
}
