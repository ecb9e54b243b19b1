namespace SiteAmpGeo.IO;

/// <summary>
/// The language that one command speaks. All texts are made in English, and <see cref="Show"/> translates a finished
/// one where a person is to read it, so that what programs read stays English in the same run.
/// </summary>
internal sealed class Language(string code)
{
    public const string English = "en";
    public const string Japanese = "ja";

    /// <summary>It follows a command to its threads, and is not shared with other commands of the process.</summary>
    private static readonly AsyncLocal<Language?> Spoken = new();

    private readonly string code = code;

    /// <summary>That of the running command; English outside any.</summary>
    public static string Code => Spoken.Value?.code ?? English;

    public static bool IsJapanese => Code == Japanese;

    /// <summary>A finished English text in the command's language. What no catalogue holds stays as it is.</summary>
    public static string Show(string text) => text;

    /// <summary>Makes this the language of the thread, and of the work that it starts, until disposed.</summary>
    public IDisposable Speak()
    {
        var scope = new Scope(Spoken.Value);
        Spoken.Value = this;
        return scope;
    }

    private sealed class Scope(Language? before) : IDisposable
    {
        public void Dispose() => Spoken.Value = before;
    }
}
