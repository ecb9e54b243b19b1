namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>The two parts of a record that the paper compares. Both start at the S arrival.</summary>
internal sealed class TimeWindow
{
    private TimeWindow(string prefix, string name, SpectrumKind horizontal, SpectrumKind vertical)
    {
        Prefix = prefix;
        Name = name;
        Horizontal = horizontal;
        Vertical = vertical;
    }

    public static TimeWindow SWaves { get; } = new("s", "S waves", SpectrumKind.SHorizontal, SpectrumKind.SVertical);

    public static TimeWindow Whole { get; } =
        new("w", "whole duration", SpectrumKind.WholeHorizontal, SpectrumKind.WholeVertical);

    /// <summary>The paper's letter, as in sHSAF and wHSAF. Outputs and options start with it too.</summary>
    public string Prefix { get; }

    public string Name { get; }

    public SpectrumKind Horizontal { get; }

    public SpectrumKind Vertical { get; }

    /// <summary>What its spectra are labelled with.</summary>
    public SpectrumWindow Label => this == SWaves ? SpectrumWindow.SWaves : SpectrumWindow.WholeDuration;

    public TimeWindow Other => this == SWaves ? Whole : SWaves;
}
