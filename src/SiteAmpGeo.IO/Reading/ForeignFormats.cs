using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>Formats that we do not read, so that a sound file of one is named for what it is.</summary>
internal static class ForeignFormats
{
    private const int StartBytes = 4096;

    private const string Unpack = "Unpack it first, or pack its files as a zip.";
    private const string ToCsv = "Save its table as CSV.";
    private const string ToLayer = "Export it from QGIS as a GeoPackage.";
    private const string ToRaster = "Export it from QGIS as a GeoTIFF.";
    private const string ToDxf = "Save it from CAD as ASCII DXF.";
    private const string ToMiniSeed = "Convert it to miniSEED or SAC, as ObsPy can.";
    private const string ToLog = "Write its layers as a CSV table with the columns site, thickness and vs.";

    /// <summary>The first that fits counts.</summary>
    private static readonly Format[] Known =
    [
        new("a 7z archive", Unpack, file => file.StartsWith("7z\u00bc\u00af\u0027\u001c")),
        new("a RAR archive", Unpack, file => file.StartsWith("Rar!\u001a\u0007")),
        new("an LZH archive", Unpack, file => file.IsBinary && file.Head is [_, _, '-', 'l', 'h' or 'z', _, '-', ..]),
        new("an xz archive", Unpack, file => file.StartsWith("\u00fd7zXZ\0")),
        new("a bzip2 archive", Unpack, file => file.StartsWith("BZh") && file.HasAt(4, "1AY&SY")),
        new("a Zstandard archive", Unpack, file => file.StartsWith("\u0028\u00b5\u002f\u00fd")),
        new("a Unix compress archive", Unpack, file => file.StartsWith("\u001f\u009d\u0090")),
        new("a PDF document", ToCsv, file => file.StartsWith("%PDF-")),
        new("a PostScript drawing", "Give the data that it shows.", file => file.StartsWith("%!PS")),
        new("a PNG picture", ToRaster, file => file.StartsWith("\u0089PNG\r\n")),
        new("a JPEG picture", ToRaster, file =>
            file.StartsWith("\u00ff\u00d8\u00ff") && file.Extension is ".jpg" or ".jpeg"
        ),
        new("a Word document", ToCsv, file => file.IsZip && file.Extension == ".docx"),
        new("an OpenDocument workbook", "Save it as .xlsx or CSV.", file => file.IsZip && file.Extension == ".ods"),
        new("a binary Excel workbook", "Save it as .xlsx or CSV.", file => file.IsZip && file.Extension == ".xlsb"),
        new("a QGIS project", "Give the file of one of its layers.", file => file.Extension is ".qgz" or ".qgs"),
        new("a NumPy file", ToCsv, file => file.StartsWith("\u0093NUMPY") || (file.IsZip && file.Extension == ".npz")),
        new(
            "a zip archive under another name",
            "End its name with .zip, or if it is a workbook, with .xlsx.",
            IsRenamedZip
        ),
        new("a MATLAB file", ToCsv, file =>
            file.StartsWith("MATLAB ") && file.Head.Contains("MAT-file") && file.IsBinary
        ),
        new("an HDF5 file", "Convert it to CSV, GeoTIFF or miniSEED. If it is netCDF, name it .nc.", IsHdf5),
        new("a Parquet table", ToCsv, file => file.StartsWith("PAR1\u0015")),
        new("an Arrow table", ToCsv, file => file.StartsWith("ARROW1\0")),
        new("an Access database", ToCsv, file => file.HasAt(4, "Standard Jet DB") || file.HasAt(4, "Standard ACE DB")),
        new("an SQLite database", ToLayer, file => file.StartsWith("SQLite format 3\0") && file.Extension != ".gpkg"),
        new("a DWG drawing", ToDxf, file => file.StartsWith("AC10") && file.HasAt(6, "\0")),
        new("a binary DXF drawing", ToDxf, file => file.StartsWith("AutoCAD Binary DXF")),
        new("a Jw_cad drawing", ToDxf, file => file.StartsWith("JwwData.")),
        new("an SXF or STEP drawing", ToDxf, file => file.StartsWith("ISO-10303-21;")),
        new("a MapInfo table", ToLayer, file => file.StartsWith("!table")),
        new("a file geodatabase", ToLayer, file => file.Extension == ".gdbtable"),
        new("a GRIB grid", ToRaster, file => file.StartsWith("GRIB") && file.IsBinary),
        new("a SEG-2 record", ToMiniSeed, file => file.StartsWith("U:\u0001\0") || file.StartsWith(":U\0\u0001")),
        new("a SEG-Y record", ToMiniSeed, IsSegY),
        new("a Güralp GCF record", ToMiniSeed, file => file.Extension == ".gcf" && file.IsBinary),
        new("a GSE2 record", ToMiniSeed, file => file.HasLine("WID2 ") && file.HasLine("DAT2")),
        new("a Kinemetrics EVT record", ToMiniSeed, file =>
            file.Extension == ".evt" && file.StartsWith("K") && file.IsBinary
        ),
        new("a WAV sound file", ToMiniSeed, file => file.StartsWith("RIFF") && file.HasAt(8, "WAVE")),
        new("a Geopsy (dinver) layered model", ToLog, IsDinverModel),
        new("a GPX file", ToLayer, file => file.Root == "gpx"),
        new("a QuakeML catalogue", ToCsv, file => file.Root == "quakeml"),
        new("a GDAL virtual file", "Export it from QGIS as a GeoTIFF or GeoPackage.", file =>
            file.Root is "VRTDataset" or "OGRVRTDataSource"
        ),
        new("a web page", "If it came from a download, log in and download it again.", file =>
            file.Root is "html" or "HTML"
        ),
    ];

    /// <summary>These marks could be chance, so they count only for a file that could not be read.</summary>
    private static readonly Format[] Likely =
    [
        new("a Güralp GCF record", ToMiniSeed, HasGcfBlocks),
        new("XML of another kind than KML or GML", ToCsv, IsOtherXml),
    ];

    /// <summary>What the file is and what to do with it, as a message. Null if it may be one that we read.</summary>
    public static string? Describe(string path) => Describe(path, Known);

    /// <inheritdoc cref="Describe(string)"/>
    public static string? DescribeUnreadable(string path) => Describe(path, Likely);

    private static string? Describe(string path, Format[] formats)
    {
        var file = new Sample(path, Encoding.Latin1.GetString(TextFile.Start(path, StartBytes)));
        var format = Array.Find(formats, format => format.Fits(file));
        return format is null
            ? null
            : $"{path} is {format.Name}, a format that SiteAmpGeo does not read. {format.Cure}";
    }

    private static bool IsRenamedZip(Sample file) => file.IsZip && file.Extension is not (".xlsx" or ".xlsm");

    /// <summary>netCDF-4 is HDF5 inside, and GMT writes it as .grd.</summary>
    private static bool IsHdf5(Sample file) =>
        file.StartsWith("\u0089HDF\r\n") && file.Extension is not (".nc" or ".grd");

    /// <summary>Its text header is lines of 80 letters that start with C, which is C3 in EBCDIC.</summary>
    private static bool IsSegY(Sample file)
    {
        bool HasCards(string letter) => file.HasAt(0, letter) && file.HasAt(80, letter) && file.HasAt(160, letter);
        bool hasHeader = HasCards("\u00c3") || (HasCards("C") && file.StartsWith("C 1"));
        return file.IsBinary && (hasHeader || file.Extension is ".sgy" or ".segy");
    }

    /// <summary>Each block starts with the same system, and has its compression, 1, 2 or 4, at byte 14.</summary>
    private static bool HasGcfBlocks(Sample file)
    {
        const int BlockBytes = 1024;
        return file.IsBinary
            && new FileInfo(file.Path).Length % BlockBytes == 0
            && file.HasAt(BlockBytes, file.Head[..4])
            && file.Head[..4] != "\0\0\0\0"
            && file.Head[14] % 8 is 1 or 2 or 4;
    }

    /// <summary>A count of layers, and then thickness, Vp, Vs and density for each, the last of thickness 0.</summary>
    private static bool IsDinverModel(Sample file)
    {
        var lines = file.Head.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var rows = lines
            .Where(line => line[0] != '#')
            .Select(line => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))
            .ToList();
        if (rows is not [[var first], ..] || !int.TryParse(first, out int count) || count < 1 || count >= rows.Count)
            return false;

        // Qp and Qs may follow the density.
        return rows[1..(count + 1)].All(row => row.Length is 4 or 6)
            && double.TryParse(rows[count][0], out double last)
            && last == 0;
    }

    private static bool IsOtherXml(Sample file) =>
        file.Root is not (null or "FDSNStationXML")
        && (file.Extension == ".xml" || file.Head.Contains("<?xml"))
        && !file.IsLayer;

    private sealed record Format(string Name, string Cure, Func<Sample, bool> Fits);

    /// <param name="Path">The file.</param>
    /// <param name="Head">Its first bytes, each as one letter.</param>
    private sealed record Sample(string Path, string Head)
    {
        public string Extension { get; } = new FileSpec(Path).Extension;

        /// <summary>The name of its first element, if it is XML.</summary>
        public string? Root { get; } = XmlFile.RootName(Head);

        public bool IsBinary => Head.Contains('\0');

        public bool IsZip => StartsWith("PK\u0003\u0004");

        public bool IsLayer => VectorReader.Recognizes(new FileSpec(Path));

        public bool StartsWith(string mark) => HasAt(0, mark);

        public bool HasAt(int offset, string mark) => offset < Head.Length && Head.AsSpan(offset).StartsWith(mark);

        public bool HasLine(string start) => StartsWith(start) || Head.Contains($"\n{start}");
    }
}
