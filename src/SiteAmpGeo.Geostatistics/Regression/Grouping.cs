namespace SiteAmpGeo.Geostatistics;

/// <summary>Rows sorted into named levels, such as events. Levels are numbered in order of first appearance.</summary>
internal sealed class Grouping
{
    private readonly List<string> names = [];
    private readonly List<int> counts = [];

    public Grouping(IEnumerable<string> nameOfEachRow)
    {
        Dictionary<string, int> levelByName = [];
        List<int> levelOfRow = [];
        foreach (string name in nameOfEachRow)
        {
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
}
