namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>The patches of a class raster: cells of one class that are joined by their sides. They are numbered from 1.</summary>
internal sealed class Patches
{
    /// <summary>Steps to the east, south, west and north.</summary>
    public static readonly ImmutableArray<(int Column, int Row)> Steps = [(1, 0), (0, 1), (-1, 0), (0, -1)];

    private readonly CellStore<byte> classes;
    private readonly List<byte> classOf = [0];

    public Patches(CellStore<byte> classes)
    {
        this.classes = classes;
        Labels = new CellStore<int>(classes.Grid, 0);
        var open = new Queue<(int Column, int Row)>();
        foreach (var (column, row, zone) in classes.Cells().Where(cell => Labels[cell.Column, cell.Row] == 0))
        {
            classOf.Add(zone);
            Labels[column, row] = Count;
            for (open.Enqueue((column, row)); open.TryDequeue(out var cell); )
            {
                foreach (var step in Steps)
                {
                    int c = cell.Column + step.Column,
                        r = cell.Row + step.Row;
                    if (classes[c, r] == zone && Labels[c, r] == 0)
                    {
                        Labels[c, r] = Count;
                        open.Enqueue((c, r));
                    }
                }
            }
        }
    }

    public CellStore<int> Labels { get; }

    public int Count => classOf.Count - 1;

    public byte ClassOf(int patch) => classOf[patch];

    /// <summary>
    /// Changes the class raster so that each small patch, smallest first, joins a neighbour. An island has none, and stays.
    /// Afterwards these patches are out of date.
    /// </summary>
    /// <returns>How many cells went to a higher class, and how many to a lower.</returns>
    public (int Raised, int Lowered) MergeSmall(double leastArea, Func<int, double> cellAreaInRow, MergeRule rule)
    {
        var area = new double[Count + 1];
        var borders = Enumerable.Range(0, Count + 1).Select(_ => new Dictionary<int, int>()).ToArray();
        foreach (var (column, row, patch) in Labels.Cells())
        {
            area[patch] += cellAreaInRow(row);
            foreach (var step in Steps)
            {
                if (Labels[column + step.Column, row + step.Row] is var other and > 0 && other != patch)
                    borders[patch][other] = borders[patch].GetValueOrDefault(other) + 1;
            }
        }

        int[] owner = [.. Enumerable.Range(0, Count + 1)];
        void Absorb(int patch, int into)
        {
            owner[patch] = into;
            area[into] += area[patch];
            foreach (var (other, length) in borders[patch])
            {
                borders[other].Remove(patch);
                if (other != into)
                    borders[other][into] = borders[into][other] = borders[into].GetValueOrDefault(other) + length;
            }
        }

        var queue = new PriorityQueue<int, (double, int)>(
            Enumerable.Range(1, Count).Select(patch => (patch, (area[patch], patch)))
        );
        while (queue.TryDequeue(out int patch, out var queued) && queued.Item1 < leastArea)
        {
            if (owner[patch] != patch || queued.Item1 != area[patch])
                continue;
            // Borders are summed by class, and a tie goes to the higher one.
            var takers = borders[patch]
                .Where(pair => rule == MergeRule.LongestBorder || classOf[pair.Key] > classOf[patch])
                .GroupBy(pair => classOf[pair.Key])
                .MaxBy(group => (group.Sum(pair => pair.Value), group.Key))
                ?.Select(pair => pair.Key)
                .ToList();
            if (takers is null)
                continue;
            int into = takers.MaxBy(taker => (area[taker], taker));
            foreach (int joined in takers.Where(taker => taker != into).Prepend(patch))
                Absorb(joined, into);
            queue.Enqueue(into, (area[into], into));
        }

        int Root(int patch) => owner[patch] == patch ? patch : owner[patch] = Root(owner[patch]);
        int raised = 0,
            lowered = 0;
        foreach (var (column, row, patch) in Labels.Cells())
        {
            byte zone = classes[column, row] = classOf[Root(patch)];
            raised += zone > classOf[patch] ? 1 : 0;
            lowered += zone < classOf[patch] ? 1 : 0;
        }
        return (raised, lowered);
    }
}
