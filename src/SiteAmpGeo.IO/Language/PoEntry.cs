namespace SiteAmpGeo.IO;

/// <summary>One text of a catalogue.</summary>
/// <param name="English">With its holes as {name}.</param>
/// <param name="Japanese">With the same holes, in any order. Empty until it is translated.</param>
/// <param name="Flags">What its holes hold, as in number:count, and the marks below.</param>
internal sealed record PoEntry(string English, string Japanese, IReadOnlyList<string> Flags)
{
    /// <summary>It needs no translation.</summary>
    public const string Keep = "keep";

    /// <summary>It is not in the source as such: a library's text, or one that is put together from pieces.</summary>
    public const string Outside = "outside";

    /// <summary>It ends in a plural, and stands for the singular too.</summary>
    public const string Counted = "counted";

    /// <summary>It joins the items of a list, which are read as the whole list is.</summary>
    public const string Joins = "joins";

    /// <summary>The flags that say what a hole holds, in the order of <see cref="HoleKind"/>.</summary>
    public static readonly string[] KindNames = ["text", "number", "list", "joined", "phrase", "word"];

    public HoleKind KindOf(string hole)
    {
        foreach (string flag in Flags)
        {
            int colon = flag.IndexOf(':');
            if (colon > 0 && flag.AsSpan(colon + 1).SequenceEqual(hole))
                return (HoleKind)Math.Max(0, Array.IndexOf(KindNames, flag[..colon]));
        }
        return HoleKind.Text;
    }
}
