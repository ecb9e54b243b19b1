namespace SiteAmpGeo.IO;

/// <summary>The one way in for tables: delimited text, workbooks and GIS layers.</summary>
internal static class TableReader
{
    /// <summary>Starts an OLE compound file, which is what an old or an encrypted workbook is.</summary>
    private static ReadOnlySpan<byte> CompoundFileSignature => [0xD0, 0xCF, 0x11, 0xE0];

    public static SourceTable Read(FileSpec file, ReadOptions options)
    {
        var table = ReadUnplaced(file, options);
        return table.Geometry is null
            ? CoordinateColumns.Locate(table, options)
            : CoordinateCheck.Settle(table, options);
    }

    /// <summary>Reads the columns, and any geometry that the format itself holds.</summary>
    public static SourceTable ReadUnplaced(FileSpec file, ReadOptions options) =>
        options.Columns.Apply(ReadAsWritten(file, options), options);

    private static SourceTable ReadAsWritten(FileSpec file, ReadOptions options)
    {
        if (StationXml.Recognizes(file))
            return new SourceTable(StationXml.Read(file, options));

        RefuseOtherFormats(file);
        if (JsonRows.Recognizes(file))
            return new SourceTable(JsonRows.Read(file.Path, options));
        if (WorkbookReader.Recognizes(file))
            return WorkbookReader.Read(file, options);
        if (VectorReader.Recognizes(file))
            return VectorReader.Read(file, options);
        return ReadText(file, options);
    }

    private static void RefuseOtherFormats(FileSpec file)
    {
        byte[] start = TextFile.Start(file.Path, CompoundFileSignature.Length);
        if (RasterSource.Recognizes(file))
            throw new BadInputException($"{file.Path} is a raster, but a table or layer is needed here.");
        if (file.Extension == ".xls" || CompoundFileSignature.SequenceEqual(start))
        {
            throw new BadInputException(
                $"{file.Path} is an old or password-protected Excel file. Save it as .xlsx with no password, or as CSV."
            );
        }
    }

    private static SourceTable ReadText(FileSpec file, ReadOptions options)
    {
        if (file.Part is not null)
        {
            throw new BadInputException(
                $"{file.Path} is a text file, which has no layers or sheets. Leave out #{file.Part}."
            );
        }

        options.Opened(file.Path);
        string text = TextFile.ReadTable(file.Path, options);
        var (rows, delimiter) = DelimitedText.Split(text, file.Path, options.Cancellation);

        options.Note("cells split by", DelimitedText.NameOf(delimiter));
        return CellTable.Read(rows, delimiter, file.Path, options);
    }
}
