namespace SiteAmpGeo.IO;

/// <summary>
/// Reads one sheet of an xlsx workbook (ECMA-376, part 1). GDAL's driver joins the hidden furigana to a cell's text,
/// and knows nothing of merged cells.
/// </summary>
internal static class WorkbookReader
{
    private const int MostSheetsNamed = 30;

    public static bool Recognizes(FileSpec file) => file.Extension is ".xlsx" or ".xlsm";

    public static SourceTable Read(FileSpec file, ReadOptions options)
    {
        Limits.CheckUnpackedSize(file.Path);
        var parts = new WorkbookParts(file.Path);
        options.Opened(file.Path);

        var workbook = new Workbook(parts);
        var chosen = file.Part is null ? OnlySheetWithRows(workbook, file, options) : Named(workbook, file);
        options.Note("layer", $"{chosen.Name}, of {Listed(workbook.Sheets)}");

        string source = file.ToString();
        var sheet = new Sheet(workbook, source, options.Decimal);
        parts.Read(chosen.Part, sheet.Load);
        sheet.NameWhatIsUnseen(options);

        var rows = MergedCells.Resolve(sheet.Rows, sheet.Merges, source, options);
        var table = CellTable.Read(rows, delimiter: null, source, options);
        return table with { Remarks = [chosen.Name, .. table.Remarks] };
    }

    private static SheetEntry Named(Workbook workbook, FileSpec file)
    {
        string name = file.Part!;
        var sheets = workbook.Sheets;
        var found = sheets.Find(sheet => sheet.Name == name)
            ?? sheets.Find(sheet => Words.Key(sheet.Name) == Words.Key(name));

        string suggestion = Words.Suggest(name, sheets.Select(sheet => sheet.Name));
        return found
            ?? throw new BadInputException(
                $"{file.Path} has no layer or sheet '{name}'.{suggestion} It has: {Listed(sheets)}."
            );
    }

    /// <summary>Hidden sheets count only where no other has rows.</summary>
    private static SheetEntry OnlySheetWithRows(Workbook workbook, FileSpec file, ReadOptions options)
    {
        var filled = workbook.Sheets.FindAll(workbook.HasValues);
        var hidden = filled.FindAll(sheet => sheet.IsHidden);
        var candidates = hidden.Count == filled.Count ? filled : filled.FindAll(sheet => !sheet.IsHidden);
        if (candidates.Count == 0)
            throw new BadInputException($"{file.Path} has no layer or sheet with any rows.");
        if (candidates is not [var only])
        {
            throw new BadInputException(
                $"{file.Path} has several layers or sheets: {Listed(workbook.Sheets)}. "
                    + $"Pick one, as in {file.Path}#{candidates[0].Name}."
            );
        }

        if (hidden.Count > 0)
        {
            options.Warn(
                $"{file.Path}: only the sheet {only.Name} was read, of {Listed(filled)}. "
                    + $"To settle it, name the sheet, as in {file.Path}#{only.Name}."
            );
        }

        return only;
    }

    private static string Listed(List<SheetEntry> sheets) =>
        Words.Some(sheets.ConvertAll(sheet => sheet.IsHidden ? $"{sheet.Name} (hidden)" : sheet.Name), MostSheetsNamed);
}
