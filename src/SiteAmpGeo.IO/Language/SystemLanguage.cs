using System.Runtime.InteropServices;

namespace SiteAmpGeo.IO;

/// <summary>
/// The display language of Windows or macOS. With invariant globalization, .NET's CultureInfo does not tell it.
/// </summary>
internal static partial class SystemLanguage
{
    private const string CoreFoundation = "/System/Library/Frameworks/CoreFoundation.framework/CoreFoundation";

    /// <summary>Null on Linux, where only the environment says.</summary>
    public static string? Name()
    {
        if (OperatingSystem.IsWindows())
            return OnWindows();
        return OperatingSystem.IsMacOS() ? OnMac() : null;
    }

    private static string OnWindows()
    {
        const int PrimaryLanguageBits = 0x3ff;
        const int LangJapanese = 0x11;
        bool isJapanese = (GetUserDefaultUILanguage() & PrimaryLanguageBits) == LangJapanese;
        return isJapanese ? Language.Japanese : Language.English;
    }

    /// <summary>The first two letters of the user's first language.</summary>
    private static string? OnMac()
    {
        nint languages = CFLocaleCopyPreferredLanguages();
        if (languages == 0)
            return null;

        nint first = CFArrayGetCount(languages) > 0 ? CFArrayGetValueAtIndex(languages, 0) : 0;
        string? name = null;
        if (first != 0 && CFStringGetLength(first) >= 2)
            name = $"{(char)CFStringGetCharacterAtIndex(first, 0)}{(char)CFStringGetCharacterAtIndex(first, 1)}";
        CFRelease(languages);
        return name;
    }

    [LibraryImport("kernel32.dll")]
    private static partial ushort GetUserDefaultUILanguage();

    [LibraryImport(CoreFoundation)]
    private static partial nint CFLocaleCopyPreferredLanguages();

    [LibraryImport(CoreFoundation)]
    private static partial nint CFArrayGetCount(nint array);

    [LibraryImport(CoreFoundation)]
    private static partial nint CFArrayGetValueAtIndex(nint array, nint index);

    [LibraryImport(CoreFoundation)]
    private static partial nint CFStringGetLength(nint text);

    [LibraryImport(CoreFoundation)]
    private static partial ushort CFStringGetCharacterAtIndex(nint text, nint index);

    [LibraryImport(CoreFoundation)]
    private static partial void CFRelease(nint reference);
}
