using System.IO.Compression;
using System.Text;

namespace SiteAmpGeo.Tests;

/// <summary>Writes small workbooks, as ECMA-376 lays them out.</summary>
internal static class MadeWorkbook
{
    /// <summary>By their index, a cell's style.</summary>
    private const string Styles = """
        <styleSheet><numFmts>
        <numFmt numFmtId="164" formatCode="000"/><numFmt numFmtId="165" formatCode="yyyy/m/d\ h:mm:ss.00"/>
        <numFmt numFmtId="166" formatCode='[Red]0.0" days"'/><numFmt numFmtId="167" formatCode="[h]°mm′ss.0″"/>
        </numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>
        <xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="165"/><xf numFmtId="164"/><xf numFmtId="166"/>
        <xf numFmtId="9"/><xf numFmtId="167"/><xf numFmtId="57"/><xf numFmtId="21"/>
        </cellXfs></styleSheet>
        """;

    /// <summary>地点 with its furigana, and 増幅率 in two runs.</summary>
    private const string SharedTexts = """
        <sst><si><t>地点</t><rPh sb="0" eb="2"><t>チテン</t></rPh><phoneticPr fontId="1"/></si>
        <si><r><rPr><b/></rPr><t>増幅</t></r> <r><t>率</t></r><rPh sb="0" eb="3"><t>ゾウフクリツ</t></rPh></si></sst>
        """;

    /// <summary>Cells are split by bars. One that begins with &lt; is XML. A row after ~ is hidden.</summary>
    public static string Sheet(string rows, string merges = "")
    {
        var ranges = merges.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(at => $"<mergeCell ref='{at}'/>");
        return $"<worksheet><sheetData>{string.Concat(rows.Split('\n').Select(Row))}</sheetData>"
            + $"<mergeCells>{string.Concat(ranges)}</mergeCells></worksheet>";
    }

    /// <summary>The sheets are named S0, S1 and so on.</summary>
    public static Dictionary<string, string> Parts(string[] sheets, string settings = "", int? hidden = null)
    {
        var entries = sheets.Select(
            (_, i) => $"<sheet name='S{i}' state='{(i == hidden ? "hidden" : "visible")}' r:id='s{i}'/>"
        );
        var links = sheets.Select((_, i) => Link($"s{i}", "worksheet", $"/xl/sheet{i}.xml"));
        string shared = Link("t", "sharedStrings", "texts.xml") + Link("f", "styles", "../xl/styles.xml");
        Dictionary<string, string> parts = new()
        {
            ["_rels/.rels"] = $"<Relationships>{Link("w", "officeDocument", "xl/workbook.xml")}</Relationships>",
            ["xl/workbook.xml"] =
                $"<workbook xmlns:r='r'>{settings}<sheets>{string.Concat(entries)}</sheets></workbook>",
            ["xl/_rels/workbook.xml.rels"] = $"<Relationships>{string.Concat(links)}{shared}</Relationships>",
            ["xl/texts.xml"] = SharedTexts,
            ["xl/styles.xml"] = Styles,
        };
        foreach (var (i, sheet) in sheets.Index())
            parts[$"xl/sheet{i}.xml"] = sheet;
        return parts;
    }

    public static Dictionary<string, byte[]> InBytes(Dictionary<string, string> parts) =>
        parts.ToDictionary(part => part.Key, part => Encoding.UTF8.GetBytes(part.Value));

    public static byte[] Zip(Dictionary<string, byte[]> parts, CompressionLevel level = CompressionLevel.Fastest)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in parts)
            {
                var entry = zip.CreateEntry(name, level);
                entry.LastWriteTime = new DateTime(2020, 1, 1);
                using var stream = entry.Open();
                stream.Write(content);
            }
        }

        return bytes.ToArray();
    }

    private static string Link(string id, string kind, string target) =>
        $"<Relationship Id='{id}' Type='relationships/{kind}' Target='{target}'/>";

    private static string Row(string cells, int index)
    {
        string content = string.Concat(
            cells.TrimStart('~').Split('|').Select((text, i) => Cell(text, $"{(char)('A' + i)}{index + 1}"))
        );
        return $"<row r='{index + 1}' hidden='{(cells.StartsWith('~') ? 1 : 0)}'>{content}</row>";
    }

    private static string Cell(string text, string address)
    {
        if (text is "" or ['<', ..])
            return text;
        if (double.TryParse(text, out _))
            return $"<c r='{address}'><v>{text}</v></c>";
        return $"<c r='{address}' t='inlineStr'><is><t>{text}</t></is></c>";
    }
}
