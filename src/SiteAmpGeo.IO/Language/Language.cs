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

    private Lazy<Translator> translator = new(() => Catalogues.WithPlugins([]));

    /// <summary>That of the running command; English outside any.</summary>
    public static string Code => Spoken.Value?.code ?? English;

    public static bool IsJapanese => Code == Japanese;

    /// <summary>A finished English text in the command's language. What no catalogue holds stays as it is.</summary>
    public static string Show(string text)
    {
        ShownLog.Add(text);
        return Spoken.Value is { code: Japanese } spoken ? spoken.translator.Value.Translate(text) : text;
    }

    /// <summary>For a title that may be the name of a column or a site: one lower-case word is left alone.</summary>
    public static string ShowTitle(string title) => Prose.IsBareWord(title) ? title : Show(title);

    /// <summary>Adds the plugins' own catalogues. They are read when the first text is translated.</summary>
    public static void Include(IReadOnlyList<string> pluginFiles)
    {
        if (Spoken.Value is { code: Japanese } spoken)
            spoken.translator = new Lazy<Translator>(() => Catalogues.WithPlugins(pluginFiles));
    }

    /// <summary>Speaks Japanese from other catalogues than the assemblies' own.</summary>
    public static Language From(Translator translator) => new(Japanese) { translator = new(translator) };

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
