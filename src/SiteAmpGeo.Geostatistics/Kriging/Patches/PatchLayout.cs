using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Patches that cover the plane. A rectangle far larger than the stations' box is halved until no part reaches too many
/// stations, so patches are small in a city and grow with the distance from it.
/// </summary>
internal sealed class PatchLayout
{
    /// <summary>The first rectangle's height, over the longer side of the stations' box.</summary>
    private const double FirstSize = 64;

    /// <summary>In metres. Halving stops here, as it cannot part stations that share a place.</summary>
    private const double LeastHalfSize = 1e-3;

    private readonly Anisotropy anisotropy;
    private readonly Patch whole;
    private readonly List<Patch> patches = [];

    public PatchLayout(Observations data, Anisotropy anisotropy, int mostReached)
    {
        this.anisotropy = anisotropy;
        var places = data.Easting.Zip(data.Northing, anisotropy.Stretch).ToArray();
        X = Array.ConvertAll(places, place => place.X);
        Y = Array.ConvertAll(places, place => place.Y);

        // With sides as √2 to 1, the halves have the shape of the whole.
        double extent = Math.Max(X.Max() - X.Min(), Y.Max() - Y.Min());
        double halfHeight = FirstSize * Math.Max(extent / 2, LeastHalfSize);
        whole = new Patch((X.Min() + X.Max()) / 2, (Y.Min() + Y.Max()) / 2, Math.Sqrt(2) * halfHeight, halfHeight);
        Divide(whole, [.. Enumerable.Range(0, data.Count)], mostReached);
    }

    /// <summary>Of each station, stretched.</summary>
    public double[] X { get; }

    /// <summary>Of each station, stretched.</summary>
    public double[] Y { get; }

    /// <summary>
    /// The chosen targets that each patch reaches, in their given order. Patches come in one order, whatever the
    /// targets, and those that reach none are passed over.
    /// </summary>
    public IEnumerable<PatchShare> Share(Targets targets, List<int> chosen)
    {
        var (x, y) = Locate(targets, chosen);
        if (chosen.Count == 0)
            return [];

        var (west, east) = (x.Min(), x.Max());
        var (south, north) = (y.Min(), y.Max());
        bool ReachesTheirBox(Patch patch) =>
            patch.Reaches(Math.Clamp(patch.CentreX, west, east), Math.Clamp(patch.CentreY, south, north));
        return patches
            .Where(ReachesTheirBox)
            .Select(patch => ShareOf(patch, chosen, x, y))
            .Where(share => share.Targets.Count > 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static PatchShare ShareOf(Patch patch, List<int> chosen, double[] x, double[] y)
    {
        var share = new PatchShare(patch, [], []);
        for (int i = 0; i < x.Length; i++)
        {
            if (!patch.Reaches(x[i], y[i]))
                continue;
            share.Targets.Add(chosen[i]);
            share.Weights.Add(patch.WeightAt(x[i], y[i]));
        }

        return share;
    }

    /// <summary>Stretched places. One beyond the first rectangle takes the weights of the nearest within it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double[] X, double[] Y) Locate(Targets targets, List<int> chosen)
    {
        var x = new double[chosen.Count];
        var y = new double[chosen.Count];
        for (int i = 0; i < x.Length; i++)
        {
            var place = anisotropy.Stretch(targets.Easting[chosen[i]], targets.Northing[chosen[i]]);
            x[i] = Math.Clamp(place.X, whole.CentreX - whole.HalfWidth, whole.CentreX + whole.HalfWidth);
            y[i] = Math.Clamp(place.Y, whole.CentreY - whole.HalfHeight, whole.CentreY + whole.HalfHeight);
        }

        return (x, y);
    }

    private void Divide(Patch patch, int[] candidates, int mostReached)
    {
        int[] reached = Array.FindAll(candidates, station => patch.Reaches(X[station], Y[station]));
        if (reached.Length <= mostReached || patch.HalfWidth < LeastHalfSize)
        {
            patches.Add(patch);
            return;
        }

        foreach (var half in patch.Halves())
            Divide(half, reached, mostReached);
    }
}
