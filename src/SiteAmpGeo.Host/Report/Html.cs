using System.Xml.Linq;

namespace SiteAmpGeo.Host;

/// <summary>HTML as a tree, so that users' text stays text. Content that is null is left out.</summary>
internal static class Html
{
    /// <summary>A cell of so few letters, such as a number, is never broken. Twelve of them fit across A4.</summary>
    private const int LongestWord = 10;

    /// <summary>The empty text keeps an element from closing itself, which HTML does not allow.</summary>
    public static XElement Tag(string name, params object?[] content) =>
        new(name, "", content.Select(item => item is string text ? Xml.Clean(text) : item));

    public static XElement Classed(string name, string cssClass, params object?[] content) =>
        Tag(name, [new XAttribute("class", cssClass), .. content]);

    /// <summary>Null if there are no items.</summary>
    public static XElement? Bullets(IEnumerable<string> items) =>
        items.Any() ? Tag("ul", items.Select(item => Tag("li", item))) : null;

    /// <summary>A paragraph of lesser weight, from an English text.</summary>
    public static XElement Quiet(string text) => Classed("p", "quiet", Language.Show(text));

    public static XElement Gallery(IEnumerable<Picture> pictures)
    {
        var shown = pictures.Where(picture => picture.Drawing is not null);
        return Classed("div", "pictures", shown.Select(picture => Tag("figure", picture.Drawing)));
    }

    /// <summary>In print, the header is repeated on each page.</summary>
    public static XElement TableOf(IEnumerable<string>? header, IEnumerable<IEnumerable<string>> rows) =>
        Tag(
            "table",
            header is null ? null : Tag("thead", Tag("tr", header.Select(cell => Tag("th", cell)))),
            Tag("tbody", rows.Select(row => Tag("tr", row.Select(Cell))))
        );

    private static XElement Cell(string text) =>
        text.Length <= LongestWord && System.Text.Ascii.IsValid(text) ? Classed("td", "word", text) : Tag("td", text);
}
