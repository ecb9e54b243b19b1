using System.Text.Json;
using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>One of J-SHIS's hazard curves of PGV on engineering bedrock: an answer of its API, or a download.</summary>
/// <param name="Code">Of its cell.</param>
/// <param name="Years">Null if the file does not say.</param>
/// <param name="Levels">In cm/s.</param>
/// <param name="Probabilities">Of exceeding each.</param>
/// <param name="Rows">Each level's row in the file, or its place in the list.</param>
internal sealed partial record JshisCurve(
    string Code,
    double? Years,
    IReadOnlyList<double> Levels,
    IReadOnlyList<double> Probabilities,
    IReadOnlyList<int> Rows
)
{
    /// <summary>The code of all earthquakes together.</summary>
    private const string AllEarthquakes = "TTL_MTTL";

    public static bool Recognizes(FileSpec file, ReadOptions options)
    {
        if (file.Extension is not (".json" or ".csv") || !SurfaceSource.IsText(file))
            return false;

        string head = TextFile.Head(file.Path, options.Encoding);
        return (file.Extension == ".json" ? AnswerMember() : DownloadHeader()).IsMatch(head);
    }

    public static JshisCurve Read(FileSpec file, ReadOptions options) =>
        file.Extension == ".json" ? ReadAnswer(file, options) : ReadDownload(file, options);

    private static JshisCurve ReadDownload(FileSpec file, ReadOptions options)
    {
        var table = TableReader.ReadUnplaced(file with { Part = null }, options).Table;
        var levels = table.Numbers("BV");
        var probabilities = table.Numbers(file.Part ?? AllEarthquakes);
        options.Unused(file.Path, UnusedColumns.Of(table));
        return new JshisCurve(CodeInName(file), YearsIn(file.Stem), levels, probabilities, table.RowNumbers!);
    }

    private static JshisCurve ReadAnswer(FileSpec file, ReadOptions options)
    {
        if (file.Part is not null)
            throw new BadInputException($"{file.Path} holds one curve. Leave out #{file.Part}.");

        options.Opened(file.Path);
        try
        {
            using var document = JsonDocument.Parse(TextFile.ReadTable(file.Path, options));
            return OfAnswer(document.RootElement, file);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or KeyNotFoundException)
        {
            throw new BadInputException($"{file.Path} is no whole hazard curve of J-SHIS. Download it again.", error);
        }
    }

    private static JshisCurve OfAnswer(JsonElement answer, FileSpec file)
    {
        var motion = answer.GetProperty("sim");
        if ((TextOf(motion, "type") ?? "bv") != "bv" || Units.Factor(TextOf(motion, "unit") ?? "cm/s", "cm/s") != 1)
        {
            throw new BadInputException(
                $"{file.Path} is not of bv in cm/s, which is PGV on engineering bedrock. Ask J-SHIS for that curve."
            );
        }

        double[] levels = ValuesOf(motion);
        double[] probabilities = ValuesOf(answer.GetProperty("prob"));
        if (levels.Length != probabilities.Length || levels.Length == 0)
            throw new JsonException("The levels and the probabilities do not pair up.");

        bool isDescribed = answer.TryGetProperty("metaData", out var about);
        string code = (isDescribed ? TextOf(about, "meshcode") : null) ?? CodeInName(file);
        if (MeshLayout.ParseCode(code) is null)
            throw new BadInputException($"{file.Path}: '{code}' is not a JIS mesh code. Download it again.");

        double? years = (isDescribed ? YearsIn(about.GetRawText()) : null) ?? YearsIn(file.Stem);
        return new JshisCurve(code, years, levels, probabilities, [.. Enumerable.Range(1, levels.Length)]);
    }

    private static string? TextOf(JsonElement parent, string name) =>
        parent.TryGetProperty(name, out var member) ? member.ToString() : null;

    /// <summary>They may be numbers, or numbers in quotes.</summary>
    private static double[] ValuesOf(JsonElement list) => [.. list.GetProperty("value").EnumerateArray().Select(Parse)];

    private static double Parse(JsonElement item) =>
        Numeral.TryParse(item.ToString(), out double value) ? value : throw new JsonException("This is no number.");

    private static double? YearsIn(string text) =>
        Span().Match(text) is { Success: true } span ? double.Parse(span.Groups[1].Value) : null;

    private static string CodeInName(FileSpec file)
    {
        if (KilometreCode().Match(file.Stem) is { Success: true } code)
            return code.Value;

        throw new BadInputException(
            $"{file.Path} does not say which cell it is for. "
                + "End its name with the mesh code, as in P-Y2024-HZD-AVR-T30-53394606.csv."
        );
    }

    [GeneratedRegex("""(?s)\A(?=.*"sim"\s*:\s*\{)(?=.*"prob"\s*:\s*\{)""")]
    private static partial Regex AnswerMember();

    [GeneratedRegex("""(?m)^"?#? *"?BV"? *[,;\t].*[A-Z]{3}_[A-Z]""")]
    private static partial Regex DownloadHeader();

    /// <summary>As in T30, but not the time in 2024-01-01T10:00.</summary>
    [GeneratedRegex("(?<![A-Za-z0-9])T([1-9][0-9])(?![0-9:])")]
    private static partial Regex Span();

    [GeneratedRegex("(?<![0-9])[3-6][0-9][2-5][0-9][0-7]{2}[0-9]{2}(?![0-9])")]
    private static partial Regex KilometreCode();
}
