namespace SiteAmpGeo.IO;

/// <summary>A file that serves as a surface, opened but not yet tied to a run's coordinate systems.</summary>
internal abstract class SurfaceSource : IDisposable
{
    public abstract Footprint Footprint { get; }

    public abstract bool IsSynthetic { get; }

    /// <summary>Whether it is of a format that can be a surface.</summary>
    public static bool Recognizes(FileSpec file, ReadOptions options) =>
        RasterSource.Recognizes(file) || VectorReader.Recognizes(file) || IsMesh(file, options);

    public static bool IsMesh(FileSpec file, ReadOptions options) =>
        IsText(file) && MeshFile.HeaderOf(file.Path, options) is not null;

    /// <summary>Whether its start can be searched as text without a fault.</summary>
    public static bool IsText(FileSpec file)
    {
        const int StartBytes = 4096;
        ReadOnlySpan<byte> start = TextFile.Start(file.Path, StartBytes);
        bool mayBeUtf16 = file.Extension is ".csv" or ".tsv" or ".txt" or ".dat";
        return (mayBeUtf16 || !start.Contains((byte)0)) && ForeignFormats.Describe(file.Path) is null;
    }

    /// <summary>Opens RASTER, RASTER#band, MESH#column, POLYGONS#column or POLYGONS#layer#column.</summary>
    public static SurfaceSource Open(FileSpec file, ReadOptions options)
    {
        // A polygon layer would need its column named.
        if (RasterSource.Recognizes(file) || (file.Part is null && RasterPackage.Of(file) is not null))
            return new RasterSource(file, options);
        if (VectorReader.Recognizes(file))
            return PolygonSource.Read(file, options);
        if (MeshFile.HeaderOf(file.Path, options) is not null)
            return new MeshSource(file, options);

        string extensions = string.Join(", ", RasterSource.Extensions);
        throw new BadInputException(
            $"{file.Path} is not a surface. Give a raster ({extensions}), "
                + "or a table of mesh codes or a polygon layer as FILE#column. "
                + "To make a surface from stations, run kriging first."
        );
    }

    public abstract Surface ToSurface(GdalFrame frame);

    public virtual void Dispose() { }

    protected static BadInputException ColumnNotChosen(string source, string columnsHint) =>
        new($"Say which column of {source} is the surface, by adding #column to its path. {columnsHint}");
}
