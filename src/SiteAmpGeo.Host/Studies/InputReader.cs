namespace SiteAmpGeo.Host;

/// <summary>Reads a file as one of the five kinds of value. Rasters stay open until this is disposed.</summary>
internal sealed class InputReader : IDisposable
{
    private readonly List<IDisposable> open = [];

    public LoadedInput Read(ValueKind kind, FileSpec file, ReadOptions options) =>
        kind switch
        {
            ValueKind.Table => ReadTable(file, options),
            ValueKind.Profiles => TryOpenGroundModel(file, options) ?? ReadProfiles(file, options),
            ValueKind.Spectra => ReadSpectra(file, options),
            ValueKind.Records => ReadRecords(file, options),
            _ => OpenSurface(file, options),
        };

    public void Dispose() => open.ForEach(source => source.Dispose());

    private LoadedInput OpenSurface(FileSpec file, ReadOptions options)
    {
        var surface = SurfaceSource.Open(file, options);
        open.Add(surface);
        return new LoadedInput(surface.Footprint, surface.IsSynthetic, surface.ToSurface);
    }

    private LoadedInput? TryOpenGroundModel(FileSpec file, ReadOptions options)
    {
        if (GroundModelSource.TryOpen(file, options) is not { } model)
            return null;

        open.Add(model);
        return new LoadedInput(model.Footprint, model.IsSynthetic, model.ToProfiles);
    }

    private static LoadedInput ReadTable(FileSpec file, ReadOptions options)
    {
        var table = TableReader.Read(file, options);
        return new LoadedInput(table.Footprint, table.IsSynthetic, frame => table.In(frame, Space.Plane))
        {
            Table = table,
        };
    }

    private static LoadedInput ReadProfiles(FileSpec files, ReadOptions options)
    {
        var (profiles, isSynthetic) = ReadEach(files, file => ProfileReader.Read(file, options));
        var footprint = Footprint.Of(profiles.Select(profile => profile.Position));
        return new LoadedInput(footprint, isSynthetic, _ => new Profiles(profiles) { Source = $"{files}" });
    }

    private static LoadedInput ReadSpectra(FileSpec files, ReadOptions options)
    {
        var (spectra, isSynthetic) = ReadEach(files, file => SpectrumReader.Read(file, options));
        var footprint = Footprint.Of(spectra.Select(spectrum => spectrum.Position));
        return new LoadedInput(footprint, isSynthetic, _ => new Spectra(spectra) { Source = $"{files}" });
    }

    private static LoadedInput ReadRecords(FileSpec files, ReadOptions options)
    {
        var (waves, isSynthetic) = ReadEach(files, file =>
            RecordReader.Read(file, options, amongOthers: file != files)
        );
        var footprint = Footprint.Of(waves.Select(wave => wave.Position));
        return new LoadedInput(footprint, isSynthetic, _ => new Records(waves) { Source = $"{files}" });
    }

    /// <summary>Reads a file, or each file of a folder or pattern, and joins their sites.</summary>
    private static SiteFile<T> ReadEach<T>(FileSpec files, Func<FileSpec, SiteFile<T>> read)
    {
        var parts = FilePattern.Expand(files.Path).Select(path => read(files with { Path = path })).ToList();
        var sites = parts.SelectMany(part => part.Sites).ToList();
        if (sites.Count == 0)
            throw new BadInputException($"{files.Path} holds no file that can be read here. Check the path.");
        return new SiteFile<T>(sites, parts.Any(part => part.IsSynthetic));
    }
}
