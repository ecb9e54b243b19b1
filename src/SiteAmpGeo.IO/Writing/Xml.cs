using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace SiteAmpGeo.IO;

/// <summary>
/// Short ways to build XML. Users' text goes in only as attribute values and text nodes, which are escaped.
/// </summary>
internal static class Xml
{
    public static XElement Element(XName name, params (string Name, object Value)[] attributes)
    {
        var element = new XElement(name);
        foreach (var attribute in attributes)
            element.Add(new XAttribute(attribute.Name, CleanIfText(attribute.Value)));
        return element;
    }

    /// <summary>Adds children to the element itself. A list is flattened, and null is left out.</summary>
    public static XElement With(this XElement element, params object?[] content)
    {
        element.Add(content);
        return element;
    }

    public static XElement Leaf(XName name, object value) => new(name, CleanIfText(value));

    /// <summary>Drops the control characters that XML cannot hold.</summary>
    public static string Clean(string text) => string.Concat(text.EnumerateRunes().Where(IsAllowed));

    private static bool IsAllowed(Rune rune) => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value);

    private static object CleanIfText(object value) => value is string text ? Clean(text) : value;
}
