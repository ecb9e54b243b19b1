namespace SiteAmpGeo.IO;

/// <summary>A datum, and the words by which a file names it.</summary>
internal sealed record DatumName(Datum Datum, string Text);
