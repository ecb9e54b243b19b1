using System.Text;
using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>
/// Takes one CAD layer of a DXF drawing as GDAL read it; FILE#layer picks it. Its closed lines become polygons.
/// </summary>
internal static class CadLayer
{
    /// <summary>No map in metres reaches so far from its origin.</summary>
    private static readonly Envelope World = new(-2.1e7, 2.1e7, -2.1e7, 2.1e7);

    public static SourceTable Pick(Table entities, FileSpec file, ReadOptions options)
    {
        var shapes = entities.Geometry?.Select(Outlines.Filled).ToArray() ?? [];
        var onPaper = entities.Columns.FirstOrDefault(column => column.Name == "PaperSpace");
        var layerOf = Decoded(entities, "Layer", options);
        var layers = Enumerable
            .Range(0, shapes.Length)
            .Where(row => shapes[row] is not null && onPaper?.Text(row) != "1")
            .GroupBy(row => layerOf.Text(row) ?? "0")
            .ToList();

        var layer = Choose(layers, row => shapes[row] is IPolygonal, file, options);
        var rows = KeepOutlines([.. layer], shapes, $"{file.Path}#{layer.Key}", options);
        var kept = rows.ConvertAll(row => shapes[row]);
        if (kept.Exists(shape => !World.Contains(shape!.EnvelopeInternal)))
            throw new BadInputException($"{file.Path} seems to be drawn in millimetres. Scale it to metres in CAD.");

        Column[] columns = [layerOf.Pick(rows), Decoded(entities, "Text", options).Pick(rows)];
        return new SourceTable(new Table(columns, kept, Frame.Local, Space.Plane) { Source = $"{file}" }, kept);
    }

    /// <summary>GDAL gives each byte as a letter of Latin-1, and an escaped letter as itself.</summary>
    private static Column Decoded(Table entities, string name, ReadOptions options)
    {
        var column = entities.Columns.Single(column => column.Name == name);
        string?[] texts = [.. Enumerable.Range(0, column.Count).Select(column.Text)];
        bool IsBytes(string? text) => text is not null && text.All(letter => letter <= byte.MaxValue);
        if (options.Encoding is not null)
            options.Used("encoding");

        try
        {
            byte[] all = Encoding.Latin1.GetBytes(string.Join('\n', texts.Where(IsBytes)));
            var encoding = TextDecoder.Detect(all, options.Encoding, entities.Source);
            string Decode(string text) => TextDecoder.DecodeLeniently(Encoding.Latin1.GetBytes(text), encoding);
            return new Column(name, texts.Select(text => IsBytes(text) ? Decode(text!) : text));
        }
        catch (BadInputException)
        {
            // It is neither UTF-8 nor Japanese, and Latin-1 is DXF's own default.
            return column;
        }
    }

    /// <summary>A drawing's frame and its buildings are closed lines too, so layers are never joined.</summary>
    private static IGrouping<string, int> Choose(
        List<IGrouping<string, int>> layers,
        Func<int, bool> isOutline,
        FileSpec file,
        ReadOptions options
    )
    {
        if (layers.Count == 0)
        {
            throw new BadInputException(
                $"{file.Path} has nothing in its model space. Check that it is the right file."
            );
        }

        var matching = layers;
        if (file.Part is not null)
            matching = layers.FindAll(layer => Words.Key(layer.Key) == Words.Key(file.Part));
        else if (layers.Exists(layer => layer.Any(isOutline)))
            matching = layers.FindAll(layer => layer.Any(isOutline));

        string all = Words.Some(layers.ConvertAll(layer => layer.Key), 30);
        if (matching is not [var only])
        {
            string fault = file.Part is null ? "several CAD layers" : $"no CAD layer '{file.Part}'. It has";
            string example = matching.FirstOrDefault(layers[0]).Key;
            throw new BadInputException($"{file.Path} has {fault}: {all}. Pick one, as in {file.Path}#{example}.");
        }

        options.Note("layer", $"{only.Key}, of {all}");
        if (file.Part is null && layers.Count > 1)
            options.Warn($"{file.Path} has the CAD layers {all}. Only {only.Key} has closed lines, and was read.");
        return only;
    }

    private static List<int> KeepOutlines(List<int> rows, Geometry?[] shapes, string source, ReadOptions options)
    {
        var outlines = rows.FindAll(row => shapes[row] is IPolygonal);
        if (outlines.Count == 0 || outlines.Count == rows.Count)
            return rows;

        options.Warn(
            $"{source}: its closed lines were read, and not its {rows.Count - outlines.Count:N0} open lines, "
                + "points or texts. If one is an outline, close it in CAD."
        );
        return outlines;
    }
}
