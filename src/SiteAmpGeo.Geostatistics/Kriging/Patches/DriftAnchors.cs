namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Stations that show each drift's effect, for a patch whose own do not. A drift may be constant over all of those, as
/// when it marks the reclaimed land of one far port.
/// </summary>
internal sealed class DriftAnchors
{
    /// <summary>
    /// How many stations should show an effect. One whose drifts a patch knows less well than from so many is added.
    /// </summary>
    private const int Witnesses = 16;

    /// <summary>A squared length, in deviations of the drifts, that is as good as 0.</summary>
    private const double Negligible = 1e-8;

    /// <summary>For each station f: a constant, and each standardized drift.</summary>
    private readonly double[][] trends;
    private readonly HashSet<int> anchors = [];

    public DriftAnchors(Observations data, CancellationToken cancellation)
    {
        int[] terms = data.IndependentDrifts();
        double[] TrendOf(int station) =>
            [1, .. terms.Select(term => data.Standardize(term, data.Drift[term][station]))];
        trends = [.. Enumerable.Range(0, data.Count).Select(TrendOf)];
        for (int round = 0; round < Witnesses; round++)
            AddSpanningStations(cancellation);
    }

    /// <summary>The anchors whose leverage fᵀ(FᵀF)⁻¹f is high, where F holds the chosen stations' f.</summary>
    public int[] MissingFrom(int[] chosen)
    {
        double Product(int i, int j) => chosen.Sum(station => trends[station][i] * trends[station][j]);
        var factor = Cholesky.Of(trends[0].Length, (i, j) => Product(i, j) + (i == j ? Negligible : 0));

        double Leverage(int station)
        {
            double[] whitened = [.. trends[station]];
            factor.Forward(whitened);
            return OrthonormalBasis.Dot(whitened, whitened);
        }

        return [.. anchors.Except(chosen).Where(anchor => Leverage(anchor) > 1.0 / Witnesses)];
    }

    /// <summary>Gram-Schmidt with pivoting: each time, the station whose f is least like those just taken.</summary>
    private void AddSpanningStations(CancellationToken cancellation)
    {
        int terms = trends[0].Length;
        var taken = new OrthonormalBasis(terms, terms);
        double[] newSquares = [.. trends.Select((f, i) => anchors.Contains(i) ? 0 : OrthonormalBasis.Dot(f, f))];
        while (taken.Count < terms)
        {
            cancellation.ThrowIfCancellationRequested();
            int station = Array.IndexOf(newSquares, newSquares.Max());
            if (newSquares[station] < Negligible || !taken.Add(trends[station]))
                return;

            anchors.Add(station);
            var axis = taken.Q(taken.Count - 1);
            for (int i = 0; i < newSquares.Length; i++)
            {
                double along = OrthonormalBasis.Dot(axis, trends[i]);
                newSquares[i] -= along * along;
            }
        }
    }
}
