using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace SiteAmpGeo.IO;

/// <summary>Reads a user's XML. No DTD, entity or schema is ever read, so nothing but the file itself is.</summary>
internal static partial class XmlFile
{
    private const int StartBytes = 4096;
    private const int DeepestNesting = 64;

    /// <summary>The first bytes of a file, each as one letter.</summary>
    public static string Head(string path) => Encoding.Latin1.GetString(TextFile.Start(path, StartBytes));

    /// <summary>The name of the first element, less its prefix. Null unless the text starts as XML or HTML.</summary>
    public static string? RootName(string head)
    {
        bool isUtf16 = head is ['\u00ff', '\u00fe', ..] or ['\u00fe', '\u00ff', ..];
        string text = isUtf16 ? head[2..].Replace("\0", "") : head;
        return Root().Match(text) is { Success: true } root ? root.Groups[1].Value : null;
    }

    public static XElement Load(string path, ReadOptions options)
    {
        options.Opened(path);
        if (options.Encoding is not null)
            options.Used("encoding");

        string text = TextFile.Read(path, options.Encoding ?? Declared(path)).TrimStart();
        try
        {
            CheckSize(text, path);
            using var reader = ReaderOf(text);
            return XElement.Load(reader);
        }
        catch (XmlException error)
        {
            throw new BadInputException(
                $"{path}, line {error.LineNumber}: this is not valid XML. {error.Message} Export it again.",
                error
            );
        }
    }

    /// <summary>The children of a name, in any namespace.</summary>
    public static IEnumerable<XElement> Named(this XElement parent, params string[] names) =>
        parent.Elements().Where(child => names.Contains(child.Name.LocalName));

    /// <summary>An attribute's text, in any namespace.</summary>
    public static string? Said(this XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    private static XmlReader ReaderOf(string text)
    {
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            IgnoreComments = true,
            IgnoreWhitespace = true,
        };
        return XmlReader.Create(new StringReader(text), settings);
    }

    private static void CheckSize(string text, string path)
    {
        using var reader = ReaderOf(text);
        for (long nodes = 1; reader.Read(); nodes++)
        {
            Limits.CheckTable(path, rows: 0, columns: 0, cells: nodes);
            if (reader.Depth > DeepestNesting)
                throw new BadInputException($"{path} is nested over {DeepestNesting} deep. Export it again from QGIS.");
        }
    }

    /// <summary>Japanese and Unicode are told from the bytes, as files often declare them wrongly.</summary>
    private static Encoding? Declared(string path) =>
        WesternEncoding().Match(Head(path)) is { Success: true } name ? TextDecoder.Named(name.Groups[1].Value) : null;

    [GeneratedRegex(
        @"\A(?:\xEF\xBB\xBF)?(?>\s|<\?.*?\?>|<!--.*?-->|<![^>]*>)*<(?:[\w.-]+:)?([^\s<>/!?,]+)[\s/>]",
        RegexOptions.Singleline
    )]
    private static partial Regex Root();

    [GeneratedRegex("""\A<\?xml[^>]*encoding=["']((?:iso-8859-|windows-125)\d+)""", RegexOptions.IgnoreCase)]
    private static partial Regex WesternEncoding();
}
