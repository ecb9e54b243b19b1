namespace SiteAmpGeo.Host;

/// <summary>
/// Reads a file, folder, pattern or archive as one of the five kinds of value. Rasters stay open, and archives
/// unpacked, until this is disposed.
/// </summary>
internal sealed class InputReader(CancellationToken cancellation = default) : IDisposable
{
    /// <summary>Closed in reverse, so that no file is open when its scratch folder goes.</summary>
    private readonly Stack<IDisposable> open = [];

    public LoadedInput Read(ValueKind kind, FileSpec file, ReadOptions options, bool byCell = false) =>
        Read(kind, Find(kind, file, options), byCell);

    /// <param name="kind">Sets the limit on a packed file's size. Null if it is not yet known.</param>
    /// <param name="file">As the user gave it.</param>
    /// <param name="options">The user's settings.</param>
    public InputFiles Find(ValueKind? kind, FileSpec file, ReadOptions options) =>
        Keep(new InputFiles(file, FileChoice.LimitFor(kind), options, cancellation));

    public LoadedInput Read(ValueKind kind, InputFiles files, bool byCell = false)
    {
        var choice = new FileChoice(files);
        var input = files.Reading(() =>
            kind switch
            {
                ValueKind.Table => ReadTable(files, choice, byCell),
                ValueKind.Profiles => ReadProfiles(files, choice),
                ValueKind.Spectra => ReadSpectra(files, choice),
                ValueKind.Records => ReadRecords(files, choice),
                _ => OpenSurface(files, choice),
            }
        );
        choice.NameWhatWasPassedOver();
        return input;
    }

    /// <summary>The text with the archive and member in the place of each scratch path.</summary>
    public string Show(string text) => open.OfType<InputFiles>().Aggregate(text, (shown, files) => files.Show(shown));

    public void Dispose()
    {
        while (open.TryPop(out var source))
            source.Dispose();
    }

    /// <summary>Reads a file, unless it is of a format that we do not read. That is then named.</summary>
    private static T OfOurFormat<T>(FileSpec file, Func<FileSpec, T> read)
    {
        if (ForeignFormats.Describe(file.Path) is { } format)
            throw new BadInputException(format);

        try
        {
            return read(file);
        }
        catch (BadInputException error) when (ForeignFormats.DescribeUnreadable(file.Path) is { } likely)
        {
            throw new BadInputException(likely, error);
        }
    }

    private T Keep<T>(T source)
        where T : IDisposable
    {
        open.Push(source);
        return source;
    }

    private static SurfaceSource ChooseSurface(InputFiles files, FileChoice choice)
    {
        var options = files.Options;
        var candidates = choice.Among(file => SurfaceSource.Recognizes(file, options));
        bool AreTiles(Func<FileSpec, bool> isTile) =>
            candidates.Count > 1 && candidates.Select(files.SpecOf).All(isTile);

        if (AreTiles(file => SurfaceSource.IsMesh(file, options)))
            return MeshSource.Open(candidates.ConvertAll(choice.HandOver), options);
        if (AreTiles(file => VectorReader.Recognizes(file) && !RasterSource.Recognizes(file)))
            return PolygonSource.Read(candidates.ConvertAll(choice.HandOver), options);

        var only = choice.HandOver(choice.One(candidates, ValueKind.Surface));
        return OfOurFormat(only, file => SurfaceSource.Open(file, options));
    }

    private LoadedInput OpenSurface(InputFiles files, FileChoice choice)
    {
        var surface = Keep(ChooseSurface(files, choice));
        return new LoadedInput(surface.Footprint, surface.IsSynthetic, frame =>
            files.Shown(() => surface.ToSurface(frame))
        );
    }

    private LoadedInput? TryOpenGroundModel(InputFiles files, FileChoice choice)
    {
        if (OpenModel(files, choice) is not { } model)
            return null;

        Keep(model);
        return new LoadedInput(model.Footprint, model.IsSynthetic, frame => files.Shown(() => model.ToProfiles(frame)));
    }

    /// <summary>A table of materials may come with its rasters, and J-SHIS's tiles with their layers.</summary>
    private static GroundModelSource? OpenModel(InputFiles files, FileChoice choice)
    {
        var options = files.Options;
        var data = choice.Data();
        if (data is [var only])
            return OfOurFormat(files.SpecOf(only), file => GroundModelSource.TryOpen(file, options));

        var texts = data.FindAll(file => SurfaceSource.IsText(files.SpecOf(file)));
        var rasterModels = texts.FindAll(file => RasterModel.Recognizes(files.SpecOf(file), options));
        if (rasterModels.Count > 0)
            return GroundModelSource.TryOpen(choice.HandOver(choice.One(rasterModels, ValueKind.Profiles)), options);

        var model = GroundModelSource.TryOpen(data.ConvertAll(files.SpecOf), options);
        if (model is not null)
            data.ForEach(file => choice.HandOver(file));
        return model;
    }

    private static SourceTable ReadOneTable(InputFiles files, FileChoice choice)
    {
        var chosen = choice.One(choice.Among(FileChoice.LooksLikeTable), ValueKind.Table);
        return OfOurFormat(choice.HandOver(chosen), file => TableReader.Read(file, files.Options));
    }

    private static LoadedInput Loaded(SourceTable table) =>
        new(table.Footprint, table.IsSynthetic, frame => WithRemarks(table.In(frame, Space.Plane), table.Remarks))
        {
            Table = table,
        };

    private static Table WithRemarks(Table table, IReadOnlyList<string> remarks) =>
        new(table.Columns, table.Geometry, table.Frame, table.Space)
        {
            Source = table.Source,
            RowNumbers = table.RowNumbers,
            Remarks = remarks,
        };

    /// <summary>Only an option that is <see cref="OptionAttribute.ByCell"/> is given less than every row.</summary>
    private LoadedInput ReadTable(InputFiles files, FileChoice choice, bool byCell)
    {
        InputFiles Open(FileSpec beside) => Find(ValueKind.Table, beside, files.Options);
        var bulletin = new BulletinFiles(files, choice);
        if (bulletin.AreThere)
            return Loaded(files.Shown(bulletin.Read(Open)));

        var hazard = new HazardFiles(files, choice);
        if (byCell && hazard.TryOpenMesh() is { } mesh)
        {
            Keep(mesh);
            return new LoadedInput(mesh.Footprint, mesh.IsSynthetic, _ => mesh.ToTable(files.Show))
            {
                Table = new SourceTable(mesh.FirstRow),
            };
        }

        var table = files.Shown(hazard.TryReadJshis() ?? ReadOneTable(files, choice));
        if (byCell && CellCurves.TryPlace(table, hazard.Datum) is var (placed, cells))
            return Loaded(placed) with { Footprint = cells };
        return Loaded(table);
    }

    private LoadedInput ReadProfiles(InputFiles files, FileChoice choice)
    {
        LogFile ReadLog(FileSpec file) => OfOurFormat(file, log => ProfileReader.Read(log, files.Options));
        var logs = new LogFiles(files, choice);
        var model = logs.HaveBoringXml ? null : TryOpenGroundModel(files, choice);
        return model ?? logs.Read(ReadLog, cancellation);
    }

    private LoadedInput ReadSpectra(InputFiles files, FileChoice choice)
    {
        var (spectra, isSynthetic) = ReadEach(choice, file =>
            OfOurFormat(file, table => SpectrumReader.Read(table, files.Options))
        );
        var footprint = Footprint.Of(spectra.Select(spectrum => spectrum.Position));
        return new LoadedInput(footprint, isSynthetic, _ => new Spectra(spectra) { Source = $"{files.Given}" });
    }

    private LoadedInput ReadRecords(InputFiles files, FileChoice choice)
    {
        if (files.HasArchives && files.Part is not null && files.Part == files.Given.Part)
            throw files.NoSuchMember();

        bool amongOthers = !files.IsPlainFile && !(files.HasArchives && choice.Data().Count == 1);
        var (read, isSynthetic) = ReadEach(choice, file => ReadRecord(file, files.Options, amongOthers));
        var waves = read.Select(files.Shown).ToList();
        var footprint = Footprint.Of(waves.Select(wave => wave.Position));
        return new LoadedInput(footprint, isSynthetic, _ => new Records(waves) { Source = $"{files.Given}" });
    }

    /// <summary>Among others, what is no record of ours is named and passed over.</summary>
    private static SiteFile<Waveform> ReadRecord(FileSpec file, ReadOptions options, bool amongOthers)
    {
        if (RecordReader.Recognizes(file, options))
            return RecordReader.Read(file, options, amongOthers);

        if (amongOthers && ForeignFormats.Describe(file.Path) is { } format)
        {
            options.Warn($"{format} It was passed over.");
            return new SiteFile<Waveform>([]);
        }

        bool isMap = RasterSource.Extensions.Contains(file.Extension) || file.Extension is ".shp" or ".fgb";
        if (isMap && !amongOthers && TextFile.Start(file.Path, byte.MaxValue).Contains((byte)0))
            throw new BadInputException($"{file.Path} is a raster or a layer, but records are needed here.");
        return OfOurFormat(file, record => RecordReader.Read(record, options, amongOthers));
    }

    /// <summary>Reads each file, and joins their sites.</summary>
    private SiteFile<T> ReadEach<T>(FileChoice choice, Func<FileSpec, SiteFile<T>> read)
    {
        List<SiteFile<T>> parts = [];
        foreach (var file in choice.Data())
        {
            cancellation.ThrowIfCancellationRequested();
            parts.Add(read(choice.HandOver(file)));
        }

        var sites = parts.SelectMany(part => part.Sites).ToList();
        if (sites.Count == 0)
            throw choice.NothingToRead();
        return new SiteFile<T>(sites, parts.Any(part => part.IsSynthetic));
    }
}
