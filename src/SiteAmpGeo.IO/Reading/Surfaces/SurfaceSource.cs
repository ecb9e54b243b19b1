namespace SiteAmpGeo.IO;

/// <summary>A file that serves as a surface, opened but not yet tied to a run's coordinate systems.</summary>
internal abstract class SurfaceSource : IDisposable
{
    public abstract Footprint Footprint { get; }

    public abstract bool IsSynthetic { get; }

    /// <summary>Opens <c>RASTER</c>, <c>RASTER#band</c>, <c>MESH#column</c>, <c>POLYGONS#column</c> or <c>POLYGONS#layer#column</c>.</summary>
    public static SurfaceSource Open(FileSpec file, ReadOptions options)
    {
        if (RasterSource.Extensions.Contains(file.Extension))
            return new RasterSource(file, options);
        if (VectorReader.DriversFor(file.Extension) is null && MeshFile.HeaderOf(file.Path, options) is not null)
            return new MeshSource(file, options);
        if (VectorReader.DriversFor(file.Extension) is null)
        {
            throw new BadInputException(
                $"{file.Path} is not a surface. Give a raster ({string.Join(", ", RasterSource.Extensions)}), or a table of mesh codes or a polygon layer as FILE#column. To make a surface from stations, run kriging first."
            );
        }

        int mark = file.Part?.LastIndexOf('#') ?? -1;
        return new PolygonSource(
            TableReader.Read(new FileSpec(file.Path, mark < 0 ? null : file.Part![..mark]), options),
            file.Part?[(mark + 1)..]
        );
    }

    public abstract Surface ToSurface(GdalFrame frame);

    public virtual void Dispose() { }
}
