using System.Xml.Linq;
using static SiteAmpGeo.Host.Html;

namespace SiteAmpGeo.Host;

/// <summary>A section of the report, which has a line in its contents.</summary>
/// <param name="Anchor">Ours, and never a user's text.</param>
/// <param name="Title">As it is shown.</param>
/// <param name="Content">What stands under the title.</param>
internal sealed record ReportPart(string Anchor, string Title, params object?[] Content)
{
    public XElement ToSection() => Tag("section", new XAttribute("id", Anchor), Tag("h2", Title), Content);

    public XElement ToLink() => Tag("li", Tag("a", new XAttribute("href", $"#{Anchor}"), Title));
}
