namespace SiteAmpGeo.IO;

/// <summary>Chooses a command's language: by its option, then by the environment, then by the system.</summary>
internal static class LanguageChoice
{
    public const string Option = "--language";
    public const string Variable = "SITEAMP_LANGUAGE";

    /// <summary>The first that is set decides. After ours, they are in POSIX's order.</summary>
    private static readonly string[] Variables = [Variable, "LC_ALL", "LC_MESSAGES", "LANG"];

    /// <summary>The language is needed before the words are parsed, for the help and for errors in them.</summary>
    public static Language Of(IReadOnlyList<string> arguments) =>
        new(CodeOf(arguments, Environment.GetEnvironmentVariable, SystemLanguage.Name));

    /// <summary>A value that is no language of ours is passed over, and <see cref="Require"/> refuses it.</summary>
    public static string CodeOf(IReadOnlyList<string> arguments, Func<string, string?> variable, Func<string?> system)
    {
        if (Typed(arguments).Select(Known).LastOrDefault() is { } typed)
            return typed;

        string? locale = Variables.Select(variable).FirstOrDefault(value => !string.IsNullOrEmpty(value)) ?? system();
        return Known(locale ?? "") ?? Language.English;
    }

    /// <exception cref="BadInputException">The option names a language that we do not have.</exception>
    public static void Require(IReadOnlyList<string> arguments)
    {
        if (Typed(arguments).FirstOrDefault(value => Known(value) is null) is { } unknown)
            throw new BadInputException($"--language: there is no language '{unknown}'. Give ja or en.");
    }

    private static IEnumerable<string> Typed(IReadOnlyList<string> arguments)
    {
        const string Joined = Option + "=";
        for (int i = 0; i < arguments.Count; i++)
        {
            if (arguments[i] == Option && i + 1 < arguments.Count)
                yield return arguments[i + 1];
            else if (arguments[i].StartsWith(Joined, StringComparison.Ordinal))
                yield return arguments[i][Joined.Length..];
        }
    }

    /// <param name="locale">Such as ja, ja_JP.UTF-8, ja-JP or Japanese_Japan.932.</param>
    private static string? Known(string locale) =>
        Words.Key(locale.Split('_', '-', '.', '@')[0]) switch
        {
            "ja" or "japanese" or "日本語" => Language.Japanese,
            "en" or "english" => Language.English,
            _ => null,
        };
}
