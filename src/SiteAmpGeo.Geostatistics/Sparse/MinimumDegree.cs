using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// An order of elimination that keeps a Cholesky factor sparse: always take a node with the fewest neighbours. The
/// queue holds only lower bounds, and a node's neighbours are counted when its bound is the least. So a node with very
/// many, such as a great earthquake, costs nothing until its turn is near.
/// </summary>
internal sealed class MinimumDegree
{
    /// <summary>Once every node is linked to this share of those left, they are taken as one dense block.</summary>
    private const double DenseShare = 0.6;

    private readonly int nodeCount;
    private readonly EliminationGraph graph;
    private readonly DegreeQueue queue;
    private readonly CancellationToken cancellation;

    public MinimumDegree(int nodeCount, MatrixEntry[] entries, CancellationToken cancellation)
    {
        this.nodeCount = nodeCount;
        this.cancellation = cancellation;
        graph = new EliminationGraph(nodeCount, entries, cancellation);
        queue = new DegreeQueue(nodeCount);
        for (int node = nodeCount - 1; node >= 0; node--)
            queue.Put(node, graph.NeighborsOf(node).Length);
    }

    /// <summary>In the order of elimination, each as soon as it is found.</summary>
    public IEnumerable<Supernode> Supernodes()
    {
        int left = nodeCount;
        while (left > 0)
        {
            var (pivot, neighbors) = NextPivot();
            bool isDense = neighbors.Length >= DenseShare * left;
            var supernode = isDense ? AllThatIsLeft() : Eliminate(pivot, neighbors);
            left -= supernode.Nodes.Count;
            yield return supernode;
        }
    }

    private (int Pivot, int[] Neighbors) NextPivot()
    {
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            int node = queue.Least();
            var neighbors = graph.NeighborsOf(node);
            if (neighbors.Length <= queue.DegreeOf(node))
                return (node, neighbors.ToArray());

            queue.Put(node, neighbors.Length);
        }
    }

    private Supernode AllThatIsLeft() => new([.. Enumerable.Range(0, nodeCount).Where(graph.IsLeft)], below: []);

    /// <summary>Takes with the pivot each neighbour that has no neighbours but the pivot's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Supernode Eliminate(int pivot, int[] neighbors)
    {
        List<int> nodes = [pivot];
        queue.Remove(pivot);
        graph.Eliminate(pivot);
        graph.Join(neighbors);
        foreach (int node in neighbors)
        {
            if (queue.DegreeOf(node) > neighbors.Length)
                continue;

            // The count includes those that have just gone, as the other bounds do.
            cancellation.ThrowIfCancellationRequested();
            int degree = graph.NeighborsOf(node).Length + nodes.Count;
            queue.Put(node, degree);
            if (degree == neighbors.Length)
            {
                nodes.Add(node);
                queue.Remove(node);
                graph.Drop(node);
            }
        }

        int[] below = nodes.Count == 1 ? neighbors : Array.FindAll(neighbors, graph.IsLeft);
        foreach (int node in below)
            queue.Put(node, queue.DegreeOf(node) - nodes.Count);
        return new Supernode(nodes, below);
    }
}
