namespace SiteAmpGeo.IO;

/// <summary>Something that the tool needs is not installed. The message says what to do.</summary>
internal sealed class SetupException(string message) : Exception(message);
