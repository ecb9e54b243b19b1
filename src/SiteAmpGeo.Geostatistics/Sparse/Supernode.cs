using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>Columns of a Cholesky factor that have numbers in each other's rows, and in the same later ones.</summary>
internal sealed class Supernode(List<int> nodes, int[] below)
{
    /// <summary>Adding a number to its place in a later column takes as long as so many multiplications.</summary>
    private const double CostOfPlacing = 12;

    public List<int> Nodes => nodes;

    /// <summary>The later rows.</summary>
    public int[] Below => below;

    /// <summary>The numbers in its columns, from the diagonal down.</summary>
    public double Size => nodes.Count * (below.Length + (nodes.Count + 1) / 2.0);

    /// <summary>
    /// Merges each supernode into the first that it changes, where working on the zeros that this adds is quicker than
    /// handling the two apart.
    /// </summary>
    /// <param name="supernodes">In the order of elimination. They are changed.</param>
    /// <param name="nodeCount">Of them all.</param>
    /// <param name="room">How many zeros may be added.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<Supernode> Merge(List<Supernode> supernodes, int nodeCount, double room)
    {
        var indexOfNode = new int[nodeCount];
        for (int index = 0; index < supernodes.Count; index++)
        {
            foreach (int node in supernodes[index].Nodes)
                indexOfNode[node] = index;
        }

        List<Supernode> kept = [];
        foreach (var child in supernodes)
        {
            int first = supernodes.Count;
            foreach (int node in child.Below)
                first = Math.Min(first, indexOfNode[node]);

            if (first < supernodes.Count && supernodes[first].TryTakeIn(child, ref room))
                continue;

            kept.Add(child);
        }

        return kept;
    }

    /// <summary>In proportion to the time for eliminating so many columns, with so many rows below them.</summary>
    public static double Cost(double width, double below) =>
        CostOfPlacing * below * below + width * (below * below + below * width + width * width / 3);

    private bool TryTakeIn(Supernode child, ref double room)
    {
        double apart = Cost(nodes.Count, below.Length) + Cost(child.Nodes.Count, child.Below.Length);
        double together = Cost(nodes.Count + child.Nodes.Count, below.Length);
        double zeros = (double)child.Nodes.Count * (nodes.Count + below.Length - child.Below.Length);
        if (together > apart || zeros > room)
            return false;

        room -= zeros;
        nodes.AddRange(child.Nodes);
        return true;
    }
}
