using MathNet.Numerics.Integration;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>The integral of a function over frequency is the sum of Weight times its value at F.</summary>
internal readonly record struct QuadratureNode(double F, double Weight);

/// <summary>Gauss's rule over all frequencies, on panels of ln f that close in on each peak.</summary>
internal static class FrequencyQuadrature
{
    // The even panels run from e^-14 to e^25.5 Hz, since acceleration falls off slowly past fmax.
    private const double PanelWidth = 0.5;
    private const double LowestEdge = -14;
    private const int EvenEdges = 80;

    // On each side of a peak, edges lie at h/2, h, 2h, 4h, ... as far as this reach in ln f.
    private const int EdgesPerSide = 12;
    private const double PeakReach = 1;

    private static readonly GaussLegendreRule Rule = new(0, 1, order: 16);

    /// <summary>No panel straddles an end of the band, if one is given.</summary>
    public static List<QuadratureNode> Nodes(IEnumerable<Bump> peaks, FrequencyBand? band = null)
    {
        var evenEdges = Enumerable.Range(0, EvenEdges).Select(k => LowestEdge + PanelWidth * k);
        double[] bandEdges = band is { } ends ? [Math.Log(ends.Low), Math.Log(ends.High)] : [];
        double[] edges = [.. evenEdges.Concat(bandEdges).Concat(peaks.SelectMany(EdgesAround)).Order()];

        List<QuadratureNode> nodes = [];
        for (int i = 1; i < edges.Length; i++)
        {
            double width = edges[i] - edges[i - 1];
            foreach (var (share, weight) in Rule.Abscissas.Zip(Rule.Weights))
            {
                // df = f d(ln f).
                double f = Math.Exp(double.Lerp(edges[i - 1], edges[i], share));
                nodes.Add(new QuadratureNode(f, weight * width * f));
            }
        }

        return nodes;
    }

    private static IEnumerable<double> EdgesAround(Bump peak)
    {
        double centre = Math.Log(peak.F);
        for (int k = -EdgesPerSide; k <= EdgesPerSide; k++)
        {
            double edge = centre + Math.Sign(k) * peak.H * Math.Pow(2, Math.Abs(k) - 2);
            if (Math.Abs(edge - centre) < PeakReach)
                yield return edge;
        }
    }
}
