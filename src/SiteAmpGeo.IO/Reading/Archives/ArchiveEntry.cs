namespace SiteAmpGeo.IO;

/// <summary>A file in an archive. It can be read until the next one is asked for.</summary>
/// <param name="Name">With its folders, as the archive has it.</param>
/// <param name="ClaimedBytes">What its header says, if it has one.</param>
/// <param name="Content">Throws <see cref="InvalidDataException"/> unless it is whole. Null for a link.</param>
internal sealed record ArchiveEntry(string Name, long? ClaimedBytes, Stream? Content);
