using System.Collections.Concurrent;
using System.Text.Json.Nodes;

namespace SiteAmpGeo.Host;

/// <summary>
/// Writes the steps' results into the staged output folder. Wherever a step is passed, it is the id that its outputs'
/// names start with, or null outside a project.
/// </summary>
internal sealed class ResultWriter : IDisposable
{
    private readonly OutputFolder folder;
    private readonly MapComposer composer;
    private readonly RasterOutput rasters;
    private readonly PointOutput? points;
    private readonly TableOutput tables;
    private readonly PictureOutput pictures;
    private readonly MapOutput maps;
    private readonly ConcurrentQueue<ScratchFile> scratchFiles = [];
    private string heading = "";

    /// <summary>Of the step in hand, if its surfaces were evaluated at points.</summary>
    private PointSpectra? pointSpectra;

    public ResultWriter(OutputFolder folder, StudyPlan plan, StudyArea area, bool synthetic)
    {
        var names = new OutputNames();
        this.folder = folder;
        composer = new MapComposer(synthetic, plan.Feeds);
        rasters = new RasterOutput(folder, names, composer, area.Frame.Map, synthetic);
        points = area.Points is null ? null : new PointOutput(area.Points);
        tables = new TableOutput(folder, names, composer, synthetic);
        pictures = new PictureOutput(folder, names, composer);
        maps = new MapOutput(folder, composer, pictures, area, synthetic);
    }

    /// <summary>As in map.qgz, from the top down.</summary>
    public IReadOnlyList<MapLayer> Layers => maps.Layers;

    /// <summary>For a step. It stays open to the end, since the step's result may be read from it.</summary>
    public ScratchFile OpenScratch()
    {
        var file = new ScratchFile(folder.Scratch());
        scratchFiles.Enqueue(file);
        return file;
    }

    /// <summary>Evaluates a step's surfaces on the grid or at the points.</summary>
    /// <returns>
    /// The surfaces for later steps: with <paramref name="keep"/>, ones that read back what was computed.
    /// </returns>
    public IReadOnlyList<Surface> WriteSurfaces(
        string? step,
        IReadOnlyList<Surface> surfaces,
        RunContext context,
        bool keep
    )
    {
        pointSpectra = null;
        if (surfaces.Count == 0)
            return surfaces;
        if (points is null)
            return rasters.Write(step, surfaces, context, keep);

        pointSpectra = points.Add(step, surfaces, context);
        return surfaces;
    }

    /// <summary>Writes all of a step's result but its surfaces, and adds to it the spectra that they give.</summary>
    /// <param name="step">Null outside a project.</param>
    /// <param name="result">The estimator's, with its validation.</param>
    /// <param name="views">Further ways to draw any table that has their column.</param>
    /// <param name="context">The step's.</param>
    public void WriteTablesAndFigures(string? step, Result result, IReadOnlyList<Legend> views, RunContext context)
    {
        pointSpectra?.AddTo(result, context);
        foreach (var (name, table) in result.Tables)
            tables.Write(step, name, table, views.Where(view => table.Find(view.Column) is not null));
        foreach (var (name, spectra) in result.Spectra)
            tables.WriteCsv(step, name, LongTables.Of(spectra));
        foreach (var (name, profiles) in result.Profiles.Where(pair => !pair.Value.IsModel))
            tables.WriteCsv(step, name, LongTables.Of(profiles));
        foreach (var (name, records) in result.Records)
            tables.WriteRecords(step, name, records);
        pictures.WriteFigures(step, result.Figures, context);
    }

    /// <summary>Writes a table that belongs to the whole run.</summary>
    public void WriteTable(string name, Table table) => tables.Write(null, name, table, []);

    /// <summary>Writes what gathers all steps: points.csv, the GeoPackage, the QGIS project and the maps.</summary>
    public void Finish(string? title, string method)
    {
        if (points?.ToTable() is { } pointTable)
            WriteTable("points", pointTable);

        var layers = tables.Layers.Select(layer => layer with { Table = layer.Table.In(Space.Map) }).ToList();
        var view = maps.View(layers, rasters.HasWritten);
        if (maps.Outline(view) is { } outline)
            layers.Add(tables.AddOutline(outline));

        string defaultTitle = composer.Subject is { } subject ? $"{subject}, by {method}" : method;
        heading = title is null ? Language.Show(composer.Marked(defaultTitle)) : WithShownMark(title);

        var package = new PackageOutput(folder.StagePackage(), layers, maps.Crs);
        Action[] jobs = [package.Write, () => maps.Write(view, heading, method)];
        new RunContext().For(jobs.Length, job => jobs[job]());
    }

    /// <summary>A user's title is never translated, but our mark after it is.</summary>
    private string WithShownMark(string title) =>
        composer.Marked(title) == title ? title : $"{title} {Language.Show("(synthetic)")}";

    public void WriteReport(JsonObject record, RunOutcome outcome)
    {
        string path = folder.Stage(OutputFolder.Report);
        NewFile.Write(path, new HtmlReport(record, outcome, pictures.All).Build(heading, pictures.Cover));
    }

    /// <summary>Writes run.json, which lists every other file and so comes last.</summary>
    public void WriteRecord(JsonObject record)
    {
        record["files"] = Json.Map(folder.Hashes);
        NewFile.Write(folder.Stage(Manifest.FileName), Json.Write(record) + "\n");
    }

    public void Dispose()
    {
        rasters.Dispose();
        foreach (var file in scratchFiles)
            file.Dispose();
    }
}
