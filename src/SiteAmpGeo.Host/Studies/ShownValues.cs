namespace SiteAmpGeo.Host;

/// <summary>
/// Makes a value that was read from the scratch folder name its archive and member: as its source, and in any fault
/// that shows only when it is evaluated.
/// </summary>
internal static class ShownValues
{
    public static Waveform Shown(this InputFiles files, Waveform wave) =>
        wave with
        {
            Source = files.Show(wave.Source),
        };

    public static SourceTable Shown(this InputFiles files, SourceTable source)
    {
        if (!files.HasArchives)
            return source;

        var table = source.Table;
        var renamed = new Table(table.Columns, table.Geometry, table.Frame, table.Space)
        {
            Source = files.Show(table.Source),
            RowNumbers = table.RowNumbers,
        };
        return source with { Table = renamed };
    }

    public static Surface Shown(this InputFiles files, Func<Surface> make)
    {
        var surface = files.Reading(make);
        return files.HasArchives ? new Surface(surface.Bands, at => files.Reading(() => surface.All(at))) : surface;
    }

    public static Profiles Shown(this InputFiles files, Func<Profiles> make)
    {
        var model = files.Reading(make);
        if (!files.HasArchives)
            return model;

        return new Profiles(at => [.. files.Reading(() => model.At(at))])
        {
            Source = files.Show(model.Source),
            Materials = model.Materials,
        };
    }
}
