using System.Text;
using System.Xml.Linq;

namespace SiteAmpGeo.IO;

/// <summary>
/// The pieces of SVG that figures and maps share. Text stays text, so Japanese needs no font of ours and a picture can
/// be edited.
/// </summary>
internal static class Svg
{
    public const string FrameColour = "#444";

    /// <summary>Text whose baseline is this far under a line looks centred on it.</summary>
    public const double ToBaseline = 4;

    public const double LegendRowHeight = 19;
    public const double FontSize = 13;

    private const double TitleBaseline = 26;
    private const double LargestTitleSize = 16;

    /// <summary>A letter is about this many times narrower than its font's size.</summary>
    private const double FontSizePerLetterWidth = 1.6;

    private static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    public static XElement Element(string name, params (string, object)[] attributes) =>
        Xml.Element(Namespace + name, attributes);

    /// <summary>A white sheet with a title, which shrinks to fit.</summary>
    public static XElement Sheet(string title, double width, double height)
    {
        var sheet = Element(
            "svg",
            ("viewBox", $"0 0 {width} {height:0}"),
            ("width", width),
            ("height", Math.Round(height)),
            ("font-family", Fonts.Css),
            ("font-size", FontSize),
            ("role", "img"),
            ("aria-label", title)
        );
        if (Language.IsJapanese)
            sheet.Add(new XAttribute(XNamespace.Xml + "lang", Language.Code));

        double size = SizeToFit(title, width, LargestTitleSize);
        var heading = Text(title, width / 2, TitleBaseline, "middle", ("font-size", size), ("font-weight", "bold"));
        return sheet.With(WholeArea(("fill", "white")), heading);
    }

    /// <summary>A rectangle as large as the picture that it is in.</summary>
    public static XElement WholeArea(params (string, object)[] paint) =>
        Element("rect", [("width", "100%"), ("height", "100%"), .. paint]);

    /// <summary>The font size at which a text is no wider than its room.</summary>
    public static double SizeToFit(string text, double room, double largest) =>
        ToTenth(Math.Min(largest, FontSizePerLetterWidth * room / Math.Max(1, TextWidth.Of(text))));

    /// <summary>Gives a text a smaller font, if it is wider than its room.</summary>
    public static XElement Shrunk(XElement text, double room)
    {
        double size = SizeToFit(text.Value, room, FontSize);
        return size < FontSize ? text.With(new XAttribute("font-size", size)) : text;
    }

    public static double ToTenth(double pixels) => Math.Round(pixels, 1);

    public static XElement Text(string text, double x, double y, string anchor, params (string, object)[] more)
    {
        var element = Element("text", [("x", ToTenth(x)), ("y", ToTenth(y)), ("text-anchor", anchor), .. more]);
        return element.With(Xml.Clean(text));
    }

    /// <summary>Path data. A point that is not finite breaks the line.</summary>
    public static string Line(IEnumerable<SvgPoint> points)
    {
        var data = new StringBuilder();
        bool isPenDown = false;
        foreach (var point in points)
        {
            char command = isPenDown ? 'L' : 'M';
            if (point.IsFinite)
                data.Append($"{command}{point.X:0.#} {point.Y:0.#}");
            isPenDown = point.IsFinite;
        }

        return data.ToString();
    }

    /// <summary>Round dots, as one path: each is a line of no length, with round ends.</summary>
    public static XElement Dots(
        IEnumerable<SvgPoint> points,
        string colour,
        double size,
        params (string, object)[] more
    )
    {
        string data = string.Concat(points.Select(point => $"M{point.X:0.#} {point.Y:0.#}h0"));
        return Element(
            "path",
            [("d", data), ("stroke", colour), ("stroke-width", size), ("stroke-linecap", "round"), .. more]
        );
    }

    /// <summary>Dots with a black rim, which show on any colour of a map.</summary>
    public static XElement RimmedDots(IReadOnlyList<SvgPoint> points, string colour, double size)
    {
        const double BothRims = 1.4;
        return Element("g").With(Dots(points, "#000", size + BothRims), Dots(points, colour, size));
    }
}
