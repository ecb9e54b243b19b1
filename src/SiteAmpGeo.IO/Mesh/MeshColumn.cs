namespace SiteAmpGeo.IO;

/// <summary>The column of a mesh that is its surface, whether the mesh is a table of codes or polygons.</summary>
/// <param name="Name">As it is headed.</param>
/// <param name="IsJshis">It is of J-SHIS's surface mesh.</param>
internal sealed record MeshColumn(string Name, bool IsJshis)
{
    /// <summary>J-SHIS's column of codes for the landform.</summary>
    public const string Landform = "JCODE";

    /// <summary>J-SHIS's column of AVS30.</summary>
    public const string Avs = "AVS";

    private const int Sea = 0;

    /// <summary>J-SHIS gives water 0 for a speed or a factor. In a column such as AVS_REF, 0 is a value.</summary>
    private readonly bool zeroIsWater = Units.Split(Name).Name is "avs" or "arv" or "avs_eb";

    public static bool IsAmong(IEnumerable<string> names, string name) =>
        names.Any(other => Units.Split(other).Name == Words.Key(name));

    /// <summary>The column to take if the user names none; null if they must.</summary>
    public static string? Default(IReadOnlyList<string> valueColumns, bool isJshis)
    {
        if (isJshis)
            return Avs;
        return valueColumns is [var only] ? only : null;
    }

    /// <param name="stated">What the file says of the column.</param>
    public Band ToBand(Quantity stated) =>
        Units.Split(Name).Name switch
        {
            "avs" when IsJshis => new Band("avs30")
            {
                Title = "AVS30",
                Quantity = new Quantity { Measure = "avs30", Unit = stated.Unit ?? "m/s" },
            },
            "arv" when IsJshis => new Band("arv")
            {
                Title = "ARV",
                Quantity = new Quantity
                {
                    Measure = "pgv",
                    Unit = stated.Unit ?? "ratio",
                    ReferenceGround = "vs400",
                },
            },
            _ => new Band(Name) { Quantity = stated },
        };

    /// <summary>A value of J-SHIS's surface mesh, or NaN on water.</summary>
    public double OnLand(double value, double landform) =>
        landform == Sea || (value == 0 && zeroIsWater) ? double.NaN : value;

    /// <summary>Names the columns that neither hold the surface nor mark its sea.</summary>
    public void ReportOthers(string path, IEnumerable<string> valueColumns, ReadOptions options)
    {
        var others = valueColumns.Where(name => name != Name && !(IsJshis && IsAmong([name], Landform)));
        MeshFile.ReportUnused(path, others, options);
    }
}
