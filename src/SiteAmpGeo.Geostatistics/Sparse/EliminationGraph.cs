using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Which unknowns, or nodes, share an equation as others are eliminated. Eliminating one links all its neighbours to
/// each other. They are kept as a list, a clique, and not pair by pair: the quotient graph of George and Liu.
/// </summary>
internal sealed class EliminationGraph
{
    /// <summary>For each node, its neighbours in the matrix itself.</summary>
    private readonly List<int>[] links;
    private readonly List<Clique>?[] cliques;
    private readonly bool[] isEliminated;
    private readonly int[] lastSeenBy;
    private readonly int[] found;
    private int search;

    /// <summary>Takes the entries among the first <paramref name="nodeCount"/> rows and columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public EliminationGraph(int nodeCount, MatrixEntry[] entries, CancellationToken cancellation)
    {
        links = new List<int>[nodeCount];
        cliques = new List<Clique>?[nodeCount];
        isEliminated = new bool[nodeCount];
        lastSeenBy = new int[nodeCount];
        found = new int[nodeCount];
        for (int node = 0; node < nodeCount; node++)
            links[node] = [];

        foreach (var (row, column, _) in entries)
        {
            cancellation.ThrowIfCancellationRequested();
            if (row == column || Math.Max(row, column) >= nodeCount)
                continue;

            links[row].Add(column);
            links[column].Add(row);
        }
    }

    public bool IsLeft(int node) => !isEliminated[node];

    /// <summary>Valid until the next call. Links and cliques that add no neighbour are dropped on the way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> NeighborsOf(int node)
    {
        search++;
        lastSeenBy[node] = search;
        int count = cliques[node] is { } own ? FindInCliques(own) : 0;

        int firstByLink = count;
        foreach (int linked in links[node])
            count = Note(linked, count);

        links[node].Clear();
        links[node].AddRange(found.AsSpan(firstByLink..count));
        return found.AsSpan(0, count);
    }

    /// <summary>The node's cliques go with it, since the one that <see cref="Join"/> makes holds them all.</summary>
    public void Eliminate(int node)
    {
        cliques[node]?.ForEach(clique => clique.Members = []);
        Drop(node);
    }

    /// <summary>Eliminates a node whose neighbours are all linked already.</summary>
    public void Drop(int node)
    {
        isEliminated[node] = true;
        cliques[node] = null;
    }

    /// <summary>Links the nodes to each other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Join(int[] nodes)
    {
        var clique = new Clique { Members = nodes };
        foreach (int node in nodes)
            (cliques[node] ??= []).Add(clique);
    }

    /// <summary>The newest cliques come first, since they tend to hold the older ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindInCliques(List<Clique> own)
    {
        int count = 0;
        int firstKept = own.Count;
        for (int i = own.Count - 1; i >= 0; i--)
        {
            int before = count;
            foreach (int member in own[i].Members)
                count = Note(member, count);

            if (count > before)
                own[--firstKept] = own[i];
        }

        own.RemoveRange(0, firstKept);
        return count;
    }

    /// <summary>Adds a node to those found, unless it is there or gone, and gives their new count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Note(int node, int count)
    {
        if (lastSeenBy[node] == search || isEliminated[node])
            return count;

        lastSeenBy[node] = search;
        found[count] = node;
        return count + 1;
    }

    private sealed class Clique
    {
        public required int[] Members { get; set; }
    }
}
