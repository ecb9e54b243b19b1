using System.Xml;
using System.Xml.Linq;

namespace SiteAmpGeo.IO;

/// <summary>Short ways to build XML. Users' text goes in only as attribute values and text nodes, which are escaped.</summary>
internal static class Xml
{
    public static XElement Element(XName name, params (string Name, object Value)[] attributes) =>
        new(
            name,
            attributes.Select(attribute => new XAttribute(
                attribute.Name,
                attribute.Value is string text ? Clean(text) : attribute.Value
            ))
        );

    public static XElement With(this XElement element, params object?[] content)
    {
        element.Add(content);
        return element;
    }

    public static XElement Leaf(XName name, object value) => new(name, value is string text ? Clean(text) : value);

    /// <summary>Drops the control characters that XML cannot hold.</summary>
    public static string Clean(string text) =>
        string.Concat(text.EnumerateRunes().Where(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value)));
}
