using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>NIED's borehole logs: K-NET's soil files and KiK-net's velocity logs. Neither has coordinates, and the site's name is the file's.</summary>
internal static partial class NiedLog
{
    public static bool Recognizes(FileSpec file, ReadOptions options) =>
        VectorReader.DriversFor(file.Extension) is null
        && !RasterSource.Extensions.Contains(file.Extension)
        && Head(file, options) is var head
        && (KnetHeader().IsMatch(head) || KiknetHeader().IsMatch(head));

    /// <summary>Null if the file is neither.</summary>
    public static Profile? TryRead(FileSpec file, ReadOptions options)
    {
        if (!Recognizes(file, options))
            return null;
        bool knet = KnetHeader().IsMatch(Head(file, options));

        options.Opened(file.Path);
        options.Note("format", knet ? "K-NET soil file" : "KiK-net log");
        string site = StationCode().Match(file.Stem) is { Success: true } code
            ? code.Value.ToUpperInvariant()
            : file.Stem;
        var lines = TextFile
            .Read(file.Path, options.Encoding)
            .Split('\n')
            .Select((text, i) => new Line(Words.Narrow(text), $"{file.Path}, row {i + 1} ({site})"));
        var layers = knet ? Knet(lines, options) : Kiknet(lines, options);
        return layers.Count > 0
            ? new Profile(site, layers)
            : throw new BadInputException($"{file.Path} has no layer with a Vs. Leave out this file.");
    }

    private static string Head(FileSpec file, ReadOptions options) =>
        Words.Narrow(TextFile.Head(file.Path, options.Encoding, out _));

    /// <summary>A row is the metre that ends at its depth. The soil names on the right are a separate list.</summary>
    private static List<Layer> Knet(IEnumerable<Line> lines, ReadOptions options)
    {
        List<Layer> layers = [];
        int depth = 0;
        foreach (var line in lines)
        {
            if (KnetRow().Match(line.Text) is not { Success: true } row)
                continue;
            if (int.Parse(row.Groups["depth"].Value) != ++depth)
                throw line.Fault($"the row for {depth} m is missing or out of order. Download the file again.");
            double[] cells =
            [
                .. SoilNames()
                    .Replace(row.Groups["rest"].Value, "")
                    .Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)
                    .Select(line.Number),
            ];
            if (cells.Length > 0 && layers.Count + 1 < depth)
            {
                throw line.Fault(
                    $"the log goes on below an empty row at {layers.Count + 1} m. Fill that row in, or clear those below it."
                );
            }

            // Speeds are whole and a density is not, which tells which cell is blank when there are three.
            (double N, double Vp, double Vs, double Density)? read = cells switch
            {
                [] => null,
                [var n, var vp, var vs, var density] => (n, vp, vs, density),
                [>= 100 and var vp, var vs, < 10 and var density] => (double.NaN, vp, vs, density),
                [var n, >= 100 and var vp, >= 10 and var vs] => (n, vp, vs, double.NaN),
                _ => throw line.Fault("N, Vp, Vs and density cannot be told apart. Write - in each empty cell."),
            };
            if (read is { } cell)
            {
                layers.Add(
                    line.Checked(
                        new Layer(1, cell.Vs, cell.Density > 0 ? cell.Density : null)
                        {
                            Vp = cell.Vp > 0 ? cell.Vp : null,
                            NValue = double.IsNaN(cell.N) ? null : cell.N,
                        }
                    )
                );
            }
        }

        options.Note("depth", $"{layers.Count} m");
        return layers;
    }

    /// <summary>The last row has dashes for its thickness, and is the half-space. A log whose deep rows have no Vs ends above them.</summary>
    private static List<Layer> Kiknet(IEnumerable<Line> lines, ReadOptions options)
    {
        var rows = lines
            .Where(line => KiknetRow().IsMatch(line.Text))
            .Select(line =>
                (
                    Line: line,
                    Cells: line.Text.Split(',')
                        .Select(cell => cell.Trim().All(c => c == '-') ? double.NaN : line.Number(cell))
                        .Concat(Enumerable.Repeat(double.NaN, 4))
                        .ToArray()
                )
            )
            .ToList();
        int count = rows.FindLastIndex(row => row.Cells[4] > 0) + 1;
        if (count > 0 && count < rows.Count)
        {
            options.Warn(
                $"{rows[count].Line.Place}: there is no Vs from here down, so the log was taken to end above this row."
            );
        }

        return
        [
            .. rows.Take(count)
                .Select(
                    (row, i) =>
                        row.Cells[1] > 0 || (double.IsNaN(row.Cells[1]) && i == rows.Count - 1)
                            ? row.Line.Checked(
                                new Layer(row.Cells[1] > 0 ? row.Cells[1] : double.PositiveInfinity, row.Cells[4])
                                {
                                    Vp = row.Cells[3] > 0 ? row.Cells[3] : null,
                                }
                            )
                            : throw row.Line.Fault(
                                "the thickness must be positive, and only the last row may have none. Correct it."
                            )
                ),
        ];
    }

    [GeneratedRegex(@"N-Value\s+P,S-Velocity", RegexOptions.IgnoreCase)]
    private static partial Regex KnetHeader();

    [GeneratedRegex(@"^\s*(?<depth>[0-9]{1,4})m(?<rest>(\s.*)?)$")]
    private static partial Regex KnetRow();

    [GeneratedRegex(@"[0-9]+\.[0-9]+m.*")]
    private static partial Regex SoilNames();

    [GeneratedRegex(@"^ *No\.? +Thickness +Depth +Vp +Vs\s", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex KiknetHeader();

    [GeneratedRegex(@"^\s*[0-9]+\s*,")]
    private static partial Regex KiknetRow();

    [GeneratedRegex("^[A-Za-z]{3}[0-9Hh][0-9]{2}(?![0-9A-Za-z])")]
    private static partial Regex StationCode();

    private readonly record struct Line(string Text, string Place)
    {
        public BadInputException Fault(string message) => new($"{Place}: {message}");

        public double Number(string cell) =>
            Numeral.TryParse(cell, out double value) ? value
            : Numeral.IsMissing(cell) ? double.NaN
            : throw Fault($"'{cell.Trim()}' is not a number. Correct it.");

        public Layer Checked(Layer layer) => LayerColumns.FaultOf(layer) is { } fault ? throw Fault(fault) : layer;
    }
}
