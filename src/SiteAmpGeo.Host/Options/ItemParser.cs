using System.Globalization;
using System.Reflection;

namespace SiteAmpGeo.Host;

/// <summary>
/// Reads one item of an option that is not data. A <see cref="FormatException"/> has the cure as its message.
/// </summary>
internal static class ItemParser
{
    public static object Choice(string text, Type enumType, IReadOnlyList<string> choices)
    {
        foreach (var (choice, name) in choices.Zip(Enum.GetNames(enumType)))
        {
            if (choice == Words.Key(text))
                return Enum.Parse(enumType, name);
        }
        throw new FormatException($"Choose from {string.Join(", ", choices)}.{Words.Suggest(text, choices)}");
    }

    public static bool Flag(string text)
    {
        if (!bool.TryParse(text, out bool flag))
            throw new FormatException("Write true or false.");
        return flag;
    }

    public static int Integer(string text)
    {
        if (!Numeral.TryParse(text, out double number) || number != (int)number)
            throw new FormatException("Write a whole number.");
        return (int)number;
    }

    public static double Number(string text)
    {
        if (!Numeral.TryParse(text, out double number))
            throw new FormatException("Write a number, with a decimal point if needed.");
        return number;
    }

    public static string Text(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
            throw new FormatException("It cannot be empty.");
        return text.Trim();
    }

    public static bool HasOwnSyntax(Type type) =>
        type.GetInterfaces().Any(face => face.IsGenericType && face.GetGenericTypeDefinition() == typeof(IParsable<>));

    /// <summary>Leaves the reading to a type that is <see cref="IParsable{TSelf}"/>.</summary>
    public static object InOwnSyntax(string text, Type type)
    {
        var parse = typeof(ItemParser).GetMethod(nameof(ParseAs), BindingFlags.NonPublic | BindingFlags.Static)!;
        return parse.MakeGenericMethod(type).Invoke(null, BindingFlags.DoNotWrapExceptions, null, [text], null)!;
    }

    private static T ParseAs<T>(string text)
        where T : IParsable<T> => T.Parse(text, CultureInfo.InvariantCulture);
}
