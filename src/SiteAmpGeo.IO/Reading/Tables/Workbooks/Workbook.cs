using System.Text;
using System.Xml;
using static SiteAmpGeo.IO.WorkbookParts;

namespace SiteAmpGeo.IO;

/// <summary>What the sheets of a workbook share: their list, their texts and their number formats.</summary>
internal sealed class Workbook
{
    private readonly WorkbookParts parts;
    private readonly List<string> sharedTexts = [];
    private readonly List<CellFormat> formats = [];

    public Workbook(WorkbookParts parts)
    {
        this.parts = parts;
        string main = parts.LinksOf("").Find(link => link.Kind == "officeDocument")?.Part
            ?? throw parts.Damaged("it has no sheets");
        var links = parts.LinksOf(main);

        parts.Read(main, xml => ReadSheetList(xml, links));
        if (links.Find(link => link.Kind == "sharedStrings") is { } texts)
            parts.Read(texts.Part, ReadSharedTexts);
        if (links.Find(link => link.Kind == "styles") is { } styles)
            parts.Read(styles.Part, ReadFormats);
    }

    /// <summary>Without those that hold only a chart.</summary>
    public List<SheetEntry> Sheets { get; } = [];

    /// <summary>As old Excel for the Mac does, and not from 1900.</summary>
    public bool CountsDaysFrom1904 { get; private set; }

    /// <summary>The program that wrote it asks Excel to calculate every formula on opening.</summary>
    public bool AwaitsCalculation { get; private set; }

    /// <summary>The text within the element at hand, less the furigana that Japanese Excel keeps in rPh.</summary>
    public static string TextWithin(XmlReader xml)
    {
        if (xml.IsEmptyElement)
            return "";

        var text = new StringBuilder();
        int depth = xml.Depth;
        bool isInFurigana = false;
        bool isInText = xml.LocalName is "v" or "f";
        while (xml.Read() && xml.Depth > depth)
        {
            bool opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
            if (xml.LocalName == "rPh")
                isInFurigana = opens;
            else if (xml.LocalName == "t")
                isInText = opens;
            else if (isInText && !isInFurigana && xml.NodeType != XmlNodeType.Comment)
                text.Append(xml.Value);
        }

        // A control character is stored as in _x000D_.
        return XmlConvert.DecodeName(text.ToString()).Trim();
    }

    public string SharedText(string index) =>
        sharedTexts.ElementAtOrDefault(int.Parse(index)) ?? throw parts.Damaged($"it lacks the text number {index}");

    public CellFormat FormatOf(string? style) =>
        formats.ElementAtOrDefault(int.Parse(style ?? "0")) ?? CellFormat.General;

    public bool HasValues(SheetEntry sheet)
    {
        bool found = false;
        parts.Read(sheet.Part, xml => found = Elements(xml).Any(name => name is "v" or "is" && !xml.IsEmptyElement));
        return found;
    }

    private void ReadSheetList(XmlReader xml, List<Link> links)
    {
        var worksheets = links.Where(link => link.Kind == "worksheet").ToLookup(link => link.Id);
        foreach (string name in Elements(xml))
        {
            if (name == "workbookPr")
                CountsDaysFrom1904 |= IsOn(xml, "date1904");
            if (name == "calcPr")
                AwaitsCalculation = IsOn(xml, "fullCalcOnLoad");
            if (name != "sheet")
                continue;

            string title = xml.GetAttribute("name") ?? "";
            bool isHidden = xml.GetAttribute("state") is "hidden" or "veryHidden";
            if (worksheets[LinkIdOf(xml)].FirstOrDefault() is { } link)
                Sheets.Add(new SheetEntry(title, link.Part, isHidden));
        }
    }

    /// <summary>Its namespace differs between strict and transitional workbooks.</summary>
    private static string? LinkIdOf(XmlReader xml)
    {
        while (xml.MoveToNextAttribute())
        {
            if (xml.LocalName == "id")
                return xml.Value;
        }

        return null;
    }

    private void ReadSharedTexts(XmlReader xml) =>
        sharedTexts.AddRange(Elements(xml).Where(name => name == "si").Select(_ => TextWithin(xml)));

    private void ReadFormats(XmlReader xml)
    {
        Dictionary<int, CellFormat> custom = [];
        string section = "";
        foreach (string name in Elements(xml))
        {
            if (xml.Depth == 1)
                section = name;

            int id = int.Parse(xml.GetAttribute("numFmtId") ?? "0");
            if (section == "numFmts" && name == "numFmt")
                custom[id] = CellFormat.Parse(xml.GetAttribute("formatCode") ?? "");
            if (section == "cellXfs" && name == "xf")
                formats.Add(custom.GetValueOrDefault(id) ?? CellFormat.BuiltIn(id));
        }
    }
}
