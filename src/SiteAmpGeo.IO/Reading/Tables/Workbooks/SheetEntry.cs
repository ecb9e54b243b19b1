namespace SiteAmpGeo.IO;

/// <summary>A sheet as its workbook lists it, with the part of the zip that holds its cells.</summary>
internal sealed record SheetEntry(string Name, string Part, bool IsHidden);
