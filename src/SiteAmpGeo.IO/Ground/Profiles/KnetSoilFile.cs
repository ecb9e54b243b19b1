using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>
/// K-NET's soil file: a row of N, Vp, Vs and density for the metre that ends at each depth. Rows below the hole are
/// empty, and there is no half-space. Each metre takes the soil at its middle.
/// </summary>
internal static partial class KnetSoilFile
{
    public static List<Layer> Read(IEnumerable<LogLine> lines, ReadOptions options)
    {
        List<Layer> layers = [];
        List<Stretch> soils = [];
        int depth = 0;
        foreach (var line in lines)
        {
            var row = DepthRow().Match(line.Text);
            if (!row.Success)
                continue;

            depth++;
            if (int.Parse(row.Groups["depth"].Value) != depth)
                throw line.Fault($"the row for {depth} m is missing or out of order. Download the file again.");

            if (SoilEntry().Match(line.Text) is { Success: true } entry)
                soils.Add(SoilOf(entry, line));

            double?[] cells = ReadCells(row.Groups["rest"].Value, line);
            if (cells.Length == 0)
                continue;

            int nextDepth = layers.Count + 1;
            if (nextDepth < depth)
            {
                throw line.Fault(
                    $"the log goes on below an empty row at {nextDepth} m. Fill that row in, or clear those below it."
                );
            }

            layers.Add(line.Checked(ToLayer(cells, line)));
        }

        options.Note("depth", $"{layers.Count} m");
        return [.. layers.Select((layer, top) => Stretch.DescribeAt(top + layer.Thickness / 2, layer, soils))];
    }

    private static Stretch SoilOf(Match entry, LogLine line)
    {
        double DepthOf(string group) => line.Number(entry.Groups[group].Value)!.Value;
        return new Stretch(DepthOf("top"), DepthOf("base"), layer => layer with { Soil = entry.Groups["soil"].Value });
    }

    private static double?[] ReadCells(string afterDepth, LogLine line)
    {
        string numbers = SoilNames().Replace(afterDepth, "");
        return [.. numbers.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries).Select(line.Number)];
    }

    /// <summary>Speeds are large and a density small, which tells which cell is blank when there are three.</summary>
    private static Layer ToLayer(double?[] cells, LogLine line) =>
        cells switch
        {
            [var nValue, var vp, var vs, var density] => OneMetre(nValue, vp, vs, density),
            [>= 100 and var vp, var vs, < 10 and var density] => OneMetre(nValue: null, vp, vs, density),
            [var nValue, >= 100 and var vp, >= 10 and var vs] => OneMetre(nValue, vp, vs, density: null),
            _ => throw line.Fault("N, Vp, Vs and density cannot be told apart. Write - in each empty cell."),
        };

    /// <summary>A Vp or a density of 0 was not measured.</summary>
    private static Layer OneMetre(double? nValue, double? vp, double? vs, double? density) =>
        new(Thickness: 1, vs ?? double.NaN, density > 0 ? density : null) { Vp = vp > 0 ? vp : null, NValue = nValue };

    [GeneratedRegex(@"^\s*(?<depth>[0-9]{1,4})m(?<rest>(\s.*)?)$")]
    private static partial Regex DepthRow();

    /// <summary>A separate list on the right, whose entries start with their own depth, as in 2.50m.</summary>
    [GeneratedRegex(@"[0-9]+\.[0-9]+m.*")]
    private static partial Regex SoilNames();

    [GeneratedRegex(@"(?<top>[0-9]{1,4}\.[0-9]{1,4})m\s*-+\s*(?<base>[0-9]{1,4}\.[0-9]{1,4})m\s+(?<soil>\S.*?)\s*$")]
    private static partial Regex SoilEntry();
}
