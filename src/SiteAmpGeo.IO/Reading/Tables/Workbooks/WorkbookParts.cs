using System.Xml;

namespace SiteAmpGeo.IO;

/// <summary>The XML files in a workbook's zip, read as streams, and the links between them.</summary>
internal sealed class WorkbookParts(string path)
{
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        MaxCharactersInDocument = Limits.TableBytes,
    };

    /// <summary>Stops at the start of each element, whatever its namespace, and gives its name.</summary>
    public static IEnumerable<string> Elements(XmlReader xml)
    {
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
                yield return xml.LocalName;
        }
    }

    public static bool IsOn(XmlReader xml, string attribute) => xml.GetAttribute(attribute) is "1" or "true";

    public void Read(string part, Action<XmlReader> read)
    {
        try
        {
            using var file = TextFile.Open(path);
            foreach (var entry in Zip.Entries(file, path))
            {
                if (entry.Content is null || !part.Equals(Resolved(entry.Name), StringComparison.OrdinalIgnoreCase))
                    continue;

                using var xml = XmlReader.Create(entry.Content, Settings);
                read(xml);
                return;
            }

            throw Damaged($"it lacks {part}");
        }
        catch (Exception error) when (IsSignOfDamage(error))
        {
            throw Damaged($"{part} cannot be read", error);
        }
    }

    /// <summary>The parts that one points to; for "", those that the whole zip does. None lies outside it.</summary>
    public List<Link> LinksOf(string part)
    {
        string folder = part[..(part.LastIndexOf('/') + 1)];
        List<Link> links = [];
        Read($"{folder}_rels/{part[folder.Length..]}.rels", xml =>
            links.AddRange(Elements(xml).Select(_ => LinkAt(xml, folder)).OfType<Link>())
        );
        return links;
    }

    public BadInputException Damaged(string what, Exception? cause = null) =>
        new($"{path} is not a whole workbook: {what}. Save it again as .xlsx, or as CSV.", cause);

    private static bool IsSignOfDamage(Exception error) =>
        error is XmlException or InvalidDataException or IOException or FormatException or OverflowException;

    private static Link? LinkAt(XmlReader xml, string folder)
    {
        if (xml.GetAttribute("Target") is not { } target || xml.GetAttribute("TargetMode") == "External")
            return null;

        string kind = (xml.GetAttribute("Type") ?? "").Split('/')[^1];
        return new Link(xml.GetAttribute("Id"), kind, Resolved(target.StartsWith('/') ? target : folder + target));
    }

    private static string Resolved(string part)
    {
        List<string> steps = [];
        foreach (string step in part.Split('/', '\\'))
        {
            if (step == ".." && steps.Count > 0)
                steps.RemoveAt(steps.Count - 1);
            else if (step is not ("" or "." or ".."))
                steps.Add(step);
        }

        return string.Join('/', steps);
    }

    /// <summary>Its kind is the last word of its type, such as "worksheet".</summary>
    public sealed record Link(string? Id, string Kind, string Part);
}
