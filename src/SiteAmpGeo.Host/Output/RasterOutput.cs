namespace SiteAmpGeo.Host;

/// <summary>Evaluates surfaces on the grid, and writes a GeoTIFF and a style for each band.</summary>
internal sealed class RasterOutput(
    OutputFolder folder,
    OutputNames names,
    MapComposer composer,
    Crs crs,
    bool synthetic
) : IDisposable
{
    /// <summary>A map of fewer cells than this gets a warning.</summary>
    private const int FewCells = 25;

    /// <summary>PROJ takes longer to set up another thread than so many cells take to compress.</summary>
    private const int MostCellsForOneThread = 100_000;

    private readonly List<TileStore> stores = [];

    public bool HasWritten { get; private set; }

    /// <returns>
    /// The surfaces for later steps: with <paramref name="keep"/>, ones that read back what was computed.
    /// </returns>
    public IReadOnlyList<Surface> Write(string? step, IReadOnlyList<Surface> surfaces, RunContext context, bool keep)
    {
        if (context.Grid is not { } grid)
        {
            throw new BadInputException(
                "No input has a place, so there is nowhere to map. "
                    + "Give --extent, --region or --like, or points with --at."
            );
        }

        var bands = surfaces.SelectMany(surface => surface.Bands).ToList();
        var fileOfBand = bands.ToDictionary(band => band.Name, band => names.Claim(step, band.Name, "tif"));
        var kept = keep ? surfaces.Select(surface => new TileStore(folder.Scratch(), surface)).ToList() : [];
        stores.AddRange(kept);

        List<BandWriter> writers = [];
        try
        {
            foreach (var band in bands)
                writers.Add(Open(band, fileOfBand, grid));

            context.Scan(tile => WriteTile(tile, surfaces, writers, kept));
            CheckFilled(writers, context);
            Finish(step, writers, context);
        }
        finally
        {
            writers.ForEach(writer => writer.Dispose());
        }

        HasWritten = true;
        return keep ? [.. kept.Select(store => store.ToSurface())] : surfaces;
    }

    public void Dispose() => stores.ForEach(store => store.Dispose());

    private BandWriter Open(Band band, Dictionary<string, string> fileOfBand, Grid grid)
    {
        // On disk a band's deviation is another file, so the band names that file.
        string? deviationFile = band.Uncertainty is null ? null : fileOfBand[band.Uncertainty];
        var written = band with { Uncertainty = deviationFile };
        return new BandWriter(folder, fileOfBand[band.Name], written, grid, crs, synthetic);
    }

    private static void WriteTile(
        Tile tile,
        IReadOnlyList<Surface> surfaces,
        List<BandWriter> writers,
        List<TileStore> kept
    )
    {
        var bandValues = surfaces.SelectMany(surface => surface.All(tile.Locations));
        foreach (var (values, writer) in bandValues.Zip(writers))
            writer.Write(tile, values);

        foreach (var (store, surface) in kept.Zip(surfaces))
            store.Keep(tile, surface.All(tile.Locations));
    }

    private static void CheckFilled(List<BandWriter> writers, RunContext context)
    {
        long mostCells = writers.Max(writer => writer.Cells);
        if (mostCells == 0)
        {
            throw new BadInputException(
                $"{writers[0].Band.Name} has no value in any cell. "
                    + "Check that the inputs overlap the area to map, and --max-distance. "
                    + "Inputs are read at the cells' centres, which may all miss a small layer: give a smaller --cell."
            );
        }

        foreach (var writer in writers)
        {
            if (writer.Overflows > 0)
            {
                string cells = Words.Count(writer.Overflows, "cell");
                context.Warn($"{writer.Band.Name} is infinite or too large in {cells}, which are left empty.");
            }
            else if (writer.Cells == 0)
            {
                context.Warn($"{writer.Band.Name} has no value in any cell.");
            }
        }

        if (mostCells < FewCells)
            context.Warn($"The map has only {Words.Count(mostCells, "cell")}. For more detail, give a smaller --cell.");
    }

    /// <summary>Closes the files, on all cores, and offers each to the map.</summary>
    private void Finish(string? step, List<BandWriter> writers, RunContext context)
    {
        context.BeginStage("writing the rasters");
        bool isWorthThreads = writers.Sum(writer => writer.Cells) > MostCellsForOneThread;
        IReadOnlyList<LayerStyle> styles = isWorthThreads
            ? context.Map(writers, writer => writer.Finish())
            : writers.ConvertAll(writer => writer.Finish());
        foreach (var (writer, style) in writers.Zip(styles))
        {
            var band = writer.Band;
            var layer = new MapLayer(band.Title ?? band.Name, $"{writer.Name}.tif", style)
            {
                Thumbnail = writer.Thumbnail,
            };
            composer.Add(layer, step, band.Role is BandRole.Estimate or BandRole.Class ? MapPart.Main : MapPart.Extra);
        }
    }
}
