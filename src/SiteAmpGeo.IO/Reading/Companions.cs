namespace SiteAmpGeo.IO;

/// <summary>Tells, by their names, the files that come along with data and are not data themselves.</summary>
internal static class Companions
{
    private static readonly string[] Pictures = [".png", ".jpg", ".jpeg", ".gif", ".bmp", ".svg", ".ps", ".eps"];
    private static readonly string[] Papers = [".pdf", ".doc", ".docx", ".pptx", ".rtf", ".htm", ".html", ".md"];

    /// <summary>How the name of a text for people starts. KS-META is the description in each of MLIT's zips.</summary>
    private static readonly string[] Notices =
    [
        "readme",
        "read_me",
        "read-me",
        "license",
        "licence",
        "ks-meta",
        "はじめに",
        "お読み",
        "利用規約",
    ];

    /// <summary>Styles and indexes, which hold nothing that a run would use.</summary>
    private static readonly string[] Aids = [".qml", ".qmd", ".qix", ".sbn", ".sbx", ".ovr", ".xsd", ".gfs"];

    private static readonly string[] Sidecars = [".shx", ".prj", ".cpg", ".tfw", ".hdr", ".sgrd", ".msk"];

    /// <summary>A read-me file, a paper or a picture. NIED packs each of its plots as .ps.gz.</summary>
    public static bool IsDocument(string name)
    {
        var file = new FileSpec(name);
        if (file.Extension == ".gz")
            return IsDocument(file.Stem);

        bool isNotice = file.Extension is "" or ".txt" or ".xml" && Notices.Any(Words.Key(file.Stem).StartsWith);
        return isNotice || IsPicture(name) || Papers.Contains(file.Extension);
    }

    public static bool IsPicture(string name) => Pictures.Contains(new FileSpec(name).Extension);

    /// <summary>A part of a layer or raster that is opened by way of another file.</summary>
    public static bool IsSidecar(string path)
    {
        string extension = new FileSpec(path).Extension;
        if (extension == ".dbf")
            return File.Exists(Path.ChangeExtension(path, ".shp")) || File.Exists(Path.ChangeExtension(path, ".SHP"));

        bool describesAnother = extension == ".xml" && new FileSpec(path[..^4]).Extension is ".aux" or ".shp" or ".tif";
        return describesAnother || Sidecars.Contains(extension) || Aids.Contains(extension);
    }
}
