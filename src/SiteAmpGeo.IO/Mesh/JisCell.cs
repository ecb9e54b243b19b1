namespace SiteAmpGeo.IO;

/// <summary>A cell of the JIS mesh. Columns are counted east from Greenwich, and rows north from the equator.</summary>
internal readonly record struct JisCell(JisMesh Level, int Column, int Row);
