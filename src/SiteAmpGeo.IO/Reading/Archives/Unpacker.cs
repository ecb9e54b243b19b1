namespace SiteAmpGeo.IO;

/// <summary>
/// Streams archives, and those inside them, into a scratch folder. Bytes are counted as they come, so the limits hold
/// whatever a header claims. Folders are numbered by us, and no link is ever made.
/// </summary>
/// <param name="scratch">Where the files go.</param>
/// <param name="limitOf">The most bytes that a file of some name may have.</param>
/// <param name="cancellation">Stops the work between two blocks.</param>
internal sealed class Unpacker(ScratchFolder scratch, Func<string, long> limitOf, CancellationToken cancellation)
{
    private readonly byte[] block = new byte[1 << 16];
    private readonly Dictionary<string, string> folderByShownName = [];
    private long unpackedBytes;
    private long bytesOfEarlierArchives;
    private int entryCount;

    public List<FoundFile> Unpack(string archive)
    {
        using var file = TextFile.Open(archive);
        long furthest = 0;
        Stream Meter(Stream content) =>
            new ReaderStream(buffer =>
            {
                cancellation.ThrowIfCancellationRequested();
                int count = content.Read(buffer);
                unpackedBytes += count;
                furthest = Math.Max(furthest, file.Position);
                Limits.CheckExpansion(archive, bytesOfEarlierArchives + furthest, unpackedBytes);
                return count;
            });

        var members = Unpack(file, archive, Meter, depth: 1);
        bytesOfEarlierArchives += file.Length;
        return members.ConvertAll(member => member with { Archive = archive });
    }

    private List<FoundFile> Unpack(FileStream file, string source, Func<Stream, Stream> meter, int depth)
    {
        List<FoundFile> members = [];
        try
        {
            foreach (var entry in Archive.Entries(file, source, meter))
            {
                Limits.CheckArchive(source, ++entryCount, depth);
                string name = EntryNames.Tidy(entry.Name);
                if (EntryNames.IsLitter(name))
                    continue;

                var member = Extract(entry, source, name);
                if (member.Path is null || !Archive.Recognizes(member.Path))
                {
                    members.Add(member);
                    continue;
                }

                using (var inner = TextFile.Open(member.Path))
                    members.AddRange(Unpack(inner, member.Name, meter, depth + 1));
                File.Delete(member.Path);
            }
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException)
        {
            throw new BadInputException($"{source} is cut short or damaged. Download or copy it again.", error);
        }

        return members;
    }

    private FoundFile Extract(ArchiveEntry entry, string source, string name)
    {
        var leftPacked = new FoundFile($"{source}#{name}", Path: null);
        if (entry.Content is null || Companions.IsDocument(name))
            return leftPacked;

        long limit = Archive.IsNamedAsOne(name) ? Limits.ArchiveBytes : limitOf(name);
        if (entry.ClaimedBytes > limit)
            return leftPacked with { LimitPassed = limit };

        string path = FreePath(source, name);
        return TryCopy(entry.Content, path, limit)
            ? leftPacked with
            {
                Path = path,
            }
            : leftPacked with
            {
                LimitPassed = limit,
            };
    }

    /// <summary>A folder's files stay together, for their sidecars. A second of one name gets a new one.</summary>
    private string FreePath(string source, string name)
    {
        string shownFolder = $"{source}#{name[..(name.LastIndexOf('/') + 1)]}";
        string fileName = EntryNames.AsFileName(name);
        if (
            !folderByShownName.TryGetValue(shownFolder, out string? folder)
            || Path.Exists(Path.Combine(folder, fileName))
        )
        {
            folder = scratch.Add(shownFolder);
            folderByShownName[shownFolder] = folder;
        }

        return Path.Combine(folder, fileName);
    }

    private bool TryCopy(Stream content, string path, long limit)
    {
        using var copy = new FileStream(path, FileMode.CreateNew, FileAccess.Write);
        for (int count = content.Read(block); count > 0; count = content.Read(block))
        {
            if (copy.Position + count > limit)
            {
                copy.SetLength(0);
                return false;
            }

            copy.Write(block, 0, count);
        }

        return true;
    }
}
