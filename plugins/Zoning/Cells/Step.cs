namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>A move to a neighbouring cell. Columns run east and rows run south.</summary>
internal readonly record struct Step(int Columns, int Rows)
{
    /// <summary>East, south, west and north.</summary>
    public static readonly ImmutableArray<Step> Sides = [new(1, 0), new(0, 1), new(-1, 0), new(0, -1)];

    public static Step East => new(1, 0);

    public Step TurnedLeft => new(Rows, -Columns);

    public Step TurnedRight => new(-Rows, Columns);

    public Step Plus(Step other) => new(Columns + other.Columns, Rows + other.Rows);
}
