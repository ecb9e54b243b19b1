namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>The column in which a table of window-spectra says which of a record's four spectra it holds.</summary>
internal static class SpectrumKindColumn
{
    private const string Header = "record_spectrum";

    /// <summary>These are also the names of the inversion's options.</summary>
    private static readonly ByKind<string> Names = new(
        "s-horizontal",
        "s-vertical",
        "whole-horizontal",
        "whole-vertical"
    );

    public static Column Of(SpectrumKind kind, int rows) => new(Header, Enumerable.Repeat(Names[kind], rows));

    /// <summary>Refuses a table of the other direction of motion, and warns of one of the other window.</summary>
    public static void Check(Table table, SpectrumKind needed, RunContext context)
    {
        if (table.Find(Header) is not { } column)
            return;

        string option = Names[needed];
        var stated = Enumerable.Range(0, table.RowCount).Select(column.Text).ToHashSet();
        foreach (
            var kind in Enum.GetValues<SpectrumKind>().Where(kind => kind != needed && stated.Contains(Names[kind]))
        )
        {
            string fault = $"{table.Source} holds {Names[kind]} spectra, but is given as {option}";
            string cure = $"Give the {option.Replace('-', '_')} of window-spectra.";
            BadInputException.ThrowIf(IsVertical(kind) != IsVertical(needed), option, $"{fault}. {cure}");
            context.Warn($"{fault}, so the results are named for the wrong window. {cure}");
        }
    }

    private static bool IsVertical(SpectrumKind kind) => kind is SpectrumKind.SVertical or SpectrumKind.WholeVertical;
}
