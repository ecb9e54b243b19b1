using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>Rows sorted into named levels, such as events. Levels are numbered in order of first appearance.</summary>
internal sealed class Grouping
{
    private readonly List<string> names = [];
    private readonly List<int> counts = [];

    public Grouping(IEnumerable<string> nameOfEachRow, CancellationToken cancellation)
    {
        Dictionary<string, int> levelByName = [];
        List<int> levelOfRow = [];
        foreach (string name in nameOfEachRow)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!levelByName.TryGetValue(name, out int level))
            {
                level = names.Count;
                levelByName[name] = level;
                names.Add(name);
                counts.Add(0);
            }

            levelOfRow.Add(level);
            counts[level]++;
        }

        LevelOfRow = [.. levelOfRow];
    }

    public int[] LevelOfRow { get; }

    public int LevelCount => names.Count;

    public string NameOf(int level) => names[level];

    public int RowsIn(int level) => counts[level];

    /// <summary>The rows of the first level, then those of the second, and so on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] RowsByLevel()
    {
        var nextPlace = new int[LevelCount];
        for (int level = 1; level < LevelCount; level++)
            nextPlace[level] = nextPlace[level - 1] + counts[level - 1];

        var rows = new int[LevelOfRow.Length];
        for (int row = 0; row < rows.Length; row++)
            rows[nextPlace[LevelOfRow[row]]++] = row;
        return rows;
    }

    /// <summary>Adds each row's number to its level's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddUp(double[] ofRows, Span<double> ofLevels)
    {
        for (int row = 0; row < ofRows.Length; row++)
            ofLevels[LevelOfRow[row]] += ofRows[row];
    }

    /// <summary>Adds a multiple of each level's number to those of its rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Spread(ReadOnlySpan<double> ofLevels, double factor, double[] ofRows)
    {
        for (int row = 0; row < ofRows.Length; row++)
            ofRows[row] += factor * ofLevels[LevelOfRow[row]];
    }
}
