namespace SiteAmpGeo.IO;

/// <summary>What a spectrum is, by its table's columns of labels or else by the papers' name for it.</summary>
internal static class SpectrumLabels
{
    /// <summary>By name in lower case, without underscores and slashes.</summary>
    private static readonly Dictionary<string, (SpectrumWindow Window, CurveKind Kind)> Named = new()
    {
        ["shsaf"] = (SpectrumWindow.SWaves, CurveKind.Unstated),
        ["whsaf"] = (SpectrumWindow.WholeDuration, CurveKind.Unstated),
        ["svsaf"] = (SpectrumWindow.SWaves, CurveKind.Vsaf),
        ["wvsaf"] = (SpectrumWindow.WholeDuration, CurveKind.Vsaf),
        ["sehvr"] = (SpectrumWindow.SWaves, CurveKind.Hv),
        ["wehvr"] = (SpectrumWindow.WholeDuration, CurveKind.Hv),
        ["svacf"] = (SpectrumWindow.SWaves, CurveKind.Vacf),
        ["wvacf"] = (SpectrumWindow.WholeDuration, CurveKind.Vacf),
        ["vsaf"] = (SpectrumWindow.Unstated, CurveKind.Vsaf),
        ["vacf"] = (SpectrumWindow.Unstated, CurveKind.Vacf),
        ["hv"] = (SpectrumWindow.Unstated, CurveKind.Hv),
        ["hvsr"] = (SpectrumWindow.Unstated, CurveKind.Hv),
        ["ehvr"] = (SpectrumWindow.Unstated, CurveKind.Hv),
        ["wsr"] = (SpectrumWindow.Unstated, CurveKind.Wsr),
        ["wsrh"] = (SpectrumWindow.Unstated, CurveKind.Wsr),
        ["wsrv"] = (SpectrumWindow.Unstated, CurveKind.Wsr),
        ["wsrhv"] = (SpectrumWindow.Unstated, CurveKind.Wsr),
    };

    /// <summary>With the labels that a row states.</summary>
    public static Spectrum FromRow(Spectrum spectrum, Table table, int row)
    {
        var kind = Stated<CurveKind>(table, "curve_kind", row);
        var span = Stated<SpectrumSpan>(table, "span", row);
        if (kind != CurveKind.Unstated && IsAmplification(span))
            throw table.Fault(row, "a curve_kind is for what is no amplification. Empty it, or the span.");

        return spectrum with
        {
            Span = kind == CurveKind.Unstated ? span : SpectrumSpan.Other,
            Window = Stated<SpectrumWindow>(table, "time_window", row),
            Kind = kind,
        };
    }

    /// <summary>With what a name such as sHSAF or H/V tells. Labels that it has already count first.</summary>
    public static Spectrum FromName(Spectrum spectrum, string name)
    {
        string key = Words.Key(name).Replace("_", "").Replace("/", "");
        if (!Named.TryGetValue(key, out var named))
            return spectrum;

        if (spectrum.Window == SpectrumWindow.Unstated)
            spectrum = spectrum with { Window = named.Window };

        bool isSettled = spectrum.Kind != CurveKind.Unstated || IsAmplification(spectrum.Span);
        if (isSettled || named.Kind == CurveKind.Unstated)
            return spectrum;
        return spectrum with { Span = SpectrumSpan.Other, Kind = named.Kind };
    }

    private static bool IsAmplification(SpectrumSpan span) => span is not (SpectrumSpan.Unstated or SpectrumSpan.Other);

    private static TLabel Stated<TLabel>(Table table, string column, int row)
        where TLabel : struct, Enum
    {
        if (table.Find(column)?.Text(row) is not { } name)
            return default;

        var byName = Enum.GetValues<TLabel>().ToDictionary(LongTables.NameOf);
        if (byName.TryGetValue(Words.Key(name), out var label))
            return label;

        string known = string.Join(", ", byName.Keys);
        throw table.Fault(row, $"the {column} '{name}' is unknown. Write one of {known}.");
    }
}
