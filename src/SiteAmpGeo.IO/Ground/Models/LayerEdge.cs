namespace SiteAmpGeo.IO;

internal enum LayerEdge
{
    Top,
    Base,
}
