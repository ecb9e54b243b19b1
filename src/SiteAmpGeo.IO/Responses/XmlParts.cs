using System.Globalization;
using System.Xml.Linq;

namespace SiteAmpGeo.IO;

/// <summary>Finds the parts of a StationXML element, whatever prefix its writer gave their names.</summary>
internal static class XmlParts
{
    public static IEnumerable<XElement> Children(this XElement? parent, string name) =>
        parent?.Elements().Where(child => child.Name.LocalName == name) ?? [];

    public static XElement? Child(this XElement? parent, string name) => parent.Children(name).FirstOrDefault();

    /// <summary>A child's own text. Null if there is none.</summary>
    public static string? TextOf(this XElement? parent, string name)
    {
        var texts = parent.Child(name)?.Nodes().OfType<XText>() ?? [];
        string text = string.Concat(texts.Select(node => node.Value)).Trim();
        return text is "" ? null : text;
    }

    /// <summary>Null if there is none. Some writers put NaN for that.</summary>
    public static double? NumberOf(this XElement? parent, string name)
    {
        if (parent.TextOf(name) is not { } text)
            return null;
        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
            throw new InvalidDataException($"{name} is '{text}', which is no number.");
        return double.IsFinite(number) ? number : null;
    }
}
