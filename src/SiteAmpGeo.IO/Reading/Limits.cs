using System.IO.Compression;

namespace SiteAmpGeo.IO;

/// <summary>
/// Bounds well above real use. Beyond them a request is refused at once, before it can exhaust the machine.
/// </summary>
internal static class Limits
{
    /// <summary>A table, which is held in memory.</summary>
    public const long TableBytes = 256 * Megabyte;

    public const int TableRows = 2_000_000;

    public const int TableColumns = 10_000;

    public const long TableCells = 30_000_000;

    /// <summary>From this size a table is handled sparingly, and one with no geometry is written as CSV only.</summary>
    public const long LargeTableCells = 500_000;

    /// <summary>A table of mesh cells, which is streamed. J-SHIS's deep structure has 891 MB.</summary>
    public const long MeshBytes = 8192 * Megabyte;

    /// <summary>A day of three components at 200 Hz is 210 MB uncompressed.</summary>
    public const long RecordBytes = 256 * Megabyte;

    public const long ProjectBytes = Megabyte;

    /// <summary>The box around all Japan has 81 million cells on the 250 m mesh.</summary>
    public const long GridCells = 1_000_000_000;

    public const int GridSide = 1_000_000;

    /// <summary>All that the archives of one input unpack to.</summary>
    public const long ArchiveBytes = MeshBytes;

    /// <summary>
    /// Our own mark. Past the size of a table, an archive may grow only so many times.
    /// </summary>
    private const int ArchiveGrowth = 100;

    private const int ArchiveEntries = 100_000;

    /// <summary>NIED's deepest is a .ps.gz in a .tar.gz in a .tar, and a user may zip that.</summary>
    private const int ArchiveDepth = 4;

    /// <summary>JMA's bulletin has 1.9 million from 1919 to 2022. They take less room than a table's rows.</summary>
    private const int BulletinReports = 5_000_000;

    private const long Megabyte = 1 << 20;

    /// <summary>Is called as the bytes come, with those that have been read of the archive and got out of it.</summary>
    public static void CheckExpansion(string archive, long packedBytes, long unpackedBytes)
    {
        if (unpackedBytes > ArchiveBytes)
            throw UnpacksBeyond(archive, ArchiveBytes);
        if (unpackedBytes > TableBytes && unpackedBytes > ArchiveGrowth * packedBytes)
        {
            throw new BadInputException(
                $"{archive} unpacks to over the limit of {TableBytes / Megabyte} MB and {ArchiveGrowth} times "
                    + "its own size. If you trust it, unpack it yourself and give the files that are needed."
            );
        }
    }

    public static void CheckArchive(string archive, int entries, int depth)
    {
        if (entries > ArchiveEntries || depth > ArchiveDepth)
        {
            throw new BadInputException(
                $"{archive} is beyond the limit of {ArchiveEntries:N0} packed files, in archives {ArchiveDepth} deep. "
                    + "Unpack it yourself, and give the files that are needed."
            );
        }
    }

    public static BadInputException UnpacksBeyond(string source, long limit) =>
        new(
            $"{source} unpacks to over the limit of {limit / Megabyte:N0} MB for this kind of file. "
                + "Unpack it yourself, and cut it to the study area."
        );

    /// <summary>A pipe can be read only once, and has no size.</summary>
    public static void CheckIsFile(string path) => CheckSize(path, long.MaxValue);

    public static void CheckSize(string path, long limit)
    {
        using var stream = TextFile.Open(path);
        if (!stream.CanSeek)
            throw new BadInputException($"{path} is a pipe or device. Save it as a file first.");
        if (stream.Length > limit)
        {
            throw new BadInputException(
                $"{path} has {stream.Length / Megabyte:N0} MB, "
                    + $"over the limit of {limit / Megabyte:N0} MB for this kind of file. Cut it to the study area."
            );
        }
    }

    /// <summary>A workbook is a zip, whose sheet is held in memory.</summary>
    public static void CheckUnpackedSize(string path)
    {
        if (UnpackedBytes(path) > TableBytes)
        {
            throw new BadInputException(
                $"{path} unpacks to over the limit of {TableBytes / Megabyte} MB. Save the one sheet as CSV."
            );
        }
    }

    public static void CheckTable(string source, long rows, long columns, long cells)
    {
        if (rows > TableRows || columns > TableColumns || cells > TableCells)
        {
            throw new BadInputException(
                $"{source} is beyond the limit of {TableRows:N0} rows, {TableColumns:N0} columns "
                    + $"and {TableCells:N0} cells. Cut it to the study area."
            );
        }
    }

    public static void CheckBulletin(string source, int reports)
    {
        if (reports > BulletinReports)
        {
            throw new BadInputException(
                $"{source} is beyond the limit of {BulletinReports:N0} reports. Give fewer years."
            );
        }
    }

    private static double UnpackedBytes(string path)
    {
        try
        {
            using var stream = TextFile.Open(path);
            using var zip = new ZipArchive(stream);
            return zip.Entries.Sum(entry => (double)entry.Length);
        }
        catch (InvalidDataException error)
        {
            throw new BadInputException(
                $"{path} is not a whole workbook. Save it again as .xlsx, or if it is text, name it .csv.",
                error
            );
        }
    }
}
