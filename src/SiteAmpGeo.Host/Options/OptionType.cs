namespace SiteAmpGeo.Host;

/// <summary>What an option takes. Help and <c>siteamp list</c> show these names.</summary>
internal enum OptionType
{
    /// <summary>A value of one of the five kinds, whose name is shown instead.</summary>
    Data,
    Choice,

    /// <summary>Any text, or a type with a syntax of its own.</summary>
    Text,
    Column,
    Flag,
    Integer,
    Number,
    Length,
}
