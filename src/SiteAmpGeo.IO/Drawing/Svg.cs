using System.Xml.Linq;

namespace SiteAmpGeo.IO;

/// <summary>The pieces of SVG that figures and maps share. Text stays text, so Japanese needs no font of ours and a picture can be edited.</summary>
internal static class Svg
{
    private static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    public static XElement Element(string name, params (string, object)[] attributes) =>
        Xml.Element(Namespace + name, attributes);

    /// <summary>A white sheet with a title, which shrinks to fit.</summary>
    public static XElement Sheet(string title, double width, double height) =>
        Element(
                "svg",
                ("viewBox", $"0 0 {width} {height:0}"),
                ("width", width),
                ("height", Math.Round(height)),
                ("font-family", "sans-serif"),
                ("font-size", 13),
                ("role", "img"),
                ("aria-label", title)
            )
            .With(
                Element("rect", ("width", "100%"), ("height", "100%"), ("fill", "white")),
                Text(
                    title,
                    width / 2,
                    26,
                    "middle",
                    ("font-size", Math.Round(Math.Min(16, 1.6 * width / Math.Max(1, WidthOf(title))), 1)),
                    ("font-weight", "bold")
                )
            );

    /// <summary>In Latin letters, of which a Japanese character is as wide as two.</summary>
    public static int WidthOf(string text) => text.Length + text.Count(c => c >= '\u2e80');

    public static XElement Text(string text, double x, double y, string anchor, params (string, object)[] more) =>
        Element("text", [("x", Math.Round(x, 1)), ("y", Math.Round(y, 1)), ("text-anchor", anchor), .. more])
            .With(Xml.Clean(text));

    /// <summary>Path data. A point that is not finite breaks the line.</summary>
    public static string Line(IReadOnlyList<(double X, double Y)> points) =>
        string.Concat(
            points.Select(
                (p, i) =>
                    !double.IsFinite(p.X + p.Y)
                        ? ""
                        : $"{(i > 0 && double.IsFinite(points[i - 1].X + points[i - 1].Y) ? 'L' : 'M')}{p.X:0.#} {p.Y:0.#}"
            )
        );

    /// <summary>Round dots, as one path.</summary>
    public static XElement Dots(
        IEnumerable<(double X, double Y)> points,
        string colour,
        double size,
        params (string, object)[] more
    ) =>
        Element(
            "path",
            [
                ("d", string.Concat(points.Select(p => $"M{p.X:0.#} {p.Y:0.#}h0"))),
                ("stroke", colour),
                ("stroke-width", size),
                ("stroke-linecap", "round"),
                .. more,
            ]
        );
}
