using System.Reflection;
using System.Runtime.InteropServices;

namespace SiteAmpGeo.IO;

/// <summary>
/// The part of GDAL's C API that is used, as it stands from 3.4 on. Strings are UTF-8, and lists of them end with null.
/// What GDAL hands over for us to free is a <see cref="GdalHandle"/>; a bare <c>nint</c> is borrowed, unless its caller
/// frees it on the spot. GDALClose and GDALFlushCache are declared void, as they return nothing before 3.7: their
/// failure is read from the error state.
/// </summary>
internal static unsafe partial class Native
{
    public const string Library = "gdal";

    // GDALOpenEx's flags.
    public const uint OpenUpdate = 0x01;
    public const uint OpenRaster = 0x02;
    public const uint OpenVector = 0x04;
    public const uint OpenVerbose = 0x40;

    // GDALDataType.
    public const int TypeByte = 1;
    public const int TypeFloat32 = 6;
    public const int TypeFloat64 = 7;

    // OGRFieldType.
    public const int FieldInteger = 0;
    public const int FieldReal = 2;
    public const int FieldString = 4;
    public const int FieldDateTime = 11;
    public const int FieldInteger64 = 12;

    private const StringMarshalling Utf8 = StringMarshalling.Utf8;

    static Native() => NativeLibrary.SetDllImportResolver(typeof(Native).Assembly, Resolve);

    private static nint Resolve(string name, Assembly assembly, DllImportSearchPath? searchPath) =>
        name == Library ? GdalLibrary.Handle : 0;

    // ---- Library and drivers ----

    [LibraryImport(Library)]
    public static partial void GDALAllRegister();

    [LibraryImport(Library)]
    public static partial int GDALGetDriverCount();

    [LibraryImport(Library)]
    public static partial nint GDALGetDriver(int index);

    [LibraryImport(Library)]
    public static partial void GDALDeregisterDriver(nint driver);

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial nint GDALVersionInfo(string request);

    [LibraryImport(Library)]
    public static partial void GDALSetCacheMax64(long bytes);

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial void CPLSetConfigOption(string key, string? value);

    // ---- Errors and memory ----

    [LibraryImport(Library)]
    public static partial nint CPLSetErrorHandler(nint handler);

    [LibraryImport(Library)]
    public static partial void CPLErrorReset();

    [LibraryImport(Library)]
    public static partial int CPLGetLastErrorType();

    [LibraryImport(Library)]
    public static partial nint CPLGetLastErrorMsg();

    [LibraryImport(Library)]
    public static partial void VSIFree(nint memory);

    [LibraryImport(Library)]
    public static partial void CSLDestroy(nint list);

    // ---- Datasets ----

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial nint GDALGetDriverByName(string name);

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial Dataset GDALOpenEx(
        string path,
        uint flags,
        string?[]? drivers,
        string?[]? options,
        nint siblings
    );

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial Dataset GDALCreate(
        nint driver,
        string path,
        int width,
        int height,
        int bands,
        int type,
        string?[]? options
    );

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial Dataset GDALCreateCopy(
        nint driver,
        string path,
        Dataset source,
        int strict,
        string?[]? options,
        nint progress,
        nint progressData
    );

    [LibraryImport(Library)]
    public static partial void GDALClose(nint dataset);

    [LibraryImport(Library)]
    public static partial void GDALFlushCache(Dataset dataset);

    // ---- Descriptions and metadata, of a dataset, a band or a layer ----

    [LibraryImport(Library)]
    public static partial nint GDALGetDescription(nint item);

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial void GDALSetDescription(nint item, string description);

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial nint GDALGetMetadataItem(nint item, string name, string? domain);

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial int GDALSetMetadataItem(nint item, string name, string value, string? domain);

    // ---- Rasters ----

    [LibraryImport(Library)]
    public static partial int GDALGetRasterXSize(Dataset dataset);

    [LibraryImport(Library)]
    public static partial int GDALGetRasterYSize(Dataset dataset);

    [LibraryImport(Library)]
    public static partial int GDALGetRasterCount(Dataset dataset);

    [LibraryImport(Library)]
    public static partial nint GDALGetRasterBand(Dataset dataset, int number);

    [LibraryImport(Library)]
    public static partial int GDALGetGeoTransform(Dataset dataset, [Out] double[] transform);

    [LibraryImport(Library)]
    public static partial int GDALSetGeoTransform(Dataset dataset, double[] transform);

    [LibraryImport(Library)]
    public static partial nint GDALGetSpatialRef(Dataset dataset);

    [LibraryImport(Library)]
    public static partial int GDALSetSpatialRef(Dataset dataset, SpatialReference system);

    [LibraryImport(Library)]
    public static partial int GDALRasterIO(
        nint band,
        int write,
        int column,
        int row,
        int width,
        int height,
        void* buffer,
        int bufferWidth,
        int bufferHeight,
        int type,
        int pixelSpace,
        int lineSpace
    );

    [LibraryImport(Library)]
    public static partial int GDALWriteBlock(nint band, int column, int row, void* block);

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial int GDALBuildOverviews(
        Dataset dataset,
        string resampling,
        int count,
        int[] factors,
        int bandCount,
        nint bands,
        nint progress,
        nint progressData
    );

    [LibraryImport(Library)]
    public static partial nint GDALGetOverview(nint band, int index);

    [LibraryImport(Library)]
    public static partial void GDALGetBlockSize(nint band, out int width, out int height);

    [LibraryImport(Library)]
    public static partial int GDALGetRasterDataType(nint band);

    [LibraryImport(Library)]
    public static partial int GDALGetDataTypeSizeBytes(int type);

    [LibraryImport(Library)]
    public static partial int GDALGetMaskFlags(nint band);

    [LibraryImport(Library)]
    public static partial nint GDALGetMaskBand(nint band);

    [LibraryImport(Library)]
    public static partial int GDALSetRasterNoDataValue(nint band, double value);

    [LibraryImport(Library)]
    public static partial double GDALGetRasterScale(nint band, nint success);

    [LibraryImport(Library)]
    public static partial double GDALGetRasterOffset(nint band, nint success);

    [LibraryImport(Library)]
    public static partial nint GDALGetRasterUnitType(nint band);

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial int GDALSetRasterUnitType(nint band, string unit);

    // ---- Layers ----

    [LibraryImport(Library)]
    public static partial int GDALDatasetGetLayerCount(Dataset dataset);

    [LibraryImport(Library)]
    public static partial nint GDALDatasetGetLayer(Dataset dataset, int index);

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial nint GDALDatasetCreateLayer(
        Dataset dataset,
        string name,
        nint system,
        int geometryType,
        string?[]? options
    );

    [LibraryImport(Library)]
    public static partial int GDALDatasetDeleteLayer(Dataset dataset, int index);

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial nint GDALDatasetExecuteSQL(Dataset dataset, string statement, nint filter, string? dialect);

    [LibraryImport(Library)]
    public static partial void GDALDatasetReleaseResultSet(Dataset dataset, nint layer);

    [LibraryImport(Library)]
    public static partial int GDALDatasetStartTransaction(Dataset dataset, int force);

    [LibraryImport(Library)]
    public static partial int GDALDatasetCommitTransaction(Dataset dataset);

    [LibraryImport(Library)]
    public static partial nint OGR_L_GetName(nint layer);

    [LibraryImport(Library)]
    public static partial nint OGR_L_GetLayerDefn(nint layer);

    [LibraryImport(Library)]
    public static partial nint OGR_L_GetSpatialRef(nint layer);

    [LibraryImport(Library)]
    public static partial long OGR_L_GetFeatureCount(nint layer, int force);

    [LibraryImport(Library)]
    public static partial void OGR_L_ResetReading(nint layer);

    [LibraryImport(Library)]
    public static partial Feature OGR_L_GetNextFeature(nint layer);

    [LibraryImport(Library)]
    public static partial int OGR_L_CreateField(nint layer, FieldDefinition field, int approximate);

    [LibraryImport(Library)]
    public static partial int OGR_L_CreateFeature(nint layer, Feature feature);

    // ---- Fields ----

    [LibraryImport(Library)]
    public static partial int OGR_FD_GetFieldCount(nint definition);

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial int OGR_FD_GetFieldIndex(nint definition, string name);

    [LibraryImport(Library)]
    public static partial nint OGR_FD_GetFieldDefn(nint definition, int index);

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial FieldDefinition OGR_Fld_Create(string name, int type);

    [LibraryImport(Library)]
    public static partial void OGR_Fld_Destroy(nint field);

    [LibraryImport(Library)]
    public static partial void OGR_Fld_SetSubType(FieldDefinition field, int subType);

    [LibraryImport(Library)]
    public static partial nint OGR_Fld_GetNameRef(nint field);

    [LibraryImport(Library)]
    public static partial int OGR_Fld_GetType(nint field);

    // ---- Features ----

    [LibraryImport(Library)]
    public static partial Feature OGR_F_Create(nint definition);

    [LibraryImport(Library)]
    public static partial void OGR_F_Destroy(nint feature);

    [LibraryImport(Library)]
    public static partial int OGR_F_IsFieldSetAndNotNull(Feature feature, int index);

    [LibraryImport(Library)]
    public static partial double OGR_F_GetFieldAsDouble(Feature feature, int index);

    [LibraryImport(Library)]
    public static partial nint OGR_F_GetFieldAsString(Feature feature, int index);

    [LibraryImport(Library)]
    public static partial void OGR_F_SetFieldDouble(Feature feature, int index, double value);

    [LibraryImport(Library)]
    public static partial void OGR_F_SetFieldInteger64(Feature feature, int index, long value);

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial void OGR_F_SetFieldString(Feature feature, int index, string value);

    [LibraryImport(Library)]
    public static partial nint OGR_F_GetGeometryRef(Feature feature);

    /// <summary>The feature takes the geometry over, even if this fails.</summary>
    [LibraryImport(Library)]
    public static partial int OGR_F_SetGeometryDirectly(Feature feature, OgrGeometry geometry);

    // ---- Geometry ----

    [LibraryImport(Library)]
    public static partial OgrGeometry OGR_G_GetLinearGeometry(nint geometry, double maxAngleStep, nint options);

    [LibraryImport(Library)]
    public static partial void OGR_G_FlattenTo2D(OgrGeometry geometry);

    [LibraryImport(Library)]
    public static partial int OGR_G_WkbSize(OgrGeometry geometry);

    [LibraryImport(Library)]
    public static partial int OGR_G_ExportToWkb(OgrGeometry geometry, int byteOrder, [Out] byte[] wkb);

    [LibraryImport(Library)]
    public static partial int OGR_G_CreateFromWkb(byte[] wkb, nint system, out OgrGeometry geometry, int length);

    [LibraryImport(Library)]
    public static partial void OGR_G_DestroyGeometry(nint geometry);

    // ---- Coordinate systems ----

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial void OSRSetPROJSearchPaths(string?[] paths);

    [LibraryImport(Library)]
    public static partial nint OSRGetPROJSearchPaths();

    [LibraryImport(Library)]
    public static partial void OSRGetPROJVersion(out int major, out int minor, out int patch);

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial SpatialReference OSRNewSpatialReference(string? wkt);

    [LibraryImport(Library)]
    public static partial SpatialReference OSRClone(nint system);

    [LibraryImport(Library)]
    public static partial void OSRRelease(nint system);

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial int OSRSetFromUserInput(SpatialReference system, string definition);

    [LibraryImport(Library)]
    public static partial void OSRSetAxisMappingStrategy(SpatialReference system, int strategy);

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial int OSRExportToWktEx(SpatialReference system, out nint wkt, string?[] options);

    [LibraryImport(Library)]
    public static partial int OSRIsGeographic(SpatialReference system);

    [LibraryImport(Library)]
    public static partial int OSRIsProjected(SpatialReference system);

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial int OSRIsSameEx(SpatialReference system, SpatialReference other, string?[] options);

    [LibraryImport(Library)]
    public static partial int OSREPSGTreatsAsNorthingEasting(SpatialReference system);

    [LibraryImport(Library)]
    public static partial double OSRGetLinearUnits(SpatialReference system, nint name);

    [LibraryImport(Library)]
    public static partial nint OSRGetName(SpatialReference system);

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial nint OSRGetAuthorityName(SpatialReference system, string? key);

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial nint OSRGetAuthorityCode(SpatialReference system, string? key);

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial int OSRSetProjCS(SpatialReference system, string name);

    [LibraryImport(Library)]
    public static partial int OSRCopyGeogCSFrom(SpatialReference system, SpatialReference source);

    [LibraryImport(Library)]
    public static partial int OSRSetLCC(
        SpatialReference system,
        double parallel1,
        double parallel2,
        double latitude,
        double longitude,
        double falseEasting,
        double falseNorthing
    );

    [LibraryImport(Library)]
    public static partial int OSRSetStereographic(
        SpatialReference system,
        double latitude,
        double longitude,
        double scale,
        double falseEasting,
        double falseNorthing
    );

    [LibraryImport(Library, StringMarshalling = Utf8)]
    public static partial int OSRSetLinearUnits(SpatialReference system, string name, double metres);

    // ---- Conversions between coordinate systems ----

    [LibraryImport(Library)]
    public static partial TransformOptions OCTNewCoordinateTransformationOptions();

    [LibraryImport(Library)]
    public static partial void OCTDestroyCoordinateTransformationOptions(nint options);

    [LibraryImport(Library)]
    public static partial int OCTCoordinateTransformationOptionsSetBallparkAllowed(
        TransformOptions options,
        int allowed
    );

    [LibraryImport(Library)]
    public static partial Transformation OCTNewCoordinateTransformationEx(
        SpatialReference source,
        SpatialReference target,
        TransformOptions options
    );

    [LibraryImport(Library)]
    public static partial void OCTDestroyCoordinateTransformation(nint transformation);

    [LibraryImport(Library)]
    public static partial int OCTTransformEx(
        Transformation transformation,
        int count,
        Span<double> x,
        Span<double> y,
        nint z,
        Span<int> success
    );
}
