using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace SiteAmpGeo.Sdk;

/// <summary>
/// Room for what is too large for memory, from <see cref="RunContext.OpenScratch"/>. It lasts until it is disposed or
/// the run ends, so a result may go on reading from it. Thread-safe.
/// </summary>
public sealed class ScratchFile : IDisposable
{
    /// <summary>Null where there is no host. The bytes are then in <see cref="memory"/>.</summary>
    private readonly SafeFileHandle? file;

    private readonly MemoryStream memory = new();
    private long end;

    internal ScratchFile(string? path)
    {
        if (path is null)
            return;
        file = File.OpenHandle(
            path,
            FileMode.CreateNew,
            FileAccess.ReadWrite,
            FileShare.None,
            FileOptions.DeleteOnClose
        );
    }

    /// <summary>Sets aside bytes at the end, which are to be written later.</summary>
    /// <returns>Their offset.</returns>
    public long Reserve(long bytes) => Interlocked.Add(ref end, bytes) - bytes;

    /// <summary>Writes at the end.</summary>
    /// <returns>The offset of the first item, in bytes.</returns>
    public long Append<T>(ReadOnlySpan<T> items)
        where T : unmanaged
    {
        long offset = Reserve(MemoryMarshal.AsBytes(items).Length);
        Write(offset, items);
        return offset;
    }

    /// <summary>Writes into bytes that were reserved or appended.</summary>
    public void Write<T>(long offset, ReadOnlySpan<T> items)
        where T : unmanaged
    {
        var bytes = MemoryMarshal.AsBytes(items);
        if (file is not null)
        {
            RandomAccess.Write(file, bytes, offset);
            return;
        }

        lock (memory)
        {
            memory.Position = offset;
            memory.Write(bytes);
        }
    }

    /// <summary>Fills the items with what was written from an offset on.</summary>
    public void Read<T>(long offset, Span<T> items)
        where T : unmanaged
    {
        var bytes = MemoryMarshal.AsBytes(items);
        if (ReadBytes(offset, bytes) != bytes.Length)
            throw new IOException("A scratch file was cut short.");
    }

    /// <summary>Gives the room back.</summary>
    public void Dispose()
    {
        file?.Dispose();
        memory.Dispose();
    }

    private int ReadBytes(long offset, Span<byte> bytes)
    {
        if (file is not null)
            return RandomAccess.Read(file, bytes, offset);

        lock (memory)
        {
            memory.Position = offset;
            return memory.Read(bytes);
        }
    }
}
