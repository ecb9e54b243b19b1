namespace SiteAmpGeo.IO;

/// <summary>What a hole of a template holds, and so how much of it may be translated.</summary>
internal enum HoleKind
{
    /// <summary>Users' text, such as a path or a name. It is copied.</summary>
    Text,

    /// <summary>One number. It is copied, and nothing else fits the hole.</summary>
    Number,

    /// <summary>Users' texts from <see cref="Words.Some"/>. Only a closing "and 7 more" is translated.</summary>
    List,

    /// <summary>Users' texts with "and" or "or" between them. Only those are translated.</summary>
    Joined,

    /// <summary>Our own text. A single lower-case word is copied, since it may be a user's name in its place.</summary>
    Phrase,

    /// <summary>Our own text and never a user's, down to single words.</summary>
    Word,
}
