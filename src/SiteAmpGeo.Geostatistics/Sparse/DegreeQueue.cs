namespace SiteAmpGeo.Geostatistics;

/// <summary>Nodes by their degree, which may change. The nodes of each degree are a ring of links.</summary>
internal sealed class DegreeQueue
{
    private readonly int nodeCount;
    private readonly int[] degrees;

    // After the nodes comes a head for each degree. A link to itself is an empty ring, or a node that is not queued.
    private readonly int[] next;
    private readonly int[] previous;
    private int least;

    public DegreeQueue(int nodeCount)
    {
        this.nodeCount = nodeCount;
        degrees = new int[nodeCount];
        next = [.. Enumerable.Range(0, 2 * nodeCount)];
        previous = [.. next];
    }

    public int DegreeOf(int node) => degrees[node];

    public void Put(int node, int degree)
    {
        Remove(node);
        int head = nodeCount + degree;
        next[node] = next[head];
        previous[node] = head;
        previous[next[head]] = node;
        next[head] = node;
        degrees[node] = degree;
        least = Math.Min(least, degree);
    }

    public void Remove(int node)
    {
        next[previous[node]] = next[node];
        previous[next[node]] = previous[node];
        next[node] = node;
        previous[node] = node;
    }

    /// <summary>A node of the least degree. The queue must not be empty.</summary>
    public int Least()
    {
        while (next[nodeCount + least] == nodeCount + least)
            least++;
        return next[nodeCount + least];
    }
}
