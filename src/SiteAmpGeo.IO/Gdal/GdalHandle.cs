using System.Runtime.InteropServices;

namespace SiteAmpGeo.IO;

/// <summary>An object of GDAL's that we own. It may be used by one thread at a time.</summary>
internal abstract class GdalHandle(Action<nint> release) : SafeHandle(0, ownsHandle: true)
{
    public override bool IsInvalid => handle == 0;

    /// <summary>For functions that take any kind of object. Valid until this is disposed.</summary>
    public nint Pointer => handle;

    protected override bool ReleaseHandle()
    {
        release(handle);
        return true;
    }
}

internal sealed class Dataset() : GdalHandle(Native.GDALClose);

internal sealed class Feature() : GdalHandle(Native.OGR_F_Destroy);

internal sealed class FieldDefinition() : GdalHandle(Native.OGR_Fld_Destroy);

internal sealed class OgrGeometry() : GdalHandle(Native.OGR_G_DestroyGeometry);

internal sealed class SpatialReference() : GdalHandle(Native.OSRRelease);

internal sealed class TransformOptions() : GdalHandle(Native.OCTDestroyCoordinateTransformationOptions);

internal sealed class Transformation() : GdalHandle(Native.OCTDestroyCoordinateTransformation);
