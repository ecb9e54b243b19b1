namespace SiteAmpGeo.Host;

/// <summary>A file cannot be renamed, since another program has it open. The disk is not to blame.</summary>
internal sealed class HeldFileException(string file) : Exception($"{file} is open in QGIS or another program.")
{
    public string File => file;
}
