using System.Xml.Linq;

namespace SiteAmpGeo.Host;

/// <summary>HTML as a tree, so that users' text stays text. Content that is null is left out.</summary>
internal static class Html
{
    /// <summary>The empty text keeps an element from closing itself, which HTML does not allow.</summary>
    public static XElement Tag(string name, params object?[] content) =>
        new(name, "", content.Select(item => item is string text ? Xml.Clean(text) : item));

    public static XElement Classed(string name, string cssClass, params object?[] content) =>
        Tag(name, [new XAttribute("class", cssClass), .. content]);

    /// <summary>Null if there are no items.</summary>
    public static XElement? Bullets(IEnumerable<string> items) =>
        items.Any() ? Tag("ul", items.Select(item => Tag("li", item))) : null;

    public static XElement TableOf(IEnumerable<string>? header, IEnumerable<IEnumerable<string>> rows) =>
        Tag("table", header is null ? null : Row("th", header), rows.Select(row => Row("td", row)));

    private static XElement Row(string cellTag, IEnumerable<string> cells) =>
        Tag("tr", cells.Select(cell => Tag(cellTag, cell)));
}
