namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>
/// The patches of a class raster: cells of one class that are joined by their sides. They are numbered from 1.
/// </summary>
internal sealed class Patches
{
    /// <summary>The label of a cell that has no class.</summary>
    public const int NoPatch = 0;

    private readonly CellStore<byte> classes;
    private readonly List<byte> classOfPatch = [Classification.NoClass];

    /// <summary>Cells whose neighbours are yet to be looked at. One queue serves all patches.</summary>
    private readonly Queue<(int Column, int Row)> frontier = new();

    public Patches(CellStore<byte> classes)
    {
        this.classes = classes;
        Labels = new CellStore<int>(classes.Grid, NoPatch);
        foreach (var cell in classes.Cells())
        {
            if (Labels[cell.Column, cell.Row] == NoPatch)
                FloodFrom(cell);
        }
    }

    /// <summary>Each cell's patch.</summary>
    public CellStore<int> Labels { get; }

    public int Count => classOfPatch.Count - 1;

    public byte ClassOf(int patch) => classOfPatch[patch];

    /// <summary>Starts a patch, and spreads it over every joined cell of the same class.</summary>
    private void FloodFrom(Cell<byte> seed)
    {
        classOfPatch.Add(seed.Value);
        int patch = Count;
        Labels[seed.Column, seed.Row] = patch;
        frontier.Enqueue((seed.Column, seed.Row));

        while (frontier.TryDequeue(out var cell))
        {
            foreach (var step in Step.Sides)
            {
                int column = cell.Column + step.Columns;
                int row = cell.Row + step.Rows;
                if (classes[column, row] == seed.Value && Labels[column, row] == NoPatch)
                {
                    Labels[column, row] = patch;
                    frontier.Enqueue((column, row));
                }
            }
        }
    }
}
