using System.Text.Json.Nodes;
using System.Xml.Linq;
using NetTopologySuite.Geometries;
using static SiteAmpGeo.Host.MapComposer;

namespace SiteAmpGeo.Host;

/// <summary>Writes the steps' results into the staged output folder. In a project, each name starts with its step's id.</summary>
internal sealed class ResultWriter(OutputFolder folder, StudyPlan plan, StudyArea area, bool synthetic) : IDisposable
{
    private readonly OutputNames names = new();
    private readonly MapComposer map = new(synthetic, plan.Feeds);
    private readonly List<(string Name, Table Table, LayerStyle? Style)> tables = [];
    private readonly List<(Column Column, Band? Main)> pointColumns = [];
    private readonly List<TileStore> stores = [];
    private readonly List<Picture> pictures = [];
    private bool hasRasters;
    private XElement? cover;
    private string heading = "";

    /// <summary>As in map.qgz, from the top down.</summary>
    public IReadOnlyList<MapLayer> Layers { get; private set; } = [];

    /// <summary>Evaluates a step's surfaces on the grid or at the points.</summary>
    /// <returns>The surfaces for later steps: with <paramref name="keep"/>, ones that read back what was computed.</returns>
    public IReadOnlyList<Surface> WriteSurfaces(
        string? step,
        IReadOnlyList<Surface> surfaces,
        RunContext context,
        bool keep
    )
    {
        if (surfaces.Count > 0 && context.Points is { } points)
            WritePoints(step, surfaces, points, context);
        else if (surfaces.Count > 0)
            return WriteRasters(step, surfaces, context, keep);
        return surfaces;
    }

    /// <param name="step">Null outside a project.</param>
    /// <param name="name">The estimator's name for it.</param>
    /// <param name="table">In any of the run's systems.</param>
    /// <param name="views">Further ways to draw it, offered in the project but switched off.</param>
    public void WriteTable(string? step, string name, Table table, IEnumerable<Legend>? views = null)
    {
        // Sites with no places make a plain table. An empty layer stays a layer.
        (string file, table) = WriteCsv(
            step,
            name,
            table.RowCount > 0 && table.Geometry?.All(shape => shape is null) == true ? new Table(table.Columns) : table
        );
        var dimension = LayerStyle.DimensionOf(table);
        var style =
            table.Geometry is null ? null
            : dimension == Dimension.Point && table is { Legend: null, RowCount: <= 20 } && name != "stations"
                ? LayerStyle.Landmarks
            : LayerStyle.Vector(table, table.Legend);
        if (
            style is not null
            || ((long)table.RowCount * table.Columns.Length <= Limits.LargeTableCells && table.Columns.Length < 1000)
        )
        {
            tables.Add((file, table, style));
        }

        if (style is null)
            return;

        var layer = new MapLayer(
            table.Legend?.Title ?? char.ToUpperInvariant(name[0]) + name[1..].Replace('_', ' '),
            OutputFolder.Package,
            style
        )
        {
            Table = file,
            Dimension = dimension,
            Features = table,
        };
        map.Add(
            layer,
            step,
            dimension == Dimension.Point ? Part.Points
                : table.Legend is null ? Part.Outline
                : dimension == Dimension.Surface && table.Legend?.Categories.Count > 0 ? Part.Main
                : Part.Extra
        );
        foreach (var view in views ?? [])
            map.Add(layer with { Title = view.Title, Style = LayerStyle.Vector(table, view) }, step, Part.Extra);
    }

    /// <summary>Writes a table as CSV alone, and gives its name and what was written.</summary>
    public (string File, Table Table) WriteCsv(string? step, string name, Table table)
    {
        string file = names.Claim(Prefixed(step, name), "csv");
        if (synthetic && table.Find("synthetic") is null)
            table = table.With([new Column("synthetic", Enumerable.Repeat("yes", table.RowCount))]);
        CsvWriter.Write(folder.Stage($"{file}.csv"), table);
        return (file, table);
    }

    /// <summary>Writes each waveform as CSV, and as two bare columns for programs that take nothing else.</summary>
    public void WriteRecords(string? step, string name, Records records)
    {
        foreach (var wave in records.Waveforms)
        {
            var table = LongTables.Of(wave);
            string file = WriteCsv(
                step,
                records.Waveforms.Length == 1 ? name : $"{name}_{wave.Station}_{wave.Component}",
                table
            ).File;
            var lines = table.Numbers("time_s").Zip(wave.Samples, (time, value) => $"{time} {value}\n");
            File.WriteAllText(
                folder.Stage($"{file}.txt"),
                string.Concat(synthetic ? lines.Prepend("# synthetic\n") : lines)
            );
        }
    }

    public void WriteFigures(string? step, IEnumerable<KeyValuePair<string, Figure>> figures, RunContext context)
    {
        var named = figures
            .Select(
                (pair, i) =>
                    (
                        Figure: pair.Value with
                        {
                            Title = map.Marked(pair.Value.Title),
                        },
                        Path: PicturePath(Prefixed(step, pair.Key)),
                        IsShown: i < HtmlReport.MaxFigures
                    )
            )
            .ToList();
        pictures.AddRange(
            context.Map(named, one => new Picture(
                step,
                Save(SvgFigure.Draw(one.Figure), one.Path) is var drawing && one.IsShown ? drawing : null
            ))
        );
    }

    public void WriteReport(JsonObject record, RunOutcome outcome) =>
        File.WriteAllText(folder.Stage("report.html"), new HtmlReport(record, outcome, pictures).Build(heading, cover));

    /// <summary>Writes what gathers all steps: points.csv, the GeoPackage, the QGIS project and the maps as pictures.</summary>
    public void Finish(string? title, string method)
    {
        if (pointColumns.Count > 0)
        {
            var points = area.Points!.With(pointColumns.Select(entry => entry.Column));
            var (column, band) = pointColumns.Last(entry => entry.Main is not null);
            WriteTable(
                null,
                "points",
                points.WithLegend(new Legend(Title(band!), column.Name) { Categories = band!.Categories })
            );
        }

        var frame = area.Frame;
        var layers = tables.Select(entry => entry with { Table = entry.Table.In(Space.Map) }).ToList();
        var view = View(layers.Select(entry => entry.Table));
        var outline =
            view.IsNull ? null
            : area.Region is { } region ? new Table([], [region], frame, Space.Map)
            : Coastline.Within(view, frame);
        if (outline is not null)
        {
            var dimension = LayerStyle.DimensionOf(outline);
            layers.Add(
                (
                    names.Claim(area.Region is null ? "coastline" : "region", "csv"),
                    outline,
                    LayerStyle.Outline(dimension)
                )
            );
            map.Add(
                new MapLayer(
                    area.Region is null ? "Coastline (Natural Earth)" : "Region",
                    OutputFolder.Package,
                    layers[^1].Style!
                )
                {
                    Table = layers[^1].Name,
                    Dimension = dimension,
                    Features = outline,
                },
                null,
                Part.Outline
            );
        }

        heading = map.Marked(title ?? (map.Subject is { } subject ? $"{subject}, by {method}" : method));
        string path = folder.StagePackage();
        var styled = layers.ConvertAll(layer =>
            (layer.Name, layer.Table, layer.Style?.ToQml(), synthetic && layer.Table != outline)
        );
        Action[] jobs = [() => WritePackage(path, styled), () => WriteMaps(view, method)];
        new RunContext().For(jobs.Length, job => jobs[job]());
    }

    public void Dispose() => stores.ForEach(store => store.Dispose());

    private static string Prefixed(string? step, string name) => step is null ? name : $"{step}_{name}";

    private static string Title(Band band) => band.Title ?? band.Name;

    private static XElement Save(XElement drawing, string path)
    {
        drawing.Save(path, SaveOptions.DisableFormatting);
        return drawing;
    }

    private void WritePackage(string path, List<(string Name, Table Table, string? Qml, bool IsSynthetic)> layers)
    {
        using var package = new GeoPackageWriter(path);
        foreach (var (name, table, qml, isSynthetic) in layers)
            package.Write(name, table, area.Frame.Map, qml, isSynthetic);
        package.Finish();
    }

    private void WriteMaps(Envelope view, string method)
    {
        var frame = area.Frame;
        if (map.IsEmpty || view.IsNull)
            return;
        Layers = map.Compose();
        string footnote =
            $"{(synthetic ? "SYNTHETIC DATA: not for design. " : "")}Method: {method}. Coordinate system: {frame.Map}. Made with {Product.Name} {Product.Version}.";
        QgisProject.Write(folder.Stage("map.qgz"), heading, footnote, Layers, frame.Map, view);

        var painter = new SvgMap(frame, view);
        List<Picture> maps = [];
        foreach (var (layer, shown, isCover) in map.Sheets())
        {
            var drawing = Save(
                painter.Draw(layer.Title, shown),
                PicturePath(
                    $"map_{(layer.Table is null ? Path.GetFileNameWithoutExtension(layer.File) : $"{layer.Table}_{layer.Style.Column}")}"
                )
            );
            if (isCover && cover is null)
                cover = drawing;
            else
                maps.Add(new Picture(layer.Group, drawing));
        }

        pictures.InsertRange(0, maps);
    }

    private string PicturePath(string name) => folder.Stage($"{OutputFolder.Figures}/{names.Claim(name, "svg")}.svg");

    private Envelope View(IEnumerable<Table> layers)
    {
        var view = hasRasters ? area.Grid!.Bounds : area.Region?.EnvelopeInternal.Copy() ?? new Envelope();
        foreach (var shape in !view.IsNull ? [] : layers.SelectMany(table => table.Geometry ?? []).OfType<Geometry>())
            view.ExpandToInclude(shape.EnvelopeInternal);
        if (!view.IsNull)
        {
            view.ExpandBy(
                Math.Max(
                    view.MaxExtent * (hasRasters ? 0.02 : 0.08),
                    hasRasters || area.Region is not null ? 0
                        : area.Frame.Map.IsGeographic ? 0.005
                        : 500
                )
            );
        }

        return view;
    }

    private void WritePoints(string? step, IReadOnlyList<Surface> surfaces, Locations points, RunContext context)
    {
        // Many points go in batches, to use all cores.
        const int Batch = 1024;
        var bands = surfaces
            .SelectMany(surface => surface.Bands)
            .Select(band => (Band: band, Values: new double[points.Count]))
            .ToList();
        context.For((points.Count + Batch - 1) / Batch, index =>
        {
            var batch = points.Subset([
                .. Enumerable.Range(index * Batch, Math.Min(Batch, points.Count - index * Batch)),
            ]);
            foreach (var (values, band) in surfaces.SelectMany(surface => surface.All(batch)).Zip(bands))
                values.CopyTo(band.Values, index * Batch);
        });

        foreach (var (index, (band, values)) in bands.Index())
        {
            string name = Prefixed(step, band.Name);
            var column = new Column(
                name,
                band.Role == BandRole.Class ? ColumnType.Whole : ColumnType.Real,
                values,
                null
            )
            {
                Quantity = band.Quantity,
            };
            pointColumns.Add((column, index == 0 ? band : null));
            if (band.Categories.Count > 0)
            {
                pointColumns.Add(
                    (
                        new Column(
                            $"{name}_label",
                            values.Select(value =>
                                double.IsNaN(value) ? null : band.Categories.ElementAtOrDefault((int)value - 1)?.Label
                            )
                        ),
                        null
                    )
                );
            }

            var empty = Enumerable
                .Range(0, values.Length)
                .Where(row => !double.IsFinite(values[row]))
                .Select(area.Points!.Describe)
                .ToList();
            if (empty.Count > 0 && band.Role is BandRole.Estimate or BandRole.Class)
            {
                context.Warn(
                    $"{band.Name} has no value at {Words.Count(empty.Count, "point")} of {area.Points.Source}, for lack of coordinates or of input there: {Words.Some(empty)}."
                );
            }
        }
    }

    private IReadOnlyList<Surface> WriteRasters(
        string? step,
        IReadOnlyList<Surface> surfaces,
        RunContext context,
        bool keep
    )
    {
        var grid = context.Grid
            ?? throw new BadInputException(
                "No input has a place, so there is nowhere to map. Give --extent, --region or --like, or points with --at."
            );
        var bands = surfaces.SelectMany(surface => surface.Bands).ToList();
        var files = bands.ToDictionary(band => band.Name, band => names.Claim(Prefixed(step, band.Name), "tif"));
        var kept = keep ? surfaces.Select(surface => new TileStore(folder.Scratch(), surface)).ToList() : [];
        stores.AddRange(kept);
        List<BandWriter> writers = [];
        try
        {
            foreach (var band in bands)
            {
                writers.Add(
                    new BandWriter(
                        folder,
                        files[band.Name],
                        band with
                        {
                            Uncertainty = band.Uncertainty is null ? null : files[band.Uncertainty],
                        },
                        grid,
                        area.Frame.Map,
                        synthetic
                    )
                );
            }

            context.Scan(tile =>
            {
                foreach (
                    var (values, writer) in surfaces.SelectMany(surface => surface.All(tile.Locations)).Zip(writers)
                )
                {
                    writer.Write(tile, values);
                }

                foreach (var (store, surface) in kept.Zip(surfaces))
                    store.Keep(tile, surface.All(tile.Locations));
            });
            CheckFilled(writers, context);

            var styles = new LayerStyle[writers.Count];
            context.For(writers.Count, i => styles[i] = writers[i].Finish());
            foreach (var (writer, style) in writers.Zip(styles))
            {
                map.Add(
                    new MapLayer(Title(writer.Band), $"{writer.Name}.tif", style) { Thumbnail = writer.Thumbnail },
                    step,
                    writer.Band.Role is BandRole.Estimate or BandRole.Class ? Part.Main : Part.Extra
                );
            }
        }
        finally
        {
            writers.ForEach(writer => writer.Dispose());
        }
        hasRasters = true;
        return keep ? [.. kept.Select(store => store.Stored)] : surfaces;
    }

    private static void CheckFilled(List<BandWriter> writers, RunContext context)
    {
        if (writers.All(writer => writer.Cells == 0))
        {
            throw new BadInputException(
                $"{writers[0].Band.Name} has no value in any cell. Check that the inputs overlap the area to map, and --max-distance."
            );
        }

        foreach (var writer in writers.Where(writer => writer.Cells == 0 || writer.Overflows > 0))
        {
            context.Warn(
                writer.Overflows > 0
                    ? $"{writer.Band.Name} is infinite or too large in {Words.Count(writer.Overflows, "cell")}, which are left empty."
                    : $"{writer.Band.Name} has no value in any cell."
            );
        }

        if (writers.Max(writer => writer.Cells) < 25)
        {
            context.Warn(
                $"The map has only {Words.Count(writers.Max(writer => writer.Cells), "cell")}. For more detail, give a smaller --cell."
            );
        }
    }
}
