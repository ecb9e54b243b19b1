using System.Xml.Linq;

namespace SiteAmpGeo.IO;

/// <summary>An element of a boring's XML, and how messages name the hole.</summary>
internal readonly record struct BoringElement(XElement Element, string Place)
{
    /// <summary>Our mark, in metres: no boring for foundations is deeper.</summary>
    private const double GreatestDepth = 5000;

    public BadInputException Fault(string message) => new($"{Place}: {message}");

    public List<BoringElement> All(string name)
    {
        string place = Place;
        var named = Element.Descendants().Where(inner => inner.Name.LocalName == name);
        return [.. named.Select(inner => new BoringElement(inner, place))];
    }

    /// <summary>That of the first element of this name within. Null if there is none, or it is empty.</summary>
    public string? Text(string name) =>
        All(name) is [var first, ..] && !Numeral.IsMissing(first.Element.Value) ? first.Element.Value.Trim() : null;

    public double? Number(string name)
    {
        if (Text(name) is not { } text)
            return null;
        if (!Numeral.TryParse(text, out double number))
            throw Fault($"{name} is '{text}', which is not a number. Correct it.");
        return number;
    }

    public double Depth(string name) =>
        Number(name) is >= 0 and < GreatestDepth and var depth
            ? depth
            : throw Fault($"{name} is '{Text(name)}', which is no depth below the surface. Correct it.");
}
