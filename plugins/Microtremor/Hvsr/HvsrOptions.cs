using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Microtremor;

internal sealed record HvsrOptions : ICheckedOptions
{
    [Option("Record files, folders or patterns, with three components for each site.", Label = "Records")]
    public required Records Records { get; init; }

    [Option(
        "A table of the survey's points, for their places. It is matched by name, or by a column called file.",
        Label = "Sites"
    )]
    public Table? Sites { get; init; }

    [Option(SitesAndEvents.ResponsesHelp, Label = "Instrument responses", Advanced = true)]
    public IReadOnlyList<Table> Responses { get; init; } = [];

    [Option(
        "port: the three quietest windows of 163.84 s, each component smoothed by Parzen 0.05 Hz. "
            + "geopsy: all windows of 59.99 s, Konno-Ohmachi 40. The options below change a preset.",
        Label = "Preset"
    )]
    public Preset Preset { get; init; }

    [Option("The length of a window, in seconds.", Min = 1, Max = 3600, Label = "Window length", Advanced = true)]
    public double? WindowLength { get; init; }

    [Option(
        "Use so many of the quietest windows. With 0, use all, one after another.",
        Min = 0,
        Max = 1000,
        Label = "Quietest windows",
        Advanced = true
    )]
    public int? Quietest { get; init; }

    [Option(
        "Use the windows that start at these times, in seconds from the start of the record.",
        Min = 0,
        Label = "Window starts",
        Advanced = true
    )]
    public IReadOnlyList<double> WindowStarts { get; init; } = [];

    [Option("The smoothing window.", Label = "Smoothing", Advanced = true)]
    public SmoothingWindow? Smoothing { get; init; }

    [Option(
        "Parzen's bandwidth in Hz (0.05 by default), or Konno and Ohmachi's b (40).",
        Positive = true,
        Max = 1000,
        Label = "Bandwidth",
        Advanced = true
    )]
    public double? Bandwidth { get; init; }

    [Option(
        "How the horizontals make H: their root mean square, their vector sum, or one alone.",
        Label = "Horizontal combination",
        Advanced = true
    )]
    public Horizontal Horizontal { get; init; }

    [Option(
        "Use one horizontal alone, in this direction, in degrees clockwise from north: near a quay, along its face.",
        Min = -360,
        Max = 360,
        Label = "Azimuth",
        Advanced = true
    )]
    public double? Azimuth { get; init; }

    [Option(
        "A list, or low:high:count. By default every Fourier frequency of a window from 0.1 to 20 Hz for port, "
            + "and 0.3:40:2048 for geopsy.",
        Label = "Frequencies",
        Advanced = true
    )]
    public Frequencies? Frequencies { get; init; }

    [Option(
        "Where the peak is sought, in Hz. By default 0.2,10 for port, and everywhere for geopsy.",
        Label = "Peak band",
        Advanced = true
    )]
    public FrequencyBand? PeakBand { get; init; }

    public void Check()
    {
        SpectralSmoother.Check(HvsrSettings.From(this).Smoothing, Bandwidth);
        BadInputException.ThrowIf(
            WindowStarts.Count > 0 && Quietest is not null,
            "quietest",
            "Give window-starts or quietest, not both."
        );
        BadInputException.ThrowIf(
            Azimuth is not null && Horizontal != Horizontal.Rms,
            "azimuth",
            "Give azimuth or horizontal, not both."
        );
    }
}
