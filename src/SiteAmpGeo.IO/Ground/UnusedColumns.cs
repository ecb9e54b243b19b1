namespace SiteAmpGeo.IO;

/// <summary>The columns of a table that nothing has looked up. Those that would change a result stop the run.</summary>
internal static class UnusedColumns
{
    private static readonly string[] DampingWords = ["damp", "減衰", "q値", "quality_factor", "dmin"];
    private static readonly string[] DampingSymbols = ["q", "qs", "q0", "qs0", "sqs", "qinv", "xi", "ξ", "zeta", "ζ"];
    private static readonly string[] DatumWords = ["datum", "測地系", "座標系"];
    private static readonly string[] DatumSymbols = ["crs", "srs", "epsg", "srid"];

    /// <summary>Parts of the names of what coordinates are taken to be in, to within a few metres.</summary>
    private static readonly string[] AssumedDatums = ["wgs", "jgd", "世界", "日本測地系20", "4326", "4612", "6668"];

    public static List<Column> Of(Table table) => [.. table.Columns.Where(column => !column.IsUsed)];

    /// <summary>
    /// Call this straight after reading. The columns that have given numbers by then are the coordinates, which are
    /// found by a search of their own.
    /// </summary>
    public static void CountCoordinatesAsUsed(SourceTable source)
    {
        if (source.Geometry is null)
            return;
        foreach (var column in source.Table.Columns.Where(column => column.HasGivenNumbers))
            column.MarkUsed();
    }

    /// <summary>The last sentence of each refusal.</summary>
    public static string HowToIgnore(Column column) =>
        $"If it does not matter, give --ignore-columns {Typed(column.Name)}.";

    /// <summary>As it is typed in a shell.</summary>
    public static string Typed(string text) =>
        text.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '=' or '.' or '-') ? text : $"\"{text}\"";

    /// <summary>The words of a header's name, in lower case.</summary>
    public static string[] WordsOf(Column column) => Units.Split(column.Name).Name.Split(' ', '_', '-', '.', '/', '#');

    /// <summary>A q in kPa is a load or a cone's resistance.</summary>
    public static bool LooksLikeDamping(Column column) =>
        column.Quantity.Unit is null or "%" or "ratio" && IsNamed(column, DampingWords, DampingSymbols);

    /// <param name="table">After it was used.</param>
    /// <param name="cure">What would make the column count.</param>
    public static void RefuseDamping(Table table, string cure)
    {
        if (Of(table).Find(column => LooksLikeDamping(column) && HasNumbers(column)) is { } damping)
            throw Unusable(table, damping, "a damping or a Q", cure);
    }

    /// <summary>A column that only names the usual datum, or is overruled by input-crs, does no harm.</summary>
    public static void RefuseDatum(Table table, ReadOptions options)
    {
        bool Matters(Column column) => IsNamed(column, DatumWords, DatumSymbols) && !CellsOf(column).All(IsAssumed);
        if (options.InputCrs is null && Of(table).Find(Matters) is { } datum)
        {
            const string Cure = "Give depths below the ground surface, and the coordinates' system as --input-crs.";
            throw Unusable(table, datum, "a datum", Cure);
        }
    }

    public static BadInputException Unusable(Table table, Column column, string likeness, string cure) =>
        new(
            $"{table.Source}: the column {column.Name} looks like {likeness}, but would not be used. "
                + $"{cure} {HowToIgnore(column)}"
        );

    public static bool HasNumbers(Column column) =>
        Enumerable.Range(0, column.Count).Any(row => double.IsFinite(column.Number(row)));

    private static bool IsNamed(Column column, string[] parts, string[] wholeWords)
    {
        string[] words = WordsOf(column);
        return parts.Any(string.Join('_', words).Contains) || words.Any(wholeWords.Contains);
    }

    private static bool IsAssumed(string datum) => AssumedDatums.Any(Words.Key(datum).Contains);

    private static IEnumerable<string> CellsOf(Column column) =>
        Enumerable.Range(0, column.Count).Select(column.Text).OfType<string>().Where(cell => !Numeral.IsMissing(cell));
}
