using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>Makes a table of the cells of a text file or a sheet: finds the header among titles and comments, and types the columns.</summary>
internal static partial class CellTable
{
    private static readonly char[] Brackets = ['(', ')', '[', ']', '（', '）'];

    /// <summary>What heads the sums at the foot of a spreadsheet. A mean of coordinates would pass for a station.</summary>
    private static readonly string[] Totals = ["total", "sum", "average", "合計", "総計", "計", "平均", "平均値"];

    /// <param name="rows">With no blank ones.</param>
    /// <param name="delimiter">What split them; null for a sheet, whose rows cannot be ragged.</param>
    /// <param name="source">The file, for messages.</param>
    /// <param name="options">The user's settings.</param>
    public static Table Build(List<TextRow> rows, char? delimiter, string source, ReadOptions options)
    {
        var body = rows.Where(row => !row.IsComment).ToList();
        if (body.Count == 0)
            throw new BadInputException($"{source} is empty. It needs a header row and rows of data.");
        var style = NumberStyle.Detect(body.SelectMany(row => row.Cells), options.Decimal, delimiter ?? ',');
        var header = FindHeader(rows, body, style);
        var data = body.Where(row =>
                row.Number > (header?.Number ?? 0) && !(header is { } top && row.Cells.SequenceEqual(top.Cells))
            )
            .ToList();
        string[] names = header?.Cells.ToArray() ?? Unheaded(data);
        if (delimiter == DelimitedText.Spaces)
            names = JoinUnits(names);
        if (data.Count > 0 && IsUnitRow(data[0]))
        {
            names = WithUnits(names, data[0]);
            data.RemoveAt(0);
        }

        for (
            ;
            data.Count > 1 && data[^1].Cells.Take(2).Any(cell => Totals.Contains(Words.Key(cell)));
            data.RemoveAt(data.Count - 1)
        )
        {
            options.Warn(
                $"{source}: row {data[^1].Number} is headed as a total or a mean, and was left out. If it is data, give it another name."
            );
        }

        if (data.Count == 0)
            throw new BadInputException($"{source} has a header but no rows of data.");

        CheckWidths(data, names.Length, header is null ? null : delimiter, source, options);
        var struck = rows.Where(row =>
                row.IsComment && row.Number > data[0].Number - 1 && row.Cells.Length == names.Length && names.Length > 1
            )
            .Select(row => $"row {row.Number}")
            .ToList();
        if (struck.Count > 0)
        {
            options.Warn(
                $"{source}: {Words.Count(struck.Count, "row")} that look like data begin with a comment mark and were skipped: {Words.Some(struck)}."
            );
        }

        options.Note("header", header is { } found ? $"row {found.Number}" : "none");
        options.Note("decimal mark", style.Mark == DecimalMark.Comma ? "comma" : "point");

        Limits.CheckTable(source, data.Count, names.Length, (long)data.Count * names.Length);
        var columns = names.Select(
            (name, i) =>
                Typed(
                    Unescape(name),
                    [.. data.Select(row => row[i])],
                    style,
                    lean: (long)data.Count * names.Length > Limits.LargeTableCells && i >= 16
                )
        );
        return new Table(Distinct(columns)) { Source = source, RowNumbers = [.. data.Select(row => row.Number)] };
    }

    /// <summary>Names the unnamed, drops empty and exact repeats, and numbers columns that share a name so that neither is picked by chance.</summary>
    public static List<Column> Distinct(IEnumerable<Column> columns)
    {
        static IEnumerable<string?> Cells(Column column) => Enumerable.Range(0, column.Count).Select(column.Text);
        var named = columns
            .Select(
                (column, i) =>
                    column.Name.Trim().Length > 0 ? column
                    : Cells(column).Any(cell => cell is not null) ? column with { Name = $"column_{i + 1}" }
                    : null
            )
            .OfType<Column>()
            .ToList();
        var taken = named.Select(column => Words.Key(column.Name)).ToHashSet();
        var alike = named.ToLookup(column => Words.Key(column.Name));
        List<Column> distinct = [];
        foreach (var column in named)
        {
            var twins = alike[Words.Key(column.Name)].ToList();
            if (twins.Skip(1).Any(twin => !Cells(twin).SequenceEqual(Cells(twins[0]))))
            {
                distinct.Add(
                    column with
                    {
                        Name = Enumerable
                            .Range(1, int.MaxValue - 1)
                            .Select(n => $"{column.Name}_{n}")
                            .First(name => taken.Add(Words.Key(name))),
                    }
                );
            }
            else if (ReferenceEquals(column, twins[0]))
                distinct.Add(column);
        }
        return distinct;
    }

    /// <summary>The fullest row above the data, or else a comment just above it that is as wide. Null if there is neither.</summary>
    private static TextRow? FindHeader(List<TextRow> rows, List<TextRow> body, NumberStyle style)
    {
        static int Filled(TextRow row) => row.Cells.Count(cell => cell.Length > 0);
        var sample = body.Take(200).ToList();
        int[] numeric =
        [
            .. Enumerable
                .Range(0, sample.Max(row => row.Cells.Length))
                .Where(i => 2 * sample.Count(row => style.TryParse(row[i], out _)) >= Math.Min(sample.Count, 20)),
        ];
        if (numeric.Length == 0)
        {
            numeric =
            [
                .. Enumerable.Range(0, sample[^1].Cells.Length).Where(i => style.TryParse(sample[^1][i], out _)),
            ];
        }

        bool IsData(TextRow row) =>
            numeric.All(i => style.TryParse(row[i], out _) || Numeral.IsMissing(row[i]))
            && 2 * numeric.Count(i => style.TryParse(row[i], out _)) > numeric.Length;

        int first = sample.FindIndex(IsData);
        var above = sample[..(first < 0 ? sample.Count : first)]
            .Where(row => 2 * Filled(row) > Filled(sample[Math.Max(first, 0)]) || first < 0)
            .ToList();
        // Of rows equally full, a header has more words where the numbers are; a title that happens to be as wide comes before it.
        int Score(TextRow row) =>
            2 * Filled(row)
            + numeric.Count(i => !style.TryParse(row[i], out _) && !Numeral.IsMissing(row[i]))
            + (row.Cells.Any(CoordinateColumns.IsCoordinateName) ? 1 : 0);
        if (above.Count > 0)
            return above.Where(row => !IsUnitRow(row)).DefaultIfEmpty(above[0]).MaxBy(Score);
        var comments = rows.Where(row =>
                row.IsComment
                && row.Number < sample[first].Number
                && row.Cells.Length == sample[first].Cells.Length
                && !IsData(row)
            )
            .ToList();
        return comments.Count > 0 ? comments[^1] : null;
    }

    public static bool IsUnitRow(TextRow row)
    {
        var cells = row.Cells.Select(cell => cell.Trim(Brackets)).Where(cell => !Numeral.IsMissing(cell)).ToList();
        return !cells.Any(cell => Numeral.TryParse(cell, out _))
            && 2 * cells.Count(cell => Units.Recognize(cell) is not null) > cells.Count;
    }

    /// <summary>The headers, each with the unit below it unless it states that one already.</summary>
    public static string[] WithUnits(string[] names, TextRow units) =>
        [
            .. names.Select(
                (name, i) =>
                    Units.Recognize(units[i].Trim(Brackets)) is { } unit && unit != Units.OfHeader(name).Unit
                        ? $"{name} ({unit})"
                        : name
            ),
        ];

    /// <summary>Between spaces, "Vs (m/s)" falls into two cells.</summary>
    private static string[] JoinUnits(string[] names) =>
        [
            .. names
                .Select(
                    (name, i) => i + 1 < names.Length && OpensBracket(names[i + 1]) ? $"{name} {names[i + 1]}" : name
                )
                .Where((_, i) => i == 0 || !OpensBracket(names[i])),
        ];

    private static bool OpensBracket(string cell) => cell is ['(' or '[' or '（', ..];

    /// <summary>NIED's station lists have no header. The English and the Japanese one start differently, and both go on with elevation, depth, prefecture and instrument.</summary>
    private static string[] Unheaded(List<TextRow> data)
    {
        string[][] layouts =
        [
            ["station", "name", "lat", "lon"],
            ["network", "station", "name", "name_en", "lat", "lon"],
        ];
        bool Fits(string[] names) =>
            data.Take(20)
                .All(row =>
                    StationCode().IsMatch(row[Array.IndexOf(names, "station")])
                    && Numeral.TryParse(row[names.Length - 2], out double lat)
                    && Numeral.TryParse(row[names.Length - 1], out double lon)
                    && CoordinateCheck.Japan.Contains(lon, lat)
                );
        string[] known = Array.Find(layouts, Fits) is { } layout
            ? [.. layout, "elevation_m", "depth_m", "prefecture", "instrument"]
            : [];
        return
        [
            .. Enumerable
                .Range(0, data.Max(row => row.Cells.Length))
                .Select(i => i < known.Length ? known[i] : $"column_{i + 1}"),
        ];
    }

    private static void CheckWidths(List<TextRow> data, int width, char? delimiter, string source, ReadOptions options)
    {
        foreach (var row in data)
        {
            if (delimiter == DelimitedText.Spaces && row.Cells.Length != width)
            {
                throw new BadInputException(
                    $"{source}, row {row.Number}: there are {row.Cells.Length} cells between spaces, but {width} in the header. Write NA in empty cells and quote names with spaces, or save it as CSV."
                );
            }

            if (delimiter is not null && row.Cells.Skip(width).Any(cell => cell.Length > 0))
            {
                throw new BadInputException(
                    $"{source}, row {row.Number}: there are {row.Cells.Length} cells, but {width} in the header. Put quotes around any cell that holds {DelimitedText.NameOf(delimiter.Value)}."
                );
            }
        }
        int usual = Math.Min(width, data.Max(row => row.Cells.Length));
        var cut = data.Where(row => row.Cells.Length < usual).Select(row => $"row {row.Number}").ToList();
        if (delimiter is not null && cut.Count > 0)
        {
            options.Warn(
                $"{source}: the last cells of {Words.Count(cut.Count, "short row")} were taken as empty. Check that none is missing from the middle: {Words.Some(cut)}."
            );
        }
    }

    /// <summary>A column is numbers if every cell is a number or empty, and none is a code with a leading zero or too many digits. A lean one, far along a large table, keeps no text beside its numbers.</summary>
    public static Column Typed(string name, string[] cells, NumberStyle style, bool lean = false)
    {
        var numbers = new double[cells.Length];
        var texts = new string?[cells.Length];
        bool numeric = true,
            whole = true;
        for (int i = 0; i < cells.Length; i++)
        {
            texts[i] = cells[i].Length == 0 ? null : Unescape(cells[i]);
            if (style.TryParse(cells[i], out numbers[i]))
            {
                bool digits = !Words.Narrow(cells[i]).AsSpan().TrimStart("+-").ContainsAnyExceptInRange('0', '9');
                whole &= digits;
                numeric &= !(digits && (cells[i] is ['0', _, ..] || cells[i].Length > 15));
            }
            else if (Numeral.IsMissing(cells[i]))
            {
                numbers[i] = double.NaN;
            }
            else
            {
                (numbers[i], numeric) = (Column.NotANumber, false);
            }
        }
        var type =
            !numeric || numbers.All(double.IsNaN) ? ColumnType.Text
            : whole ? ColumnType.Whole
            : ColumnType.Real;
        return new Column(name, type, numbers, lean && type == ColumnType.Real ? null : texts)
        {
            Quantity = Units.OfHeader(name),
        };
    }

    /// <summary>Undoes the apostrophe with which <see cref="CsvWriter"/> keeps a spreadsheet from running a cell.</summary>
    private static string Unescape(string cell) =>
        cell is ['\'', .. var rest] && CsvWriter.NeedsGuard(rest) ? rest : cell;

    [GeneratedRegex("^[A-Z]{3}[0-9A-Z]{3}$")]
    private static partial Regex StationCode();
}
