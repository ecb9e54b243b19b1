namespace SiteAmpGeo.IO;

/// <summary>A line of a borehole log, and how messages name it.</summary>
internal readonly record struct LogLine(string Text, string Place)
{
    public BadInputException Fault(string message) => new($"{Place}: {message}");

    /// <summary>Null for a mark such as - or NA.</summary>
    public double? Number(string cell)
    {
        if (Numeral.TryParse(cell, out double value))
            return value;
        if (Numeral.IsMissing(cell))
            return null;
        throw Fault($"'{cell.Trim()}' is not a number. Correct it.");
    }

    public Layer Checked(Layer layer)
    {
        if (LayerColumns.FaultOf(layer) is { } fault)
            throw Fault(fault);
        return layer;
    }
}
