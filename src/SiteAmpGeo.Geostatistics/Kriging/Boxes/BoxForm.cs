using System.Runtime.CompilerServices;
using static SiteAmpGeo.Geostatistics.KrigingSystem;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// The sums of <see cref="KrigingSystem"/> for any place in a box, from a hundred or so features of that place
/// and not from its covariance with every station.
/// </summary>
/// <remarks>
/// <code>
/// The features φ are the weights of the box's nodes, and then the covariances with the near stations. The covariances
/// with the others are smooth over the box, and are interpolated from the nodes. So c = B φ, and
///     |v|² = φᵀG φ       where G = BᵀK⁻¹B
///     vᵀr  = dᵀφ         where d = BᵀL⁻ᵀr, and likewise for each element of Qᵀv
///
/// Between near stations, G is K⁻¹ itself. H is G's lower half with half of its diagonal, so φᵀG φ = 2 φᵀH φ.
/// The form of the whole plane has no nodes, and every station is near.
/// </code>
/// </remarks>
internal sealed class BoxForm
{
    private const int Lanes = PanelRow.Lanes;

    private readonly InvertedSystem inverted;
    private readonly Box? box;
    private readonly int[] near;
    private readonly StationCovariances covariances;

    /// <summary>H's columns for the nodes, row after row.</summary>
    private readonly double[] nodeColumns;

    /// <summary>d, for each of <see cref="InvertedSystem.Duals"/>.</summary>
    private readonly double[][] duals;

    private BoxForm(InvertedSystem inverted, Box? box, int[] near, double[] nodeColumns, double[][] duals)
    {
        this.inverted = inverted;
        this.box = box;
        this.near = near;
        this.nodeColumns = nodeColumns;
        this.duals = duals;
        covariances = inverted.System.CovariancesOf(near);
    }

    /// <summary>The system's rows for the near stations.</summary>
    public ReadOnlySpan<int> Near => near;

    public int Features => Nodes + near.Length;

    public long Bytes => sizeof(double) * (nodeColumns.Length + (duals.Length + 4L) * Features);

    private int Nodes => box is null ? 0 : ChebyshevNodes.Count;

    public static BoxForm OfPlane(InvertedSystem inverted) =>
        new(inverted, box: null, [.. Enumerable.Range(0, inverted.Duals[0].Length)], nodeColumns: [], inverted.Duals);

    /// <summary>For stretched places, which must fill whole panels.</summary>
    public PanelSet SumsAt(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        using var features = FeaturesAt(x, y);
        using var halves = MinusHalfProduct(features);
        return Sums(features, halves);
    }

    /// <summary>The same but for |v|², which takes nearly all the time.</summary>
    public PanelSet LinearSumsAt(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        using var features = FeaturesAt(x, y);
        return Sums(features, halves: null);
    }

    /// <summary>
    /// The form of a box within this one's. With T this form's features at the new nodes, but 0 for the stations that
    /// stay near, the new G has TᵀG T between nodes, and those stations' rows of G T between them and the nodes.
    /// </summary>
    /// <param name="inner">The box.</param>
    /// <param name="staysNear">For each of <see cref="Near"/>.</param>
    /// <param name="atChecks">Takes this form's own sums at the box's checks, which cost little on the way.</param>
    public BoxForm Within(Box inner, bool[] staysNear, Span<PanelRow> atChecks)
    {
        // With those stations last, their rows of H T are their rows of G T.
        int[] order = new int[near.Length];
        int leaving = staysNear.AsSpan().Count(false);
        int nextLeaving = 0;
        int nextStaying = leaving;
        for (int i = 0; i < near.Length; i++)
            order[staysNear[i] ? nextStaying++ : nextLeaving++] = i;
        return Reordered(order).WithinForLast(inner, leaving, atChecks);
    }

    private BoxForm Reordered(int[] order)
    {
        double[] ReorderedRows(double[] matrix, int width)
        {
            var copy = new double[matrix.Length];
            Array.Copy(matrix, copy, Nodes * width);
            for (int i = 0; i < order.Length; i++)
                Array.Copy(matrix, (Nodes + order[i]) * width, copy, (Nodes + i) * width, width);
            return copy;
        }

        int[] rows = Array.ConvertAll(order, i => near[i]);
        double[][] reorderedDuals = Array.ConvertAll(duals, dual => ReorderedRows(dual, width: 1));
        return new BoxForm(inverted, box, rows, ReorderedRows(nodeColumns, Nodes), reorderedDuals);
    }

    /// <summary>The same, where the first so many near stations become far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private BoxForm WithinForLast(Box inner, int leaving, Span<PanelRow> atChecks)
    {
        const int NewNodes = ChebyshevNodes.Count;
        int firstStaying = Nodes + leaving;
        int staying = near.Length - leaving;

        var (x, y) = ChebyshevNodes.PlacesIn(inner);
        using var t = FeaturesAt(x, y);
        for (int panel = 0; panel < NewNodes / Lanes; panel++)
            t[panel][firstStaying..].Clear();
        using var halves = MinusHalfProduct(t);

        var columns = new double[(NewNodes + staying) * NewNodes];
        WriteBetweenNodes(t, halves, firstStaying, columns);
        for (int i = 0; i < staying; i++)
        {
            for (int node = 0; node < NewNodes; node++)
                columns[(NewNodes + i) * NewNodes + node] = -halves[firstStaying + i, node];
        }

        using var sums = Sums(t, halves);
        sums[NewNodes / Lanes].CopyTo(atChecks);
        var newDuals = new double[duals.Length][];
        for (int k = 0; k < duals.Length; k++)
        {
            newDuals[k] = new double[NewNodes + staying];
            sums.CopyRow(ResidualRow + k, newDuals[k].AsSpan(0, NewNodes));
            Array.Copy(duals[k], firstStaying, newDuals[k], NewNodes, staying);
        }

        return new BoxForm(inverted, inner, near[leaving..], columns, newDuals);
    }

    /// <summary>The lower half of TᵀG T, which is M + Mᵀ for M = TᵀH T.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteBetweenNodes(PanelSet t, PanelSet halves, int rows, double[] columns)
    {
        const int NewNodes = ChebyshevNodes.Count;
        using var m = new PanelSet(NewNodes, NewNodes);
        m.SubtractTransposedProduct(t, halves, rows);
        for (int i = 0; i < NewNodes; i++)
        {
            for (int j = 0; j < i; j++)
                columns[i * NewNodes + j] = m[i, j] + m[j, i];
            columns[i * NewNodes + i] = m[i, i];
        }
    }

    private PanelSet FeaturesAt(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        var features = new PanelSet(x.Length, Features);
        for (int panel = 0; panel < features.Count; panel++)
        {
            var xs = x.Slice(panel * Lanes, Lanes);
            var ys = y.Slice(panel * Lanes, Lanes);
            if (box is { } own)
                ChebyshevNodes.WriteWeights(own, xs, ys, features[panel]);
            covariances.WriteForPlaces(xs, ys, drifts: [], Lanes, features[panel][Nodes..]);
        }

        return features;
    }

    /// <summary>-H φ.</summary>
    private PanelSet MinusHalfProduct(PanelSet features)
    {
        var halves = new PanelSet(features.Count * Lanes, Features);
        for (int panel = 0; panel < features.Count; panel++)
        {
            var weights = features[panel][..Nodes];
            Elimination.SubtractLowerProduct(nodeColumns, Nodes, weights, halves[panel][..Nodes]);
            Elimination.SubtractProduct(nodeColumns.AsSpan(Nodes * Nodes), Nodes, weights, halves[panel][Nodes..]);
        }

        inverted.Inverse.SubtractHalfProduct(near, features, halves, offset: Nodes);
        return halves;
    }

    private PanelSet Sums(PanelSet features, PanelSet? halves)
    {
        var sums = new PanelSet(features.Count * Lanes, inverted.System.SumRows);
        for (int panel = 0; panel < features.Count; panel++)
        {
            var rows = sums[panel];
            if (halves is not null)
                rows[SquaresRow].AddMultiple(-2, PanelRow.SumOfProducts(features[panel], halves[panel]));
            for (int k = 0; k < duals.Length; k++)
                rows[ResidualRow + k] = PanelRow.Dot(duals[k], features[panel]);
        }

        return sums;
    }
}
