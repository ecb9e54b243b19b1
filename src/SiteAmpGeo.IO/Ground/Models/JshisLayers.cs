namespace SiteAmpGeo.IO;

/// <summary>The table of materials that goes with J-SHIS's depths.</summary>
internal static class JshisLayers
{
    /// <summary>Q for P and for S waves. Damping is that of Nagao, Fukuta and Ito, who do not use them.</summary>
    private static readonly string[] QNames = ["SQP", "SQS"];

    /// <summary>It is named after the # of the depths, or has the table's columns.</summary>
    public static bool Recognizes(FileSpec file, FileSpec depths, ReadOptions options)
    {
        if (Path.GetFileName(file.Path) == depths.Part)
            return true;

        string head = Words.Key(TextFile.Head(file.Path, options.Encoding));
        return head.Contains("stn") && head.Contains("svs");
    }

    /// <summary>Each tile may come with a copy of the table, and the copies must agree.</summary>
    /// <param name="tiles">The files of depths.</param>
    /// <param name="given">The tables that came among them.</param>
    /// <param name="options">The user's settings.</param>
    public static (string Path, List<Layer> Materials) Read(
        IReadOnlyList<FileSpec> tiles,
        IReadOnlyList<FileSpec> given,
        ReadOptions options
    )
    {
        var paths = Find(tiles, given);
        var materials = ReadMaterials(new FileSpec(paths[0]), options);
        foreach (string copy in paths.Skip(1))
        {
            if (!ReadMaterials(new FileSpec(copy), options).SequenceEqual(materials))
                throw new BadInputException($"{copy} and {paths[0]} have different layers. Give one version only.");
        }

        return (paths[0], materials);
    }

    private static List<string> Find(IReadOnlyList<FileSpec> tiles, IReadOnlyList<FileSpec> given)
    {
        var candidates = tiles.SelectMany(PathsBeside);
        if (tiles[0].Part is null)
            candidates = given.Select(file => file.Path).Concat(candidates);

        var depths = tiles.Select(tile => Path.GetFullPath(tile.Path)).ToHashSet();
        var found = candidates.Where(path => File.Exists(path) && !depths.Contains(Path.GetFullPath(path))).ToList();
        if (found.Count == 0)
        {
            throw new BadInputException(
                $"{tiles[0].Path} needs its table of layers (STN, SVP, SVS, SRO). "
                    + $"Put that file beside it, and name it after #, as in {tiles[0].Path}#layers.csv."
            );
        }

        return [.. found.DistinctBy(Path.GetFullPath)];
    }

    /// <summary>The table is named after #, or has PYS for LYRD in its name, with or without a tile's number.</summary>
    private static string[] PathsBeside(FileSpec depths)
    {
        if (depths.Part is { } named)
            return [depths.Beside(named)];

        string name = Path.GetFileName(depths.Path);
        int mark = name.LastIndexOf("LYRD", StringComparison.Ordinal);
        if (mark < 0)
            return [];

        string ofTile = name.Replace("LYRD", "PYS", StringComparison.Ordinal);
        string ofAll = $"{name[..mark]}PYS{Path.GetExtension(name)}";
        return [depths.Beside(File.Exists(depths.Beside(ofTile)) ? ofTile : ofAll)];
    }

    /// <summary>STN numbers the layers, SVP and SVS are their speeds, and SRO is their density.</summary>
    private static List<Layer> ReadMaterials(FileSpec file, ReadOptions options)
    {
        var table = TableReader.ReadUnplaced(file, options).Table;
        var layerNumbers = table.Numbers("STN");
        var q = QNames.Select(table.Find).OfType<Column>().ToList();
        var withoutQ = ForLayers(table, q);
        var columns = new LayerColumns(withoutQ, options);

        options.Unused(file.Path, [.. q, .. UnusedColumns.Of(withoutQ)]);
        GroundModelSource.RefuseUnusedDamping(withoutQ, columns);
        if (q.Count > 0 && !columns.HasDamping)
            options.Note("damping", "the paper's, and not from SQS. To use that Q, give --columns qs=SQS");

        List<Layer> materials = [];
        foreach (int row in Enumerable.Range(0, table.RowCount).OrderBy(row => layerNumbers[row]))
        {
            int due = materials.Count + 1;
            if (layerNumbers[row] != due)
            {
                throw table.Fault(
                    row,
                    $"STN is {layerNumbers[row]} where layer {due} is due. "
                        + "Number the layers 1, 2, ... with none left out."
                );
            }

            materials.Add(columns.At(row, double.PositiveInfinity));
        }

        return materials;
    }

    /// <summary>The table with its density under our name, and without its Q.</summary>
    private static Table ForLayers(Table table, List<Column> q)
    {
        var sro = table["SRO"];
        var density = sro.Quantity.Unit is null ? LayerColumns.AsDensityInKgPerM3(sro) : sro with { Name = "density" };
        var kept = table.Columns.Where(column => column != sro && !q.Contains(column));
        return ColumnNames.Renamed(table, kept).With([density]);
    }
}
