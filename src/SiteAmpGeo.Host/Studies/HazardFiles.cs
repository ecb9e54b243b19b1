namespace SiteAmpGeo.Host;

/// <summary>Finds hazard curves among an input's files: J-SHIS's own, or tables of mesh codes.</summary>
internal sealed class HazardFiles(InputFiles files, FileChoice choice)
{
    /// <summary>Null unless every table is a tile of curves with a column for each level.</summary>
    public MeshCurves? TryOpenMesh()
    {
        var tiles = AllTablesIf(file => MeshCurves.Recognizes(file, files.Options));
        return tiles is null ? null : new MeshCurves(tiles, files.Options);
    }

    /// <summary>Null unless every table is a curve of J-SHIS.</summary>
    public SourceTable? TryReadJshis()
    {
        if (AllTablesIf(file => JshisCurve.Recognizes(file, files.Options)) is not { } curves)
            return null;
        return JshisCurveTable.Read(curves, curves is [var only] ? only.Path : $"{files.Given}", files.Options);
    }

    /// <summary>That of a table's mesh codes. A text file may state it.</summary>
    public Crs Datum()
    {
        var options = files.Options;
        var tables = Tables().Select(files.SpecOf).ToList();
        if (tables is [var only] && SurfaceSource.IsText(only) && MeshLayout.Of(only.Path, options) is { } layout)
            return MeshDatum.Of(only.Path, layout, options);
        if (options.InputCrs is not { IsGeographic: true } given)
            return Crs.Jgd2011;

        options.Used("input-crs");
        return given;
    }

    private List<FoundFile> Tables() =>
        choice.Data().FindAll(file => files.SpecOf(file).Extension is ".csv" or ".tsv" or ".txt" or ".dat" or ".json");

    private List<FileSpec>? AllTablesIf(Func<FileSpec, bool> fits)
    {
        var tables = Tables();
        return tables.Count > 0 && tables.Select(files.SpecOf).All(fits) ? tables.ConvertAll(choice.HandOver) : null;
    }
}
