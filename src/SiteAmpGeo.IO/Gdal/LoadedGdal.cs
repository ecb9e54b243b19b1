using System.Runtime.InteropServices;

namespace SiteAmpGeo.IO;

/// <summary>A copy of GDAL in this process, until it is disposed.</summary>
/// <param name="Path">As it was found.</param>
/// <param name="Handle">The system's.</param>
/// <param name="Version">As the library itself gives it.</param>
/// <param name="MissingFunction">One that we call and it does not have.</param>
internal sealed record LoadedGdal(string Path, nint Handle, Version Version, string? MissingFunction) : IDisposable
{
    public void Dispose() => NativeLibrary.Free(Handle);
}
